import { InputError } from '../protocol/input-error';
import type { Text } from '../protocol/text';

/** A request that is well formed but cannot be met. The console shows it too, hence both languages. */
export class RefusedExport extends InputError {
  constructor(
    readonly code: 'unknown-area' | 'unknown-station' | 'reversed-period',
    readonly text: Text,
  ) {
    super(text.en);
  }
}

import { InputError } from '../protocol/input-error';
import type { Text } from '../protocol/text';

/** Bad input to code that the command line shares, which over HTTP needs a status and both languages. */
export class Refusal extends InputError {
  constructor(
    readonly httpStatus: 400 | 403 | 404 | 409,
    readonly reasonCode: string,
    readonly text: Text,
  ) {
    super(text);
  }
}

import { stateText, wordingOf, type ControlKind } from '../language/states';
import { joined } from '../language/text';
import type { Text } from '../protocol';
import type { StationControls } from '../state/control-store';

/** Those of an element's controls that are not at rest, for its tooltip and for a screen reader. */
export function remarksOn(
  controls: StationControls,
  element: string | undefined,
  kinds: readonly ControlKind[],
): Text[] {
  return kinds.flatMap((kind) => {
    const { label, rest } = wordingOf(kind);
    const value = controls.read(kind, element);
    return value === rest || value === 'unknown' ? [] : joined([label, stateText(kind, value)], ' ');
  });
}

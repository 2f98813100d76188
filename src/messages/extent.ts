import type { Text } from '../protocol/text';
import { word } from '../procedures/communications';
import { condition, type Citation, type Condition } from '../rules/condition';
import type { AreaState } from '../rules/state';

/** A length of line between two km, on one line or on both. */
export type Extent = { readonly fromKm: number; readonly toKm: number; readonly line?: '1' | '2' };

export function onTheLine(citation: Citation<Extent>): Condition<Extent> {
  return condition<Extent>('extent-not-on-line', citation, ({ state, fromKm, toKm }) => {
    const kms = state.line.definition.places.map(({ km }) => km);
    const [least, most] = [Math.min(...kms), Math.max(...kms)];
    return (
      (fromKm === toKm || Math.min(fromKm, toKm) < least || Math.max(fromKm, toKm) > most) && {
        en: `Give two different km between ${least} and ${most}, where this line lies.`,
        it: `Indicare due progressive diverse tra il km ${least} e il km ${most}, entro cui si estende la linea.`,
      }
    );
  });
}

export function extentText(state: AreaState, { fromKm, toKm, line }: Extent): Text {
  const lines = word(state, line ? `message.${line === '1' ? 'odd' : 'even'}-line` : 'message.both-lines');
  const km = (value: number): Text => ({ en: String(value), it: String(value).replace('.', ',') });
  return word(state, 'message.extent', { from: km(fromKm), to: km(toKm), lines });
}

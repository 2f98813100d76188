import type { Item } from '../protocol/shifts';
import type { Text } from '../protocol/text';

/** An item, short of where it is. */
export type Entry = Pick<Item, 'group' | 'text'>;

/** What one control adds to the list. `other` reads another kind of control of the same element. */
export type Reader = (value: string, name: string, other: (kind: string) => string) => Entry[];

export function text(en: string, it = en): Text {
  return { en, it };
}

/** For a control whose listed values each have their words. */
export function when(
  group: Item['group'],
  words: (name: string, other: (kind: string) => string) => Readonly<Record<string, Text>>,
): Reader {
  return (value, name, other) => {
    const found = words(name, other)[value];
    return found ? [{ group, text: found }] : [];
  };
}

/** For a control that is `none` at rest, and otherwise names something. */
export function unlessNone(
  group: Item['group'],
  word: (value: string, name: string) => Text | Text[],
): Reader {
  return (value, name) =>
    value === 'none' || value === 'unknown'
      ? []
      : [word(value, name)].flat().map((text) => ({ group, text }));
}

export function alarmEntries(state: string, { en, it }: Text): Entry[] {
  const words: Readonly<Record<string, Text>> = {
    raised: text(`${en} (not acknowledged)`, `${it} (non riconosciuto)`),
    acknowledged: text(en, it),
    cleared: text(`${en} (over, not acknowledged)`, `${it} (rientrato, non riconosciuto)`),
    shelved: text(`${en} (shelved)`, `${it} (accantonato)`),
  };
  return words[state] ? [{ group: 'alarms', text: words[state] }] : [];
}

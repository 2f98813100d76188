import type { LineIndex } from '../../line/line-index';
import type { CommandEntry, Offer, Params } from '../../offers/scene';
import type { Actor, AlarmState, Catalogue, Text } from '../../protocol';
import type { AreaSource } from '../../state/area-source';
import type { Workstation } from '../../state/workstation';

/** Most pressing first. A train or a person is waiting on a `calling` item; `work` can be done when there is time. */
export const TONES = ['raised', 'calling', 'cleared', 'work', 'acknowledged', 'shelved'] as const satisfies (
  AlarmState | 'calling' | 'work'
)[];

/** One thing that waits for the operator. */
export interface QueueItem {
  /** The same for as long as it is the same thing. Of several with one key, one is listed. */
  key: string;
  tone: (typeof TONES)[number];
  /** The PdS that it concerns, if it has one. */
  station?: string;
  /** The PdS, the train or the line, in words. */
  about?: Text;
  wording: Text;
  /** What was said, or how it stands. */
  state?: Text;
  /** Its answers. */
  offers?: readonly Offer[];
  /** Selects or opens what it is about. */
  show: (workstation: Workstation) => void;
  /** With this it is read out, and counted among what waits. */
  announcement?: Text;
}

/** Whose queue it is. */
export interface Post {
  actor: Actor;
  link: AreaSource;
  line: LineIndex;
  catalogue: Catalogue;
  commands: readonly CommandEntry[];
  commandsAt: (station: string) => readonly CommandEntry[];
}

/** Some of the items. They are asked for again only when something that it watches changes. */
export interface Source {
  watch: readonly { subscribe: (listener: () => void) => () => void }[];
  items: () => QueueItem[];
}

/** An item that somebody is waiting on. */
export function calling(item: Omit<QueueItem, 'tone'> & { about: Text }): QueueItem {
  const { about, wording } = item;
  const announcement = { en: `${about.en}: ${wording.en}`, it: `${about.it}: ${wording.it}` };
  return { tone: 'calling', announcement, ...item };
}

/** Empty unless the command is among these. */
export function answer(
  commands: readonly CommandEntry[],
  type: string,
  params: Params,
  title: Text,
): Offer[] {
  const entry = commands.find((each) => each.type === type);
  return entry ? [{ entry, title, params, open: [] }] : [];
}

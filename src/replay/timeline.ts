import { catalogue } from '../area/commands';
import { isDisturbance } from '../protocol/disturbance-text';
import type { Entry } from '../protocol/record';
import type { TimelineItem, TimelinePage } from '../protocol/replay';
import { describeEntry, ENTRY_KINDS, kindOf, messageOf } from '../protocol/timeline';
import { isVoiceAttach } from '../protocol/voice';
import type { Archive, Selection } from '../recorder/archive';
import { subjectsOf } from '../recorder/subjects';

/** How many entries one page may read in search of a text. */
const MAX_SEARCHED = 5000;
const SEARCH_STEP = 250;
const CATALOGUE = catalogue();

export interface TimelineRequest extends Selection {
  /** Every word of it must be in an item's wording, in either language, whatever the case and accents. */
  readonly text?: string;
  /** Leaves out the faults and delays that an instructor caused. */
  readonly isForTrainee?: boolean;
  readonly backwards: boolean;
  readonly limit: number;
}

export async function readTimeline(archive: Archive, request: TimelineRequest): Promise<TimelinePage> {
  const { text = '', backwards, limit, isForTrainee, kinds = ENTRY_KINDS, ...selection } = request;
  const words = folded(text).split(/\s+/).filter(Boolean);
  const step = words.length > 0 ? SEARCH_STEP : limit + 1;
  const items: TimelineItem[] = [];
  let [searched, next] = [0, 0];
  for await (const seqs of inSteps(archive.find({ ...selection, kinds }, backwards), step)) {
    const entries = await archive.numbered(seqs);
    for (const entry of backwards ? entries.reverse() : entries) {
      if (items.length === limit || searched++ === MAX_SEARCHED) return { items, next };
      const item = await itemOf(archive, entry);
      const wording = words.length > 0 ? folded(`${item.text.en}\n${item.text.it}`) : '';
      const isWithheld = isForTrainee === true && isDisturbance(entry.command);
      if (!isWithheld && words.every((word) => wording.includes(word))) items.push(item);
      next = entry.seq;
    }
  }
  return { items, next: null };
}

/** Regroups runs of any length, so that scattered entries are read together and crowded ones not all at once. */
async function* inSteps(runs: AsyncIterable<number[]>, size: number): AsyncGenerator<number[]> {
  const waiting: number[] = [];
  for await (const run of runs) {
    waiting.push(...run);
    while (waiting.length >= size) yield waiting.splice(0, size);
  }
  if (waiting.length > 0) yield waiting;
}

async function itemOf(archive: Archive, entry: Entry): Promise<TimelineItem> {
  const { seq, time, actor, command } = entry;
  const confirmed = await archive.confirmedBy(entry);
  const subjects = [entry, confirmed ?? []].flat().map(subjectsOf);
  const audio = isVoiceAttach(command) ? command : undefined;
  return {
    seq,
    time,
    kind: kindOf(entry),
    type: command.type,
    actor,
    text: describeEntry(entry, CATALOGUE, confirmed),
    trains: [...new Set(subjects.flatMap(({ trains }) => trains))],
    stations: [...new Set(subjects.flatMap(({ stations }) => stations))],
    message: messageOf(entry)?.id ?? audio?.message,
    communication: audio?.communication,
  };
}

function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

import { Area } from '../area/area';
import { compileLine } from '../line/compile';
import { lineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { codeOf, messageOf } from '../platform/errors';
import { isOutage } from '../platform/outage';
import { SYSTEM } from '../protocol/actor';
import type { Controls } from '../protocol/controls';
import { InputError } from '../protocol/input-error';
import type { FieldKind } from '../protocol/names';
import type { Archive } from '../recorder/archive';
import { chain, digest } from '../recorder/chain';
import type { Lease } from '../recorder/lease';
import { LINE_LOAD, type RecordedState } from '../recorder/recorded-state';
import { salvage } from '../recorder/salvage';
import { carriedOver } from '../rules/state';
import type { Schedule } from '../timetable/schedule';
import { requireRest } from './rest';

/** An area being written: from taking its lease to losing it. */
export interface Tenure {
  readonly lease: Lease;
  /** The rules. During a commit they are ahead of what is durable, which is all that the rest shows. */
  readonly area: Area;
  readonly recorded: RecordedState;
  readonly outputs: Controls;
  /** The entry that loaded the line in force. */
  readonly lineSeq: number;
}

/** Restores an area from its record or, if its line or its kind of field has changed, starts it afresh. */
export async function openArea(
  line: Line,
  field: FieldKind,
  archive: Archive,
  lease: Lease,
  { hash, offsetMs }: Pick<Schedule, 'hash' | 'offsetMs'>,
): Promise<Tenure> {
  const lineLoad = await archive.lastLineLoad();
  const { recorded, isWhole } = await restore(
    line,
    archive,
    [field, lineLoad?.command.field].includes('external'),
  );
  // Read again, so that a default added since the definition was stored does not count as a change.
  const former = lineLoad && lineSchema.parse(lineLoad.command.line);
  // Simulated trains and routes must never reach real equipment, nor a simulator take over real ones.
  const unchanged =
    isWhole && lineLoad?.command.field === field && digest(former) === digest(line.definition);
  const kept = unchanged ? {} : carriedOver(recorded.snapshot().inner, lineLoad?.command.field === field);
  if (former && !unchanged && lineLoad.command.field === 'external')
    requireRest(compileLine(former), recorded, kept);

  const area = new Area(line, unchanged ? recorded.snapshot() : { controls: {}, inner: kept });
  const now = Math.max(Date.now(), Date.parse(recorded.head.time));
  const { verdict, changes, inner: started } = area.step({ type: 'area.start' }, now);
  const inner = { ...kept, ...started };
  // After an outage of the record, the timetable runs on without being loaded again.
  const running = hash === '' ? {} : { hash, offsetMs };
  const command = unchanged
    ? { type: 'area.start', field, ...running }
    : { type: LINE_LOAD, field, line: line.definition, ...running };
  const time = new Date(now).toISOString();
  const entry = chain(line.area, recorded.head, { time, actor: SYSTEM, command, verdict, changes, inner });
  await lease.append([entry]);
  recorded.apply(entry);
  const outputs = Object.fromEntries(area.outputs);
  return { lease, area, recorded, outputs, lineSeq: unchanged ? lineLoad.seq : entry.seq };
}

/** With entries missing, nobody knows what is locked: a simulation starts afresh, and real equipment waits. */
async function restore(
  { area }: Line,
  archive: Archive,
  isReal: boolean,
): Promise<{ recorded: RecordedState; isWhole: boolean }> {
  try {
    return { recorded: await archive.stateAt(), isWhole: true };
  } catch (error) {
    if (isOutage(error) || codeOf(error) !== undefined) throw error;
    if (!isReal) return { recorded: await salvage(archive), isWhole: false };
    throw new InputError([
      `Area ${area} commands real equipment, and its state cannot be restored. ${messageOf(error)}`,
      `Restore a backup, or go on from what remains with: telecomando record accept --area ${area} --reason "..."`,
    ]);
  }
}

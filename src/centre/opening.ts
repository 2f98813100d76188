import { Area } from '../area/area';
import { compileLine } from '../line/compile';
import { recordedLineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { codeOf, messageOf } from '../platform/errors';
import { isOutage } from '../platform/outage';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { Controls } from '../protocol/controls';
import { InputError } from '../protocol/input-error';
import type { FieldKind } from '../protocol/names';
import type { Training } from '../protocol/resources';
import type { Archive } from '../recorder/archive';
import { chain, digest, type Head } from '../recorder/chain';
import type { Lease } from '../recorder/lease';
import { LINE_LOAD, type RecordedState } from '../recorder/recorded-state';
import { salvage } from '../recorder/salvage';
import { clockRateOf, setClockRate } from '../rules/clock-rate';
import { carriedOver, type Inner } from '../rules/state';
import type { WorldState } from '../simulator/world';
import type { Schedule } from '../timetable/schedule';
import type { AreaClock } from './clock';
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

/** What an area that has no record yet begins with, in place of a line at rest at the present time. */
export interface Seed {
  readonly timeMs: number;
  readonly rate: number;
  readonly inner: Inner;
  readonly world?: WorldState;
}

export interface Opening {
  readonly line: Line;
  readonly field: FieldKind;
  /** Who is recorded as loading the line, if it is a new one. */
  readonly loadedBy?: Actor;
  readonly training?: Training;
  readonly seed?: Seed;
}

/** What the clocks of two machines may differ by. */
const CLOCK_SKEW_MS = 5000;

/** Restores an area from its record or, if its line or its kind of field has changed, starts it afresh. */
export async function openArea(
  opening: Opening,
  { archive, lease, clock }: { archive: Archive; lease: Lease; clock: AreaClock },
  { hash, offsetMs }: Pick<Schedule, 'hash' | 'offsetMs'>,
): Promise<Tenure> {
  const { line, field, loadedBy = SYSTEM, training } = opening;
  const lineLoad = await archive.lastLineLoad();
  const { recorded, isWhole } = await restore(
    line,
    archive,
    [field, lineLoad?.command.field].includes('external'),
  );
  // Read again, so that a default added since the definition was stored does not count as a change.
  const former = lineLoad && recordedLineSchema.parse(lineLoad.command.line);
  // Simulated trains and routes must never reach real equipment, nor a simulator take over real ones.
  const unchanged =
    isWhole && lineLoad?.command.field === field && digest(former) === digest(line.definition);
  const seed = lineLoad ? undefined : opening.seed;
  const kept = unchanged
    ? {}
    : (seed?.inner ?? carriedOver(recorded.snapshot().inner, lineLoad?.command.field === field));
  if (field === 'external' && lineLoad?.command.field === 'simulated') requirePresent(line, recorded.head);
  if (former && !unchanged && lineLoad.command.field === 'external')
    requireRest(compileLine(former), recorded, kept);

  const area = new Area(line, unchanged ? recorded.snapshot() : { controls: {}, inner: kept });
  if (seed) setClockRate(area.state, seed.rate);
  const lastMs = seed?.timeMs ?? Date.parse(recorded.head.time);
  const rate = clockRateOf(area.state);
  // A clock that an instructor has set stands still while the server is down.
  if (rate !== undefined) clock.run(rate, clock.isMachineTime ? lastMs : Math.max(clock.now(), lastMs));
  const now = Math.max(clock.now(), lastMs);
  const { verdict, changes, inner: started } = area.step({ type: 'area.start' }, now);
  const inner = { ...kept, ...started };
  // After an outage of the record, the timetable runs on without being loaded again.
  const running = hash === '' ? {} : { hash, offsetMs };
  const command = unchanged
    ? { type: 'area.start', field, ...running }
    : { type: LINE_LOAD, field, line: line.definition, ...running, ...(seed && { training }) };
  const actor = unchanged ? SYSTEM : loadedBy;
  const time = new Date(now).toISOString();
  const entry = chain(line.area, recorded.head, { time, actor, command, verdict, changes, inner });
  await lease.append([entry]);
  recorded.apply(entry);
  const outputs = Object.fromEntries(area.outputs);
  return { lease, area, recorded, outputs, lineSeq: unchanged ? lineLoad.seq : entry.seq };
}

/** The record's time never goes back, and a real railway's deadlines cannot wait for the present to catch up. */
function requirePresent({ area }: Line, { time }: Head): void {
  if (Date.parse(time) <= Date.now() + CLOCK_SKEW_MS) return;
  throw new InputError(
    `The simulated clock of area ${area} has run ahead, to ${time}, so it cannot command real equipment ` +
      'before then. Use another area code or another data directory.',
  );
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

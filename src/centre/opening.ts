import { Area } from '../area/area';
import { compileLine } from '../line/compile';
import { lineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import type { Controls } from '../protocol/controls';
import { InputError } from '../protocol/input-error';
import type { FieldKind } from '../protocol/names';
import type { Archive } from '../recorder/archive';
import { chain, digest } from '../recorder/chain';
import type { Lease } from '../recorder/lease';
import { LINE_LOAD, type RecordedState } from '../recorder/recorded-state';

/** The kinds of control that an operator relies on to stay as they are. */
const RELIED_ON = ['route', 'train', 'block', 'line', 'inhibition', 'regime'];
const MAX_NAMED = 10;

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

/** Restores an area from its record or, if the line is new or has changed, starts it afresh. */
export async function openArea(
  line: Line,
  field: FieldKind,
  archive: Archive,
  lease: Lease,
): Promise<Tenure> {
  const [recorded, lineLoad] = await Promise.all([archive.stateAt(), archive.lastLineLoad()]);
  // Read again, so that a default added since the definition was stored does not count as a change.
  const former = lineLoad && lineSchema.parse(lineLoad.command.line);
  const unchanged = lineLoad !== undefined && digest(former) === digest(line.definition);
  if (former && !unchanged && field === 'external') requireRest(compileLine(former), recorded.controls());

  const area = new Area(line, unchanged ? recorded.snapshot() : undefined);
  const now = Math.max(Date.now(), Date.parse(recorded.head.time));
  const { verdict, changes, inner } = area.step({ type: 'area.start' }, now);
  const command = unchanged
    ? { type: 'area.start', field }
    : { type: LINE_LOAD, field, line: line.definition };
  const time = new Date(now).toISOString();
  const entry = chain(line.area, recorded.head, { time, actor: SYSTEM, command, verdict, changes, inner });
  await lease.append([entry]);
  recorded.apply(entry);
  const outputs = Object.fromEntries(area.outputs);
  return { lease, area, recorded, outputs, lineSeq: unchanged ? lineLoad.seq : entry.seq };
}

/** A new line starts from nothing, so it must not make a real railway forget a route, a train or a closure. */
function requireRest(former: Line, controls: Controls): void {
  const { changes: atRest } = new Area(former).step({ type: 'area.start' }, 0);
  const inForce = Object.entries(controls)
    .filter(([key, value]) => RELIED_ON.includes(key.split('/')[1] ?? '') && value !== atRest[key])
    .map(([key, value]) => `${key} is ${value}`);
  if (inForce.length === 0) return;
  throw new InputError(
    `The line file of area ${former.area} has changed, but the area is not at rest: ` +
      `${inForce.slice(0, MAX_NAMED).join(', ')}. Serve the old file until these are cleared.`,
  );
}

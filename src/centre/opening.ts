import { Area } from '../area/area';
import { compileLine } from '../line/compile';
import { lineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import type { Controls } from '../protocol/controls';
import type { FieldKind } from '../protocol/names';
import type { Archive } from '../recorder/archive';
import { chain, digest } from '../recorder/chain';
import type { Lease } from '../recorder/lease';
import { LINE_LOAD, type RecordedState } from '../recorder/recorded-state';
import { carriedOver } from '../rules/state';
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
): Promise<Tenure> {
  const [recorded, lineLoad] = await Promise.all([archive.stateAt(), archive.lastLineLoad()]);
  // Read again, so that a default added since the definition was stored does not count as a change.
  const former = lineLoad && lineSchema.parse(lineLoad.command.line);
  // Simulated trains and routes must never reach real equipment, nor a simulator take over real ones.
  const unchanged = lineLoad?.command.field === field && digest(former) === digest(line.definition);
  const kept = unchanged ? {} : carriedOver(recorded.snapshot().inner, lineLoad?.command.field === field);
  if (former && !unchanged && lineLoad.command.field === 'external')
    requireRest(compileLine(former), recorded, kept);

  const area = new Area(line, unchanged ? recorded.snapshot() : { controls: {}, inner: kept });
  const now = Math.max(Date.now(), Date.parse(recorded.head.time));
  const { verdict, changes, inner: started } = area.step({ type: 'area.start' }, now);
  const inner = { ...kept, ...started };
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

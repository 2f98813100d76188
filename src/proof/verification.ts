import { createHash } from 'node:crypto';
import { InputError } from '../protocol/input-error';
import type { Break, Verification } from '../protocol/proof';
import { AudioCheck } from '../voice/audio-check';
import type { Evidence } from './evidence';
import { SnapshotCheck } from './snapshot-check';
import type { Link } from './tables';
import { lineOf, Walk, type Pace, type Step } from './walk';

export interface VerifyOptions extends Pace {
  /** Called for each entry. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** Checks a whole record: its chain, both sets of checkpoints, the columns outside the hash, the snapshots and the audio. */
export async function verifyRecord(evidence: Evidence, options: VerifyOptions = {}): Promise<Verification> {
  return (await examine(evidence, options)).verification;
}

/** Lets a damaged record be signed again, from a break that says for good what was found and who accepted it. */
export async function acceptDamage(
  evidence: Evidence,
  { by, reason }: Pick<Break, 'by' | 'reason'>,
  options: VerifyOptions = {},
): Promise<Break> {
  const { area } = evidence;
  const rows = createHash('sha256');
  const { verification, end, snapshots, audio } = await examine(evidence, options, (row) =>
    rows.update(lineOf(row)),
  );
  const { damage: finding, time } = verification;
  if (!finding) throw new InputError(`The record of ${area} is not damaged, so there is nothing to accept.`);
  const found = rows.digest('hex');
  const accepted = await evidence.openSeries({
    area,
    seq: end.seq,
    hash: end.hash,
    time,
    by,
    reason,
    finding,
    found,
    ...(audio.damaged.size > 0 && { audio: [...audio.damaged.keys()] }),
  });
  await snapshots.repair();
  return accepted;
}

async function examine(
  evidence: Evidence,
  { onProgress, ...pace }: VerifyOptions,
  onStep?: (step: Step) => void,
): Promise<{ verification: Verification; end: Link; snapshots: SnapshotCheck; audio: AudioCheck }> {
  const { area, tables, findings } = evidence;
  const startedAt = Date.now();
  const standing = await evidence.standing();
  const breaks = await evidence.breaks(standing);
  const walk = new Walk(evidence, standing, { after: 0, until: Infinity, accepted: breaks.at(-1), ...pace });
  const snapshots = new SnapshotCheck(tables);
  const audio = new AudioCheck(evidence.audio, pace.signal);
  const counts = { entries: 0, checkpoints: 0 };
  for await (const step of walk.steps()) {
    await snapshots.add(step.entry);
    await audio.add(step.entry);
    counts.entries++;
    if (step.checkpoint) counts.checkpoints++;
    onStep?.(step);
    onProgress?.(step.entry.seq, standing.head.seq);
  }
  await snapshots.finish();
  if (snapshots.bad[0] !== undefined) walk.note(findings.snapshot(snapshots.bad[0]));
  const acceptedAudio = new Set(breaks.at(-1)?.audio);
  for (const [seq, damage] of audio.damaged)
    if (!acceptedAudio.has(seq)) walk.note(findings.audio(seq, damage));
  const verification = {
    area,
    time: new Date().toISOString(),
    durationMs: Date.now() - startedAt,
    ...counts,
    snapshots: snapshots.count,
    damage: walk.damage ?? null,
    breaks,
  };
  return { verification, end: walk.end, snapshots, audio };
}

import { Evidence, type Standing } from '../proof/evidence';
import { signHead } from '../proof/notary';
import type { ProofDirectory } from '../proof/proof-directory';
import { Sieve } from '../proof/sieve';
import { pointOf } from '../proof/statement';
import { Walk } from '../proof/walk';
import type { Break, Checkpoint, Finding } from '../protocol/proof';
import type { Entry } from '../protocol/record';
import type { Extract, OnProgress } from './extract';
import { paced } from '../platform/paced';

/** Reads an extract as the signed export does: with the whole chain around it, up to a checkpoint. */
export class ProvedEntries {
  /** These two are known once a reading has ended. */
  damage: Finding | undefined;
  checkpoint: Checkpoint | undefined;

  private constructor(
    private readonly extract: Extract,
    private readonly evidence: Evidence,
    private readonly standing: Standing,
    private readonly breaks: readonly Break[],
  ) {}

  static async of(extract: Extract, proof: ProofDirectory): Promise<ProvedEntries> {
    const evidence = new Evidence(extract.dataSource, proof, extract.area);
    const standing = await signHead(evidence);
    return new ProvedEntries(extract, evidence, standing, await evidence.breaks(standing));
  }

  get keyFingerprint(): string {
    return this.evidence.key.publicKey.fingerprint;
  }

  async *read(after: number, until: number, onProgress: OnProgress): AsyncGenerator<Entry> {
    const { dataSource, area, criteria } = this.extract;
    const accepted = this.breaks.findLast(({ seq }) => after < seq);
    const walk = new Walk(this.evidence, this.standing, { after, until, accepted });
    const isFiltered = Object.values(criteria).some((value) => value !== undefined);
    const sieve = isFiltered ? new Sieve(dataSource, area, { ...criteria, after, until }) : undefined;
    for await (const { entry, checkpoint } of paced(walk.steps())) {
      if (checkpoint) this.checkpoint = pointOf(checkpoint);
      if (entry.seq > until) continue;
      onProgress((entry.seq - after) / (until - after));
      if (!sieve || (await sieve.keeps(entry))) yield entry;
    }
    this.damage = walk.damage ?? (accepted && this.evidence.findings.accepted(accepted));
  }
}

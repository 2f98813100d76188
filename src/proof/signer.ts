import type { Tenure } from '../centre/opening';
import type { Finding } from '../protocol/proof';
import type { Evidence } from './evidence';
import { signAfter, signHead } from './notary';
import { pointOf, type Statement } from './statement';

/** Keeps one record signed while a server runs. */
export class Signer {
  /** The last statement outside the database. */
  last?: Statement;
  /** Why the record is not being signed. */
  damage?: Finding;
  /** A tenure whose entries are known to descend from `last`: its head is signed from memory, unread. */
  private vouched?: Tenure;
  private running: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly evidence: Evidence,
    private readonly signal: AbortSignal,
  ) {}

  get signedSeq(): number {
    return this.last ? pointOf(this.last).seq : 0;
  }

  get series(): number {
    return this.last ? pointOf(this.last).series : 0;
  }

  /** `tenure` is the latest that the record's writer has had. Damage is looked at again only when asked. */
  sign(tenure: Tenure | undefined, looksAgain = false): Promise<void> {
    const signing = this.running.then(() => this.catchUp(tenure, looksAgain));
    this.running = signing.catch(() => undefined);
    return signing;
  }

  /** Before an area opens and just after, with the last entry that this server did not write. */
  reopen(lastSeq?: number): Promise<void> {
    const { tables, ledger } = this.evidence;
    return tables.locked(async (locked) => {
      const { closedAt } = ledger;
      if (closedAt !== undefined && (lastSeq ?? (await locked.head()).seq) <= closedAt) ledger.reopen();
    });
  }

  /** After a clean stop: whatever is appended from now until a server opens the area is a forgery. */
  close({ recorded: { head } }: Tenure): Promise<void> {
    const { tables, ledger } = this.evidence;
    return tables.locked(async (locked) => {
      if (!this.damage && (await locked.head()).hash === head.hash) ledger.close(head.seq);
    });
  }

  private async catchUp(tenure: Tenure | undefined, looksAgain: boolean): Promise<void> {
    const { evidence, signal } = this;
    const isOurs = (await evidence.ledger.last())?.signature === this.last?.signature;
    if (isOurs && this.vouched) {
      const signed = await signAfter(evidence, this.last, this.vouched.recorded.head);
      this.last = signed ?? this.last;
      if (signed && tenure === this.vouched) return;
    } else if (isOurs && !looksAgain) {
      if (this.damage || (!tenure && (await evidence.tables.head()).seq === this.signedSeq)) return;
    }
    this.vouched = undefined;
    const head = tenure?.recorded.head;
    const { last, damage } = await signHead(evidence, head, { signal, gently: true });
    this.last = last;
    this.damage = damage;
    if (!damage && last && pointOf(last).hash === head?.hash) this.vouched = tenure;
  }
}

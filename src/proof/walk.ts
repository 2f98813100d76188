import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Break, Finding } from '../protocol/proof';
import { canonicalJson, EMPTY_RECORD, hashOf } from '../recorder/chain';
import { outsideCheckpoints, storedCheckpoints } from './checkpoint-stream';
import type { Evidence, Standing } from './evidence';
import { pointOf, type Statement } from './statement';
import type { Link, Row } from './tables';

const SLICE_MS = 2;

export interface Step extends Row {
  /** The hash of the row before. */
  readonly previous: string;
  readonly checkpoint?: Statement;
}

export interface Pace {
  /** Works and rests by turns, to leave a server time for its commands. */
  readonly gently?: boolean;
  readonly signal?: AbortSignal;
}

export interface WalkOptions extends Pace {
  readonly after: number;
  /** The walk goes on to the first checkpoint at or after this, which is what proves it. */
  readonly until: number;
  /** The break in force, if the walk starts before it. */
  readonly accepted?: Break;
}

/** Reads a stretch of a record, checking its chain and its checkpoints. It reads on past any damage. */
export class Walk {
  /** The last row read. */
  end: Link = EMPTY_RECORD;
  private ofEntries?: Finding;
  private ofTheRest?: Finding;
  private provedUpTo = 0;
  private readonly rows = createHash('sha256');

  constructor(
    private readonly evidence: Evidence,
    private readonly standing: Standing,
    private readonly options: WalkOptions,
  ) {}

  /** The gravest so far. Under another key, no checkpoint says anything. */
  get damage(): Finding | undefined {
    const { damage } = this.standing;
    return damage?.code === 'key' ? damage : (this.ofEntries ?? damage ?? this.ofTheRest);
  }

  /** For damage to what is kept beside the entries. */
  note(finding: Finding): void {
    this.ofTheRest ??= finding;
  }

  /** For when only the verdict matters. */
  async untilDamage(): Promise<void> {
    const steps = this.steps();
    while (!(await steps.next()).done) if (this.damage) await steps.return();
  }

  async *steps(): AsyncGenerator<Step, void> {
    const { tables, findings } = this.evidence;
    const { after, until, accepted, gently, signal } = this.options;
    const hash = await tables.hashAt(after);
    if (hash === undefined && after <= this.standing.head.seq) this.ofEntries = findings.missing(after);
    this.end = { seq: after, hash: hash ?? EMPTY_RECORD.hash };
    this.provedUpTo = after;

    const checkpoints = this.checkpoints();
    let next = (await checkpoints.next()).value;
    const reach = async (): Promise<Statement | undefined> => {
      let reached: Statement | undefined;
      for (; next && pointOf(next).seq <= this.end.seq; next = (await checkpoints.next()).value)
        this.compare((reached = next));
      return reached;
    };
    try {
      if (hash !== undefined) await reach();
      for await (const page of tables.pages(after, this.standing.head.seq)) {
        signal?.throwIfAborted();
        let restAt = performance.now() + SLICE_MS;
        for (const row of page) {
          const previous = this.end.hash;
          if (accepted && row.entry.seq <= accepted.seq) this.rows.update(lineOf(row));
          else this.check(row);
          this.end = row.entry;
          const checkpoint = next && pointOf(next).seq <= this.end.seq ? await reach() : undefined;
          yield { ...row, previous, checkpoint };
          if (checkpoint && row.entry.seq >= until) return;
          if (gently && performance.now() >= restAt)
            restAt = await sleep(SLICE_MS).then(() => performance.now() + SLICE_MS);
        }
      }
      const signed = this.standing.last ? pointOf(this.standing.last).seq : 0;
      const reached = Math.max(signed, this.standing.head.seq);
      const end = Math.min(this.end.seq, this.standing.head.seq);
      if (end < reached) this.ofEntries ??= findings.truncated(end, reached);
    } finally {
      await checkpoints.return();
    }
  }

  private check({ entry, type, commandId }: Row): void {
    const { area, findings } = this.evidence;
    const { seq } = entry;
    if (seq <= this.end.seq) this.ofEntries ??= findings.added(seq);
    else if (seq > this.end.seq + 1) this.ofEntries ??= findings.missing(this.end.seq + 1);
    else if (hashOf(area, this.end.hash, entry) !== entry.hash) this.ofEntries ??= findings.edited(seq);
    const command = entry.command as Row['entry']['command'] | null;
    if (type !== command?.type) this.note(findings.column(seq, 'type'));
    else if (commandId !== (command.id ?? null)) this.note(findings.column(seq, 'command_id'));
  }

  private compare(statement: Statement): void {
    const { findings, key, area } = this.evidence;
    const point = pointOf(statement);
    if (point.area !== area || !key.publicKey.signed(statement)) {
      this.note(findings.checkpoint(point.seq));
    } else if ('break' in statement && this.options.accepted && this.options.after === 0) {
      const isAsFound = this.rows.copy().digest('hex') === statement.break.found;
      if (!isAsFound) this.ofEntries ??= findings.changedSinceBreak(point.seq);
      this.provedUpTo = point.seq;
    } else if (point.seq === this.end.seq && point.hash === this.end.hash) {
      this.provedUpTo = point.seq;
    } else {
      this.ofEntries ??= findings.rewritten(Math.min(this.provedUpTo + 1, point.seq), point.seq);
    }
  }

  private async *checkpoints(): AsyncGenerator<Statement, void> {
    const [{ evidence }, { last }, { after }] = [this, this.standing, this.options];
    if (!last) return;
    const onFault = (seq: number): void => this.note(evidence.findings.checkpoint(seq));
    yield* after === 0
      ? outsideCheckpoints(evidence, last, onFault)
      : storedCheckpoints(evidence, last, after, onFault);
  }
}

/** What a row adds to the digest in a break. */
export function lineOf({ entry, type, commandId }: Row): string {
  return `${canonicalJson({ entry, type, commandId })}\n`;
}

import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { messageOf } from '../platform/errors';
import { usernameOf } from '../protocol/access';
import { SYSTEM, type Actor } from '../protocol/actor';
import { AccessRecord } from '../recorder/access-record';
import { unauthenticated, wrongCredentials } from './rejections';
import { Throttle } from './throttle';

const ONE_BY_ONE = { attempts: 50, windowMs: 600_000, keys: 1 };
const COUNT_INTERVAL_MS = 60_000;
const MAX_LISTED = 20;

interface Tally {
  readonly since: string;
  attempts: number;
  readonly usernames: Map<string, number>;
  readonly addresses: Map<string, number>;
}

/** Records failed sign-ins: the first few one by one, and a flood as one count a minute, so that it cannot fill the disk. */
@Injectable()
export class FailedSignIns implements OnModuleDestroy {
  private readonly logger = new Logger(FailedSignIns.name);
  private readonly budget = new Throttle(ONE_BY_ONE);
  private readonly timer = setInterval(() => void this.recordCount(), COUNT_INTERVAL_MS).unref();
  private tally: Tally | undefined;

  constructor(private readonly record: AccessRecord) {}

  /** `holder` is the account that was tried. A name that is nobody's is never kept: it may be a password. */
  async wrongPassword(address: string, holder: Actor | undefined): Promise<void> {
    const nowMs = performance.now();
    if (this.budget.waitMs('', nowMs) > 0) {
      this.count(address, holder);
      return;
    }
    this.budget.count('', nowMs);
    const event = { type: 'session.sign-in-failed', address, holder } as const;
    await this.record.note({ actor: SYSTEM, event, reasons: wrongCredentials().outcome.reasons });
  }

  count(address: string, holder?: Actor): void {
    const since = new Date().toISOString();
    const tally = (this.tally ??= { since, attempts: 0, usernames: new Map(), addresses: new Map() });
    tally.attempts++;
    increment(tally.addresses, address);
    if (holder) increment(tally.usernames, usernameOf(holder) ?? holder.id);
  }

  async recordCount(): Promise<void> {
    const { tally } = this;
    if (!tally) return;
    this.tally = undefined;
    const counted = {
      ...tally,
      usernames: Object.fromEntries(tally.usernames),
      addresses: Object.fromEntries(tally.addresses),
    };
    const event = { type: 'session.sign-ins-failed', ...counted } as const;
    await this.record
      .note({ actor: SYSTEM, event, reasons: unauthenticated().outcome.reasons })
      .catch((error: unknown) =>
        this.logger.warn(counted, `Failed sign-ins could not be recorded: ${messageOf(error)}`),
      );
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.recordCount();
  }
}

function increment(counts: Map<string, number>, key: string): void {
  if (counts.has(key) || counts.size < MAX_LISTED) counts.set(key, (counts.get(key) ?? 0) + 1);
}

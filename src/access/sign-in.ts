import { Injectable } from '@nestjs/common';
import type { Session } from '../protocol/resources';
import { normalUsername } from './credentials';
import { FailedSignIns } from './failed-sign-ins';
import { tooManyAttempts, wrongCredentials, wrongCurrentPassword } from './rejections';
import { Throttle } from './throttle';
import { Users } from './users';

const WINDOW = { windowMs: 60_000, keys: 10_000 };

/** Password sign-in, throttled by address so that a stranger elsewhere cannot lock a dispatcher out. */
@Injectable()
export class SignIn {
  private readonly byAccount = new Throttle({ ...WINDOW, attempts: 5 });
  private readonly byAddress = new Throttle({ ...WINDOW, attempts: 50 });

  constructor(
    private readonly users: Users,
    private readonly failures: FailedSignIns,
  ) {}

  async attempt(address: string, username: string, password: string): Promise<Session> {
    const session = await this.throttled(address, username, () =>
      this.users.signIn(username, password, address),
    );
    if (!session) throw wrongCredentials();
    return session;
  }

  /** Someone at a console that was left signed in gets no more guesses than at the sign-in. */
  async requirePassword(address: string, username: string, password: string): Promise<void> {
    if (!(await this.throttled(address, username, () => this.users.hasPassword(username, password))))
      throw wrongCurrentPassword();
  }

  private async throttled<Answer>(
    address: string,
    username: string,
    check: () => Promise<Answer>,
  ): Promise<Answer> {
    const nowMs = performance.now();
    const account = `${address} ${normalUsername(username) ?? ''}`;
    const waitMs = Math.max(this.byAccount.waitMs(account, nowMs), this.byAddress.waitMs(address, nowMs));
    if (waitMs > 0) {
      this.failures.count(address);
      throw tooManyAttempts(Math.ceil(waitMs / 1000));
    }

    // Counted before it is known to have failed, or guesses sent all at once would all be tried.
    const refunds = [this.byAccount.count(account, nowMs), this.byAddress.count(address, nowMs)];
    let wrong = false;
    try {
      const answer = await check();
      wrong = !answer;
      if (wrong) await this.failures.wrongPassword(address, await this.users.named(username));
      return answer;
    } finally {
      if (!wrong) for (const refund of refunds) refund();
    }
  }
}

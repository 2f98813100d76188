import { Injectable } from '@nestjs/common';
import type { Actor } from '../protocol/actor';
import { AccessRecord } from '../recorder/access-record';

const SAME_CONNECTION_MS = 60_000;

/** A fixed terminal signs in by opening a socket. One that keeps reconnecting is recorded once a minute. */
@Injectable()
export class TerminalConnections {
  private readonly recent = new Map<string, Promise<void>>();

  constructor(private readonly record: AccessRecord) {}

  /** Resolves once the connection is in the record. A person's is not added: their sign-in is there. */
  async note(actor: Actor, address: string): Promise<void> {
    if (!actor.id.startsWith('token:')) return;
    const key = `${actor.id} ${address}`;
    const earlier = this.recent.get(key);
    if (earlier) return earlier;

    const written = this.record.note({ actor, event: { type: 'token.connect', address } });
    const forget = (): boolean => this.recent.delete(key);
    this.recent.set(key, written);
    written.then(() => setTimeout(forget, SAME_CONNECTION_MS).unref(), forget);
    return written;
  }
}

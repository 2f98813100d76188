import type { Entry } from '../protocol/record';
import { isVoiceAttach } from '../protocol/voice';
import type { AudioStore, Damage } from './audio-store';

const SHA_256 = /^[0-9a-f]{64}$/;

/** Given each entry of a record in turn, it checks the audio of every recording against the hash in its entry. */
export class AudioCheck {
  /** By the `seq` of each recording's entry. */
  readonly damaged = new Map<number, Damage>();

  constructor(
    private readonly store: AudioStore,
    private readonly signal?: AbortSignal,
  ) {}

  /** An entry that was tampered with may hold anything. */
  async add({ seq, command }: { seq: number; command: Entry['command'] | null }): Promise<void> {
    if (!command || !isVoiceAttach(command)) return;
    this.signal?.throwIfAborted();
    const damage = SHA_256.test(command.hash) ? await this.store.read(command) : 'missing';
    if (damage) this.damaged.set(seq, damage);
  }
}

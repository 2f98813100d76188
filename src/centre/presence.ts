import type { Station } from '../line/model';
import { coversStation, type Actor } from '../protocol/actor';

/** A DM who works over HTTP has no socket, and counts as present for this long after each command. */
const PRESENT_AFTER_COMMAND_MS = 5 * 60_000;

/** Which PdS of an area have a real DM. */
export class Presence {
  /** The PdS that an exercise keeps the stand-in out of, as if they had one. */
  leftAlone: readonly string[] = [];
  private readonly lastCommands = new Map<string, number>();

  constructor(readonly connected: () => readonly Actor[]) {}

  noteCommand({ role }: Actor, station: string): void {
    if (role === 'dm') this.lastCommands.set(station, Date.now());
  }

  readonly hasDm = ({ code }: Station): boolean =>
    this.leftAlone.includes(code) ||
    Date.now() - (this.lastCommands.get(code) ?? -Infinity) < PRESENT_AFTER_COMMAND_MS ||
    this.connected().some((actor) => actor.role === 'dm' && coversStation(actor, code));
}

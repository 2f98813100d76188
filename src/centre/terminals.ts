import { coversArea, type Actor } from '../protocol/actor';
import { isTraining } from '../protocol/training-code';
import { isMachine } from '../protocol/voice';

interface Terminal {
  readonly actor: Actor;
  /** The areas that it has subscribed to. */
  readonly watched: Set<string>;
}

/** The people who are connected, by their sockets. */
export class Terminals {
  private readonly open = new Map<object, Terminal>();

  connect(socket: object, actor: Actor): void {
    if (!isMachine(actor)) this.open.set(socket, { actor, watched: new Set() });
  }

  disconnect(socket: object): void {
    this.open.delete(socket);
  }

  watch(socket: object, area: string): void {
    this.open.get(socket)?.watched.add(area);
  }

  unwatch(socket: object, area: string): void {
    this.open.get(socket)?.watched.delete(area);
  }

  /** Once for each socket. Someone who is in training has left their post, and is in no other training area. */
  at(area: string): Actor[] {
    const isThere = ({ actor, watched }: Terminal): boolean =>
      watched.has(area) || (!isTraining(area) && coversArea(actor, area) && ![...watched].some(isTraining));
    return [...this.open.values()].filter(isThere).map(({ actor }) => actor);
  }
}

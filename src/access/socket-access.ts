import { Injectable } from '@nestjs/common';
import type { Namespace, Socket } from 'socket.io';
import type { Actor } from '../protocol/actor';
import { FailedSignIns } from './failed-sign-ins';
import { newToken } from './secret';
import { TerminalConnections } from './terminal-connections';
import { Tokens } from './tokens';

/** Authenticates sockets as they connect, and closes them when their token ends. */
@Injectable()
export class SocketAccess {
  private readonly actors = new WeakMap<object, Actor>();
  private readonly guarded = new Set<Namespace>();
  private readonly passes = new Map<unknown, Actor>();

  constructor(
    private readonly tokens: Tokens,
    private readonly connections: TerminalConnections,
    private readonly failures: FailedSignIns,
  ) {}

  /** Every gateway calls this, whether or not another shares its namespace. */
  guard(namespace: Namespace): void {
    if (this.guarded.has(namespace)) return;
    this.guarded.add(namespace);
    namespace.use((socket, next) => {
      this.authenticate(socket).then(
        (known) => next(known ? undefined : new Error('unauthorised')),
        () => next(new Error('unavailable')),
      );
    });
    namespace.on('connection', (socket) => {
      const token: unknown = socket.handshake.auth.token;
      if (this.passes.has(token)) return;
      socket.on(
        'disconnect',
        this.tokens.watch(String(token), () => socket.disconnect()),
      );
    });
  }

  actorOf(socket: Pick<Socket, 'id'>): Actor {
    const actor = this.actors.get(socket);
    if (!actor) throw new Error('A socket was let in without a token.');
    return actor;
  }

  /** How many sockets each actor has open, by id. */
  countByActor(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const socket of [...this.guarded].flatMap(({ sockets }) => [...sockets.values()])) {
      const { id } = this.actorOf(socket);
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
    return counts;
  }

  /** A token for a part of this process. It is stored nowhere, and opens sockets only. */
  issuePass(actor: Actor): string {
    const token = newToken();
    this.passes.set(token, actor);
    return token;
  }

  revokePass(token: string): void {
    this.passes.delete(token);
  }

  private async authenticate(socket: Socket): Promise<boolean> {
    const token: unknown = socket.handshake.auth.token;
    const actor = this.passes.get(token) ?? (await this.signIn(token, socket.handshake.address));
    if (actor) this.actors.set(socket, actor);
    return actor !== undefined;
  }

  private async signIn(token: unknown, address: string): Promise<Actor | undefined> {
    const actor = await this.tokens.authenticate(token);
    if (actor) await this.connections.note(actor, address);
    else this.failures.count(address);
    return actor;
  }
}

import { ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import type { OnGatewayInit } from '@nestjs/websockets';
import type { Server, Socket } from 'socket.io';
import { z } from 'zod';
import { SocketAccess } from '../access';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import type { Actor } from '../protocol/actor';
import type { Checked } from '../protocol/checks';
import { areaCodeSchema } from '../protocol/names';
import type { Outcome } from '../protocol/outcome';
import { malformed } from '../protocol/rejections';
import { Checks } from './checks';

const messageSchema = z.looseObject({ area: areaCodeSchema });

/** It checks its messages itself: a pipe that rejects one would leave it unacknowledged. */
@WebSocketGateway()
export class CommandsGateway implements OnGatewayInit {
  constructor(
    private readonly centre: Centre,
    private readonly access: SocketAccess,
    private readonly checks: Checks,
  ) {}

  afterInit(server: Server): void {
    this.access.guard(server.sockets);
  }

  @SubscribeMessage('command')
  give(@ConnectedSocket() socket: Socket, @MessageBody() message: unknown): Promise<Outcome> {
    return this.inArea(socket, message, (area, actor, command) => area.command(actor, command));
  }

  @SubscribeMessage('check')
  check(@ConnectedSocket() socket: Socket, @MessageBody() message: unknown): Promise<Checked | Outcome> {
    return this.inArea(socket, message, (area, actor, request) => this.checks.answer(area, actor, request));
  }

  private async inArea<Answer>(
    socket: Socket,
    message: unknown,
    handle: (area: ServedArea, actor: Actor, rest: object) => Promise<Answer>,
  ): Promise<Answer | Outcome> {
    const parsed = messageSchema.safeParse(message);
    if (!parsed.success) return malformed(parsed.error);
    const { area: code, ...rest } = parsed.data;
    const actor = this.access.actorOf(socket);
    const area = this.centre.find(actor, code);
    return 'status' in area ? area : handle(area, actor, rest);
  }
}

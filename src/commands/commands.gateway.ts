import { ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import type { OnGatewayConnection, OnGatewayInit } from '@nestjs/websockets';
import type { Server, Socket } from 'socket.io';
import { z } from 'zod';
import { SocketAccess } from '../access';
import { Centre } from '../centre/centre';
import { codeSchema } from '../protocol/names';
import type { Outcome } from '../protocol/outcome';
import { malformed } from '../protocol/rejections';

const messageSchema = z.looseObject({ area: codeSchema });

/** It checks its messages itself: a pipe that rejects one would leave it unacknowledged. */
@WebSocketGateway()
export class CommandsGateway implements OnGatewayInit, OnGatewayConnection {
  constructor(
    private readonly centre: Centre,
    private readonly access: SocketAccess,
  ) {}

  afterInit(server: Server): void {
    this.access.guard(server.sockets);
  }

  handleConnection(socket: Socket): void {
    const actor = this.access.actorOf(socket);
    if (!socket.connected) return;
    for (const { presence } of this.centre.openTo(actor)) socket.on('disconnect', presence.connect(actor));
  }

  @SubscribeMessage('command')
  async give(@ConnectedSocket() socket: Socket, @MessageBody() message: unknown): Promise<Outcome> {
    const parsed = messageSchema.safeParse(message);
    if (!parsed.success) return malformed(parsed.error);
    const { area: code, ...command } = parsed.data;
    const actor = this.access.actorOf(socket);
    const area = this.centre.find(actor, code);
    return 'status' in area ? area : area.command(actor, command);
  }
}

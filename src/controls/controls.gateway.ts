import { Logger, type OnModuleDestroy } from '@nestjs/common';
import { Ack, ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import type { OnGatewayConnection, OnGatewayDisconnect, OnGatewayInit } from '@nestjs/websockets';
import type { Server, Socket } from 'socket.io';
import { z } from 'zod';
import { SocketAccess } from '../access';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import {
  PULSE_MS,
  type ClientEvents,
  type Pulse,
  type ServerEvents,
  type Subscribed,
} from '../protocol/events';
import { areaCodeSchema } from '../protocol/names';
import type { Outcome } from '../protocol/outcome';
import { areaUnavailable, malformed } from '../protocol/rejections';
import type { RecordedState } from '../recorder/recorded-state';
import { Heartbeats } from './heartbeats';
import { Pusher } from './pusher';
import { notInRecord } from './rejections';

type Console = Socket<ClientEvents, ServerEvents>;
type Answer<Value> = (answer: Value | Outcome) => void;

interface Subscription {
  readonly area: ServedArea;
  /** What the console already has, when it is catching up. */
  readonly past?: RecordedState;
}

const subscriptionSchema = z.object({ area: areaCodeSchema, after: z.int().min(0).optional() });

@WebSocketGateway()
export class ControlsGateway
  implements OnGatewayInit, OnGatewayConnection, OnGatewayDisconnect, OnModuleDestroy
{
  private readonly logger = new Logger(ControlsGateway.name);
  private readonly turns = new WeakMap<Console, Promise<void>>();
  private readonly pushers = new Map<ServedArea, Pusher>();
  private readonly heartbeats = new Heartbeats<Console>();
  private pulse?: NodeJS.Timeout;

  constructor(
    private readonly centre: Centre,
    private readonly access: SocketAccess,
  ) {}

  afterInit(server: Server<ClientEvents, ServerEvents>): void {
    this.access.guard(server.sockets);
    this.centre.on('added', (area) => {
      const pusher = new Pusher((push) => server.to(roomOf(push.area)).emit('controls', push));
      this.pushers.set(area, pusher);
      area.writer.on('committed', (push, _outputs, isRoutine) => pusher.take(push, isRoutine));
    });
    this.centre.on('closed', (area) => {
      this.pushers.get(area)?.flush();
      this.pushers.delete(area);
    });
    this.pulse = setInterval(() => {
      for (const pusher of this.pushers.values()) pusher.flush();
      for (const socket of server.sockets.sockets.values()) {
        if (this.heartbeats.isLost(socket)) socket.disconnect(true);
        else socket.emit('pulse', pulseOf(this.centre.openTo(this.access.actorOf(socket))));
      }
    }, PULSE_MS);
  }

  handleConnection(socket: Console): void {
    if (socket.connected) this.centre.terminals.connect(socket, this.access.actorOf(socket));
  }

  handleDisconnect(socket: Console): void {
    this.centre.terminals.disconnect(socket);
  }

  onModuleDestroy(): void {
    clearInterval(this.pulse);
  }

  @SubscribeMessage('heard')
  heard(@ConnectedSocket() socket: Console): void {
    this.heartbeats.heard(socket);
  }

  @SubscribeMessage('subscribe')
  subscribe(
    @ConnectedSocket() socket: Console,
    @MessageBody() message: unknown,
    @Ack() ack?: Answer<Subscribed>,
  ): void {
    this.inTurn(socket, async () => {
      const subscription = await this.prepare(socket, message);
      // The newcomer starts from the head of the record, so the others must be there too.
      if (!('status' in subscription)) {
        this.pushers.get(subscription.area)?.flush();
        this.centre.terminals.watch(socket, subscription.area.line.area);
      }
      // Joined and answered with no `await` between, so that no push falls between the two.
      const answer = 'status' in subscription ? subscription : join(socket, subscription);
      ack?.(answer);
    });
  }

  @SubscribeMessage('unsubscribe')
  unsubscribe(
    @ConnectedSocket() socket: Console,
    @MessageBody() message: unknown,
    @Ack() ack?: Answer<{ area: string }>,
  ): void {
    this.inTurn(socket, async () => {
      const parsed = subscriptionSchema.safeParse(message);
      if (parsed.success) {
        this.centre.terminals.unwatch(socket, parsed.data.area);
        await socket.leave(roomOf(parsed.data.area));
      }
      ack?.(parsed.success ? { area: parsed.data.area } : malformed(parsed.error));
    });
  }

  /** A catch-up reads the record, and what the socket asks next must not overtake it. */
  private inTurn(socket: Console, work: () => Promise<void>): void {
    const done = (this.turns.get(socket) ?? Promise.resolve()).then(work);
    this.turns.set(
      socket,
      done.catch((error: unknown) => this.logger.error(error)),
    );
  }

  private async prepare(socket: Console, message: unknown): Promise<Subscription | Outcome> {
    const parsed = subscriptionSchema.safeParse(message);
    if (!parsed.success) return malformed(parsed.error);
    const { area: code, after } = parsed.data;
    const area = this.centre.find(this.access.actorOf(socket), code);
    if ('status' in area) return area;
    if (after === undefined) return { area };
    const past = await area.archive.stateAt(after).catch(() => undefined);
    if (!past) return areaUnavailable(code);
    return past.head.seq === after ? { area, past } : notInRecord(after);
  }
}

function join(socket: Console, { area: served, past }: Subscription): Subscribed | Outcome {
  const { writer } = served;
  const { area } = served.line;
  if (!writer.tenure) return areaUnavailable(area);
  const { recorded, lineSeq } = writer.tenure;
  const { seq, time } = recorded.head;
  const after = past?.head.seq ?? seq;
  // Durable, but so newly that it has not been pushed: nobody can have seen it on this socket.
  if (after > seq) return notInRecord(after);
  if (socket.connected) void socket.join(roomOf(area));
  if (!past) return { seq, time, controls: recorded.controls() };
  const lineChanged = after > 0 && after < lineSeq ? true : undefined;
  if (after < seq)
    socket.emit('controls', { area, after, seq, time, changes: recorded.changesSince(past), lineChanged });
  return { seq, time };
}

function pulseOf(areas: readonly ServedArea[]): Pulse {
  const ready = areas.filter(({ writer }) => writer.tenure);
  const clocks = ready
    .filter(({ clock }) => !clock.isMachineTime)
    .map(({ line, clock }) => [line.area, new Date(clock.now()).toISOString()] as const);
  return {
    time: new Date().toISOString(),
    ready: ready.map(({ line }) => line.area),
    ...(clocks.length > 0 && { clocks: Object.fromEntries(clocks) }),
  };
}

function roomOf(area: string): string {
  return `area:${area}`;
}

import type { OnModuleDestroy } from '@nestjs/common';
import { ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import type { OnGatewayDisconnect, OnGatewayInit } from '@nestjs/websockets';
import type { Namespace, Socket } from 'socket.io';
import { z } from 'zod';
import { SocketAccess } from '../access';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { coversTrain, type Role } from '../protocol/actor';
import { cabInputSchema } from '../protocol/cab';
import { CAB_FRAME_MS, CAB_NAMESPACE } from '../protocol/cab-events';
import type { CabClientEvents, CabFrame, CabServerEvents } from '../protocol/cab-events';
import { areaCodeSchema, trainNumberSchema } from '../protocol/names';
import type { Outcome } from '../protocol/outcome';
import { malformed, outsideJurisdiction, wrongRole } from '../protocol/rejections';
import { DONE, type Depot, type Person } from './depot';
import { Depots } from './depots';
import { notDriving } from './rejections';

type CabSocket = Socket<CabClientEvents, CabServerEvents>;

interface Visitor extends Person {
  /** The area by its code, so that the frames go on after a change of line. */
  watching?: { readonly code: string; readonly train?: string };
}

interface Admitted<Request> {
  readonly request: Request;
  readonly visitor: Visitor;
  readonly area: ServedArea;
  readonly depot: Depot;
}

const CAB_ROLES: readonly Role[] = ['driver', 'instructor'];

const addressSchema = z.looseObject({ area: areaCodeSchema, train: trainNumberSchema.optional() });
const inputSchema = z.object({ area: areaCodeSchema, train: trainNumberSchema }).and(cabInputSchema);

/** It checks its messages itself: a pipe that rejects one would leave it unacknowledged. */
@WebSocketGateway({ namespace: CAB_NAMESPACE })
export class CabGateway implements OnGatewayInit, OnGatewayDisconnect, OnModuleDestroy {
  private readonly visitors = new Map<CabSocket, Visitor>();
  private frames?: NodeJS.Timeout;

  constructor(
    private readonly centre: Centre,
    private readonly depots: Depots,
    private readonly access: SocketAccess,
  ) {}

  afterInit(namespace: Namespace): void {
    this.access.guard(namespace);
    this.frames = setInterval(() => this.sendFrames(), CAB_FRAME_MS);
  }

  onModuleDestroy(): void {
    clearInterval(this.frames);
  }

  handleDisconnect(socket: CabSocket): void {
    const visitor = this.visitors.get(socket);
    this.visitors.delete(socket);
    if (visitor) for (const depot of this.depots.all) depot.dismiss(visitor);
  }

  @SubscribeMessage('watch')
  watch(@ConnectedSocket() socket: CabSocket, @MessageBody() message: unknown): Outcome {
    const admitted = this.admit(socket, addressSchema, message);
    if ('status' in admitted) return admitted;
    admitted.visitor.watching = { code: admitted.request.area, train: admitted.request.train };
    return DONE;
  }

  @SubscribeMessage('input')
  async input(@ConnectedSocket() socket: CabSocket, @MessageBody() message: unknown): Promise<Outcome> {
    const admitted = this.admit(socket, inputSchema, message);
    if ('status' in admitted) return admitted;
    const { depot, visitor, request } = admitted;
    return depot.operate(visitor, request.train, request);
  }

  /** Whoever has the cab is that train's driver, even an instructor. */
  @SubscribeMessage('command')
  async command(@ConnectedSocket() socket: CabSocket, @MessageBody() message: unknown): Promise<Outcome> {
    const admitted = this.admit(socket, addressSchema, message);
    if ('status' in admitted) return admitted;
    const { depot, visitor, area, request } = admitted;
    const train = depot.drivenBy(visitor);
    if (train === undefined) return notDriving();
    const command = Object.fromEntries(Object.entries(request).filter(([name]) => name !== 'area'));
    return area.command({ ...visitor.actor, role: 'driver', train }, command);
  }

  private admit<Request extends { area: string; train?: string }>(
    socket: CabSocket,
    schema: z.ZodType<Request>,
    message: unknown,
  ): Admitted<Request> | Outcome {
    const actor = this.access.actorOf(socket);
    if (!CAB_ROLES.some((role) => role === actor.role)) return wrongRole(actor, CAB_ROLES);
    const parsed = schema.safeParse(message);
    if (!parsed.success) return malformed(parsed.error);
    const request = parsed.data;
    const area = this.centre.find(actor, request.area);
    if ('status' in area) return area;
    if (request.train !== undefined && !coversTrain(actor, request.train))
      return outsideJurisdiction(actor, request.train);
    const depot = this.depots.of(area);
    if ('status' in depot) return depot;
    // A cab given to a socket that has already gone would never come back.
    if (!socket.connected) return notDriving();
    const visitor = this.visitors.get(socket) ?? { actor };
    this.visitors.set(socket, visitor);
    return { request, visitor, area, depot };
  }

  private sendFrames(): void {
    for (const depot of this.depots.all) depot.closeFinished();
    for (const [socket, visitor] of this.visitors) {
      const frame = this.frameFor(visitor);
      // The next replaces it, so a slow connection does better to miss one.
      if (frame) socket.volatile.emit('cab', frame);
    }
  }

  private frameFor(visitor: Visitor): CabFrame | undefined {
    const { code = '', train } = visitor.watching ?? {};
    const area = this.centre.named(code);
    const depot = area && this.depots.of(area);
    if (!depot || 'status' in depot) return undefined;
    return {
      trains: depot.trains().filter((each) => coversTrain(visitor.actor, each.train)),
      view: (train === undefined ? undefined : depot.view(train)) ?? null,
      isDriving: train !== undefined && depot.drivenBy(visitor) === train,
    };
  }
}

import { Ack, ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import type { OnGatewayDisconnect, OnGatewayInit } from '@nestjs/websockets';
import type { Namespace, Socket } from 'socket.io';
import { SocketAccess } from '../access';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { coversStation, type Actor } from '../protocol/actor';
import { attachSchema, FIELD_NAMESPACE, reportSchema } from '../protocol/field';
import type { FieldClientEvents, FieldServerEvents, Outputs, ReportAnswer } from '../protocol/field';
import type { Outcome } from '../protocol/outcome';
import { areaUnavailable, malformed, outsideJurisdiction, wrongRole } from '../protocol/rejections';
import { Attachment } from './attachment';
import { alreadyAttached, fieldIsSimulated, notAttached, unknownStation } from './rejections';

type FieldSocket = Socket<FieldClientEvents, FieldServerEvents>;

export const SIMULATOR: Actor = { id: 'simulator', name: 'simulated field', role: 'field' };

@WebSocketGateway({ namespace: FIELD_NAMESPACE })
export class FieldGateway implements OnGatewayInit, OnGatewayDisconnect {
  private readonly attachments = new Map<FieldSocket, Attachment>();

  constructor(
    private readonly centre: Centre,
    private readonly access: SocketAccess,
  ) {}

  afterInit(namespace: Namespace): void {
    this.access.guard(namespace);
  }

  handleDisconnect(socket: FieldSocket): void {
    this.detach(socket, 'its socket closed');
  }

  /** It answers in the same turn of the event loop, so no output can overtake the answer. */
  @SubscribeMessage('attach')
  attach(
    @ConnectedSocket() socket: FieldSocket,
    @MessageBody() message: unknown,
    @Ack() ack?: (answer: Outputs | Outcome) => void,
  ): void {
    this.detach(socket, 'it attached afresh');
    const answer = this.admit(socket, message);
    ack?.(answer);
  }

  @SubscribeMessage('report')
  async report(
    @ConnectedSocket() socket: FieldSocket,
    @MessageBody() message: unknown,
  ): Promise<ReportAnswer> {
    const parsed = reportSchema.safeParse(message);
    if (parsed.success) return this.attachments.get(socket)?.report(parsed.data) ?? notAttached();
    this.detach(socket, 'a report was malformed');
    return malformed(parsed.error);
  }

  private admit(socket: FieldSocket, message: unknown): Outputs | Outcome {
    const actor = this.access.actorOf(socket);
    if (actor.role !== 'field') return wrongRole(actor, ['field']);
    const parsed = attachSchema.safeParse(message);
    if (!parsed.success) return malformed(parsed.error);
    const area = this.centre.find(actor, parsed.data.area);
    if ('status' in area) return area;
    const { line, writer } = area;
    if ((area.field === 'simulated') !== (actor === SIMULATOR)) return fieldIsSimulated(line.area);
    const stations = new Set(parsed.data.stations ?? actor.stations ?? line.stations.keys());
    const objection = [...stations].map((code) => this.objection(actor, area, code)).find(Boolean);
    if (objection) return objection;
    if (!writer.tenure || !socket.connected) return areaUnavailable(line.area);

    const send = (outputs: Outputs): void => void socket.emit('outputs', outputs);
    const attachment = new Attachment(area, writer.tenure, { actor, stations, send });
    this.attachments.set(socket, attachment);
    return attachment.greeting();
  }

  private objection(actor: Actor, area: ServedArea, code: string): Outcome | undefined {
    if (!area.line.stations.has(code)) return unknownStation(area.line.area, code);
    if (!coversStation(actor, code)) return outsideJurisdiction(actor, code);
    const taken = [...this.attachments.values()].some(
      (other) => other.area === area && !other.ended && other.peer.stations.has(code),
    );
    return taken ? alreadyAttached(code) : undefined;
  }

  private detach(socket: FieldSocket, cause: string): void {
    this.attachments.get(socket)?.end(cause);
    this.attachments.delete(socket);
  }
}

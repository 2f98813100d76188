import { randomUUID } from 'node:crypto';
import { io, type Socket } from 'socket.io-client';
import { pick, stationOf, type Controls, type ControlsPush } from '../protocol/controls';
import type { ClientEvents, ServerEvents } from '../protocol/events';
import { TRAIN_PREFIX, trainKey } from '../protocol/onboard';
import type { Outcome } from '../protocol/outcome';
import type { Radio, TrainCommand } from './radio';

const ANSWER_TIMEOUT_MS = 4000;
/** A train on the line asks after its link several times a second. */
const UNUSED_MS = 5000;

type Speaker = 'train' | 'driver';
type CentreSocket = Socket<ServerEvents, ClientEvents>;

export interface TrainLinkOptions {
  readonly origin: string;
  readonly area: string;
  /** A token for that train alone or, without one, for listening. */
  readonly issue: (role: Speaker, train?: string) => string;
  readonly revoke: (token: string) => void;
  readonly onRejected: (command: TrainCommand, outcome: Outcome) => void;
}

/** One train's sockets. At the first doubt they are closed, and the train signs on afresh over new ones. */
interface Channel {
  readonly tokens: Readonly<Record<Speaker, string>>;
  readonly sockets: Readonly<Record<Speaker, CentreSocket>>;
  /** Each command awaits the answer to the last, since two sockets keep no order between them. */
  delivered: Promise<void>;
  usedAt: number;
}

/** Connects the simulated trains to the centre, over the same socket protocol as a train from outside. */
export class TrainLink implements Radio {
  private readonly channels = new Map<string, Channel>();
  private readonly listener: CentreSocket;
  /** Absent while the centre cannot be heard. */
  private heard?: { seq: number; readonly controls: Controls };

  constructor(private readonly options: TrainLinkOptions) {
    this.listener = io(options.origin, socketOptions(options.issue('train')));
    this.listener
      .on('connect', () => this.subscribe())
      .on('disconnect', () => this.lose())
      .on('controls', (push) => this.receive(push))
      .on('pulse', ({ ready }) => this.beat(ready.includes(options.area)));
  }

  /** Whether every train that wants its link has it. */
  get isSettled(): boolean {
    return [...this.channels.values()].every((channel) => this.isOpen(channel));
  }

  isUp(train: string): boolean {
    const channel = this.channels.get(train) ?? this.open(train);
    channel.usedAt = Date.now();
    return this.isOpen(channel);
  }

  send(role: Speaker, command: TrainCommand): void {
    const channel = this.channels.get(command.train);
    if (channel) channel.delivered = channel.delivered.then(() => this.deliver(channel, role, command));
  }

  control(train: string, kind: string): string | undefined {
    return this.heard?.controls[trainKey(train, kind)];
  }

  /** Resolves when all that was sent has been answered or given up. */
  async drained(): Promise<void> {
    await Promise.all([...this.channels.values()].map(({ delivered }) => delivered));
  }

  stop(): void {
    this.listener.disconnect();
    this.lose();
  }

  private isOpen({ sockets }: Channel): boolean {
    return this.heard !== undefined && sockets.train.connected && sockets.driver.connected;
  }

  private open(train: string): Channel {
    const tokens = { train: this.options.issue('train', train), driver: this.options.issue('driver', train) };
    const connect = (role: Speaker): CentreSocket => {
      const close = (): void => this.close(train, channel);
      return io(this.options.origin, { ...socketOptions(tokens[role]), reconnection: false })
        .on('connect_error', close)
        .on('disconnect', close);
    };
    const sockets = { train: connect('train'), driver: connect('driver') };
    const channel: Channel = { tokens, sockets, delivered: Promise.resolve(), usedAt: Date.now() };
    this.channels.set(train, channel);
    return channel;
  }

  private close(train: string, channel: Channel): void {
    if (this.channels.get(train) !== channel) return;
    this.channels.delete(train);
    for (const socket of Object.values(channel.sockets)) socket.disconnect();
    for (const token of Object.values(channel.tokens)) this.options.revoke(token);
  }

  private async deliver(channel: Channel, role: Speaker, command: TrainCommand): Promise<void> {
    // Socket.IO would keep it, and deliver it out of its time.
    if (!this.isOpen(channel)) return;
    const outcome = (await channel.sockets[role]
      .timeout(ANSWER_TIMEOUT_MS)
      .emitWithAck('command', { ...command, area: this.options.area, id: randomUUID() })
      .catch(() => undefined)) as Outcome | undefined;
    if (!outcome || outcome.status === 'unavailable') this.close(command.train, channel);
    else if (outcome.status !== 'accepted') this.options.onRejected(command, outcome);
  }

  private beat(isReady: boolean): void {
    if (!isReady) this.lose();
    else if (!this.heard) this.subscribe();
    for (const [train, channel] of this.channels)
      if (Math.abs(Date.now() - channel.usedAt) > UNUSED_MS) this.close(train, channel);
  }

  private subscribe(): void {
    this.listener.emit('subscribe', { area: this.options.area }, (answer) => {
      if ('status' in answer) return;
      this.heard = { seq: answer.seq, controls: ofTrains(answer.controls ?? {}) };
    });
  }

  private receive({ after, seq, changes, lineChanged }: ControlsPush): void {
    const { heard } = this;
    if (heard?.seq === after && !lineChanged) {
      heard.seq = seq;
      Object.assign(heard.controls, ofTrains(changes));
    } else if (heard) this.lose();
  }

  private lose(): void {
    this.heard = undefined;
    for (const [train, channel] of this.channels) this.close(train, channel);
  }
}

function socketOptions(token: string): Parameters<typeof io>[1] {
  return { transports: ['websocket'], auth: { token }, forceNew: true, timeout: ANSWER_TIMEOUT_MS };
}

function ofTrains(controls: Controls): Controls {
  return pick(controls, (key) => stationOf(key) === TRAIN_PREFIX);
}

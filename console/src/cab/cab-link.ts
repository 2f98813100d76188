import { io, type Socket } from 'socket.io-client';
import { reasonText } from '../language/text';
import { WORDS } from '../language/words';
import { CAB_NAMESPACE } from '../protocol';
import type { CabClientEvents, CabFrame, CabInput, CabServerEvents, Outcome, Text } from '../protocol';
import { newCommandId } from '../server/command-id';
import type { Answer, Command } from '../state/command-desk';
import { Observable } from '../state/observable';

/** Several frames missed. */
const SILENCE_MS = 1500;
const ANSWER_TIMEOUT_MS = 5000;
const REFUSAL_MS = 4000;

/** The connection to one cab or, with no train, to the list of them. Closing it gives the cab back. */
export class CabLink {
  readonly frame = new Observable<CabFrame | null>(null);
  readonly isLive = new Observable(false);
  /** Why this cab cannot be watched. */
  readonly obstacle = new Observable<Text | null>(null);
  /** Why the last input did nothing. */
  readonly refusal = new Observable<Text | null>(null);
  /** Ahead of the frames while a move is on its way, so that quick moves add up. */
  readonly lever = new Observable(0);
  private readonly socket: Socket<CabServerEvents, CabClientEvents>;
  private movesUnderWay = 0;
  private silenceTimer?: number;
  private refusalTimer?: number;

  constructor(
    token: string,
    private readonly area: string,
    private readonly train: string | undefined,
  ) {
    this.socket = io(CAB_NAMESPACE, {
      transports: ['websocket'],
      auth: { token },
      autoConnect: false,
      forceNew: true,
      reconnectionDelayMax: 2000,
    });
  }

  open(): void {
    this.socket
      .on('connect', () => this.watch())
      .on('disconnect', () => this.lose())
      .on('cab', (frame) => this.receive(frame))
      .connect();
    this.expectFrame();
  }

  close(): void {
    clearTimeout(this.silenceTimer);
    clearTimeout(this.refusalTimer);
    this.socket.off().disconnect();
  }

  async operate(input: CabInput): Promise<void> {
    const answer = await this.ask('input', { train: this.train, ...input });
    const [reason] = typeof answer === 'string' ? [] : answer.reasons;
    this.refusal.set(typeof answer === 'string' ? WORDS.unreachable : reason ? reasonText(reason) : null);
    clearTimeout(this.refusalTimer);
    this.refusalTimer = setTimeout(() => this.refusal.set(null), REFUSAL_MS);
  }

  moveLever(wanted: number): void {
    const position = Math.max(-1, Math.min(1, wanted));
    this.lever.set(position);
    this.movesUnderWay++;
    void this.operate({ type: 'lever', position }).finally(() => this.movesUnderWay--);
  }

  call({ type, params }: Command): Promise<Answer> {
    return this.ask('command', { ...params, id: newCommandId(), type });
  }

  private async ask(event: 'input' | 'command', message: object): Promise<Answer> {
    // Socket.IO would keep it, and send it to a train that has since moved on.
    if (!this.socket.connected || !this.isLive.get()) return 'unsent';
    const socket: Socket = this.socket;
    const answer = socket.timeout(ANSWER_TIMEOUT_MS).emitWithAck(event, { ...message, area: this.area });
    return (answer as Promise<Outcome>).catch(() => 'unanswered');
  }

  private watch(): void {
    this.socket.emit('watch', { area: this.area, train: this.train }, ({ status, reasons: [reason] }) =>
      this.obstacle.set(reason && status !== 'unavailable' ? reasonText(reason) : null),
    );
  }

  private receive(frame: CabFrame): void {
    this.frame.set(frame);
    if (this.movesUnderWay === 0) this.lever.set(frame.view?.lever ?? 0);
    this.isLive.set(true);
    this.expectFrame();
  }

  private lose(): void {
    this.socket.sendBuffer = [];
    this.isLive.set(false);
  }

  private expectFrame(): void {
    clearTimeout(this.silenceTimer);
    this.silenceTimer = setTimeout(() => {
      this.lose();
      if (this.socket.connected) this.watch();
      else if (!this.socket.active) this.socket.connect();
      this.expectFrame();
    }, SILENCE_MS);
  }
}

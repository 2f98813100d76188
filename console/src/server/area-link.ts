import { io, type Socket } from 'socket.io-client';
import type {
  Catalogue,
  CheckAnswer,
  Checked,
  ClientEvents,
  ControlsPush,
  LineLayout,
  Outcome,
  ServerEvents,
  TimetableView,
} from '../protocol';
import { centreKey } from '../protocol';
import type { AreaDescription, AreaSource, SourceStatus } from '../state/area-source';
import type { Answer, Command } from '../state/command-desk';
import { ControlStore } from '../state/control-store';
import { Observable } from '../state/observable';
import { readAreas, refreshAreas } from './areas';
import { newCommandId } from './command-id';
import { request } from './http';
import { SilenceWatch } from './silence-watch';
import { rejectToken } from './token';

/** Two pulses missed, which leaves a slow terminal half a second to grey the picture within 3 s. */
const SILENCE_MS = 2500;
/** An attempt that vanished into a dead network must not hold up the next for long. */
const HANDSHAKE_TIMEOUT_MS = 6000;
const ANSWER_TIMEOUT_MS = 10_000;
const TIMETABLE_REFRESH_MS = 30_000;

/** The connection to one area. It is `live` only while the picture is known to be complete and current. */
export class AreaLink implements AreaSource {
  readonly controls = new ControlStore();
  readonly status = new Observable<SourceStatus>('connecting');
  readonly description = new Observable<AreaDescription | null>(null);
  readonly timetable = new Observable<TimetableView | null>(null);
  /** The timetable's clock as of the last pulse, so it stops when the picture does. */
  readonly clockMs = new Observable<number | null>(null);
  readonly replayedSeq = new Observable<number | undefined>(undefined);

  private readonly socket: Socket<ServerEvents, ClientEvents>;
  /** How far the controls have been applied; null while pushes cannot be trusted. */
  private seq: number | null = null;
  /** The synchronisation that is running or has succeeded; one that finds itself replaced gives up. */
  private attempt: symbol | null = null;
  private unbroken = new AbortController();
  /** The areas that were ready when their list was last read. */
  private listedFor?: string;
  private readonly silence = new SilenceWatch(SILENCE_MS, () => this.giveUp());
  private timetableTimer?: number;

  constructor(
    readonly token: string,
    readonly area: string,
  ) {
    this.socket = io({
      transports: ['websocket'],
      auth: { token },
      autoConnect: false,
      forceNew: true,
      timeout: HANDSHAKE_TIMEOUT_MS,
      reconnectionDelay: 500,
      reconnectionDelayMax: 2000,
    });
  }

  /** Aborted when the server is next lost, so that a request still in the browser's queue never leaves. */
  get connection(): AbortSignal {
    return this.unbroken.signal;
  }

  isLive(): boolean {
    this.silence.check();
    return this.status.get() === 'live' && this.socket.connected;
  }

  open(): void {
    this.socket
      .on('connect', () => void this.synchronise())
      .on('disconnect', () => this.breakOff())
      .on('connect_error', ({ message }) => {
        if (message === 'unauthorised') rejectToken(this.token);
      })
      .on('controls', (push) => this.receive(push))
      .on('pulse', ({ time, ready, clocks }) => {
        this.silence.heard();
        this.socket.emit('heard');
        this.followAreas(ready);
        if (ready.includes(this.area)) this.beat(clocks?.[this.area] ?? time);
        else this.lose();
      })
      .connect();
    this.silence.start();
    this.timetableTimer = setInterval(() => void this.loadTimetable(), TIMETABLE_REFRESH_MS);
  }

  close(): void {
    this.silence.stop();
    clearInterval(this.timetableTimer);
    this.attempt = null;
    this.socket.off().disconnect();
  }

  async send({ id = newCommandId(), type, params }: Command): Promise<Answer> {
    if (!this.isLive()) return 'unsent';
    const message = { ...params, area: this.area, id, type };
    try {
      return (await this.socket.timeout(ANSWER_TIMEOUT_MS).emitWithAck('command', message)) as Outcome;
    } catch {
      return 'unanswered';
    }
  }

  async check(asked: readonly Command[]): Promise<CheckAnswer[] | undefined> {
    if (this.status.get() !== 'live' || !this.socket.connected) return undefined;
    const commands = asked.map(({ type, params }) => ({ ...params, type }));
    const answer = (await this.socket
      .timeout(ANSWER_TIMEOUT_MS)
      .emitWithAck('check', { area: this.area, commands })
      .catch(() => ({}))) as Partial<Checked>;
    return answer.answers;
  }

  private receive(push: ControlsPush): void {
    if (push.area !== this.area || this.seq === null || push.seq <= this.seq) return;
    if (push.lineChanged || push.after > this.seq) {
      this.lose();
      void this.synchronise();
      return;
    }
    this.seq = push.seq;
    this.controls.apply(push.changes);
    if (centreKey('running-changes') in push.changes) void this.loadTimetable();
  }

  private beat(time: string): void {
    if (!this.attempt) void this.synchronise();
    else if (this.status.get() === 'live') this.setClock(time);
  }

  private giveUp(): void {
    this.breakOff();
    // A silent socket may be dead without knowing it, and one that the server closed never retries.
    if (this.socket.connected || !this.socket.active) this.socket.disconnect().connect();
  }

  /** While this area is not ready, only the list tells whether it has been closed. */
  private followAreas(ready: readonly string[]): void {
    const names = ready.join();
    if (names === this.listedFor && ready.includes(this.area)) return;
    this.listedFor = names;
    void refreshAreas().then((isRead) => {
      if (!isRead) this.listedFor = undefined;
    });
  }

  private breakOff(): void {
    this.unbroken.abort();
    this.unbroken = new AbortController();
    this.lose();
  }

  private lose(): void {
    // Socket.IO would send these on reconnection, to a line that has since changed.
    this.socket.sendBuffer = [];
    this.seq = null;
    this.attempt = null;
    this.status.set('lost');
  }

  /** Subscribes before reading the layout, so that a line replaced in between is announced by a push. */
  private async synchronise(): Promise<void> {
    const { area, token } = this;
    const attempt = (this.attempt = Symbol());
    try {
      const time = await this.subscribe(attempt);
      const [layout, catalogue, areas] = await Promise.all([
        request<LineLayout>(`areas/${area}/line`, { token }),
        request<Catalogue>('commands', { token }),
        readAreas(token),
        this.loadTimetable(),
      ]);
      if (this.attempt !== attempt) return;
      const description = { layout, catalogue, field: areas.find((each) => each.area === area)?.field };
      if (JSON.stringify(description) !== JSON.stringify(this.description.get()))
        this.description.set(description);
      this.setClock(time);
      this.status.set('live');
    } catch {
      // The next pulse tries again.
      if (this.attempt === attempt) this.lose();
    }
  }

  /**
   * Always asks for the whole picture, which is right even if the server came back with another record.
   * It is taken in the callback: after an `await`, the push that follows it could already be gone.
   */
  private subscribe(attempt: symbol): Promise<string> {
    return new Promise((resolve, reject) => {
      this.socket
        .timeout(ANSWER_TIMEOUT_MS)
        .emit('subscribe', { area: this.area }, (error: Error | null, answer) => {
          if (error || this.attempt !== attempt || 'status' in answer || !answer.controls) {
            reject(new Error('The subscription failed.'));
            return;
          }
          this.seq = answer.seq;
          this.controls.replace(answer.controls);
          resolve(answer.time);
        });
    });
  }

  private setClock(serverTime: string): void {
    this.clockMs.set(Date.parse(serverTime) + (this.timetable.get()?.clockOffsetMs ?? 0));
  }

  private async loadTimetable(): Promise<void> {
    try {
      this.timetable.set(await request(`areas/${this.area}/timetable`, { token: this.token }));
    } catch {
      // The line can be worked with the timetable we have, until the next refresh.
    }
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { io, type Socket } from 'socket.io-client';
import { FIELD_HEARTBEAT_MS, FIELD_NAMESPACE, FIELD_SILENCE_MS } from '../protocol/field';
import type { FieldClientEvents, FieldServerEvents, Outputs, ReportAnswer } from '../protocol/field';
import type { RunningChange } from '../protocol/running';
import type { Schedule } from '../timetable/schedule';
import type { Violation } from './judge';
import type { News } from './links';
import type { TrafficEvents } from './traffic';
import type { TrainLink } from './train-link';
import type { World, WorldState } from './world';

const TICK_MS = 200;
const RETRY_MS = 250;
/** Well within the silence that would end the attachment. */
const SIGN_ON_MS = 2000;
const SIGN_ON_POLL_MS = 20;

/** The railway's time. The link's heartbeats and silences go by the machine's. */
interface Clock {
  readonly rate: number;
  now(): number;
  periodOf(areaMs: number): number;
  noteSimulated(areaMs: number): void;
}

export interface FieldClientOptions {
  readonly clock: Clock;
  readonly origin: string;
  readonly token: string;
  /** The radio of the world's trains. */
  readonly link: Pick<TrainLink, 'isSettled' | 'drained'>;
  readonly schedule: () => Schedule | undefined;
  readonly changes: () => readonly RunningChange[];
  /** Awaited before each report, so that after a crash the world is never behind what the centre was told. */
  readonly store: (state: WorldState) => Promise<unknown>;
  readonly onAttached: (attached: boolean) => void;
  readonly onViolation: (violation: Violation) => void;
  readonly onError: (error: unknown) => void;
}

interface Session {
  readonly epoch: number;
  outputSeq: number;
  reportSeq: number;
  lastHeard: number;
  lastReport: number;
  broken: boolean;
}

/** Connects a simulated world to the centre, over the same socket protocol as real equipment. */
export class FieldClient {
  private readonly socket: Socket<FieldServerEvents, FieldClientEvents>;
  private readonly running: Promise<void>;
  private session?: Session;
  private stopped = false;
  private hasNews = false;
  private storedCabs = '';
  private wake?: () => void;

  constructor(
    private readonly world: World,
    private readonly options: FieldClientOptions,
  ) {
    const { origin, token } = options;
    this.socket = io(origin + FIELD_NAMESPACE, {
      transports: ['websocket'],
      auth: { token },
      forceNew: true,
      autoConnect: false,
      reconnection: false,
      timeout: FIELD_SILENCE_MS,
    });
    this.socket.on('outputs', (message) => this.receive(message));
    this.running = this.run();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.wake?.();
    await this.running;
    this.socket.disconnect();
  }

  private async run(): Promise<void> {
    while (!this.stopped) {
      try {
        await this.work(await this.attach());
      } catch (error) {
        this.options.onError(error);
        this.session = undefined;
        this.world.freeze();
        this.options.onAttached(false);
        this.socket.disconnect();
        await sleep(RETRY_MS);
      }
    }
  }

  private attach(): Promise<Session> {
    const { socket, world } = this;
    // Socket.IO would deliver these on connecting, out of their time.
    socket.sendBuffer = [];
    socket.connect();
    return new Promise((resolve, reject) => {
      socket
        .timeout(FIELD_SILENCE_MS)
        .emit('attach', { area: world.line.area }, (error: Error | null, answer) => {
          if (error || 'status' in answer) {
            reject(error ?? new Error(JSON.stringify(answer)));
            return;
          }
          // In the callback itself: after an `await`, the next outputs could already have come and gone.
          const now = Date.now();
          world.links.receive(answer.outputs, this.options.clock.now());
          this.session = {
            epoch: answer.epoch,
            outputSeq: 0,
            reportSeq: 0,
            lastHeard: now,
            lastReport: now,
            broken: false,
          };
          resolve(this.session);
        });
    });
  }

  private async work(session: Session): Promise<void> {
    const { world, options } = this;
    this.advance();
    await this.signOn();
    await this.report(session, world.links.everything());
    options.onAttached(true);
    while (!this.stopped) {
      await this.nextTick();
      if (session.broken) throw new Error('An output of the centre was missed.');
      if (Date.now() - session.lastHeard > FIELD_SILENCE_MS) throw new Error('The centre is silent.');
      const { announcements, violations } = this.advance();
      violations.forEach(options.onViolation);
      const disturbances = world.disturbances.count;
      await this.report(session, world.links.takeNews(announcements));
      world.disturbances.noteReported(disturbances);
      world.transmit();
      // A fast clock would otherwise leave the trains' reports ever further behind.
      if (options.clock.rate > 1) await options.link.drained();
    }
  }

  private advance(): TrafficEvents {
    const { clock, schedule, changes } = this.options;
    const now = clock.now();
    clock.noteSimulated(now);
    return this.world.advanceTo(now, schedule(), changes());
  }

  /** The trains speak first: a centre that has its field back takes a train that it has not heard for silent. */
  private async signOn(): Promise<void> {
    const { link } = this.options;
    this.world.transmit();
    for (let waitedMs = 0; !link.isSettled && waitedMs < SIGN_ON_MS; waitedMs += SIGN_ON_POLL_MS) {
      await sleep(SIGN_ON_POLL_MS);
      this.world.transmit();
    }
    await link.drained();
  }

  private async report(session: Session, news: News): Promise<void> {
    const isNews = Object.keys(news.indications).length + news.trains.length + news.lost.length > 0;
    const cabs = this.world.cabStates();
    if (isNews || cabs !== this.storedCabs) await this.options.store(this.world.save());
    this.storedCabs = cabs;
    if (!isNews && Math.abs(Date.now() - session.lastReport) < FIELD_HEARTBEAT_MS - TICK_MS) return;
    session.lastReport = Date.now();
    const report = { epoch: session.epoch, seq: ++session.reportSeq, ...news };
    const answer = (await this.socket
      .timeout(FIELD_SILENCE_MS)
      .emitWithAck('report', report)) as ReportAnswer;
    if (answer.status !== 'accepted') throw new Error(JSON.stringify(answer));
  }

  private receive({ epoch, seq, outputs }: Outputs): void {
    const { session } = this;
    if (session?.epoch !== epoch || seq <= session.outputSeq) return;
    session.broken ||= seq !== session.outputSeq + 1;
    session.outputSeq = seq;
    session.lastHeard = Date.now();
    if (!session.broken) this.world.links.receive(outputs, this.options.clock.now());
    this.hasNews = true;
    this.wake?.();
  }

  /** Comes early when there are outputs to answer. */
  private async nextTick(): Promise<void> {
    if (!this.hasNews) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, this.options.clock.periodOf(TICK_MS));
      });
      clearTimeout(timer);
    }
    this.hasNews = false;
  }
}

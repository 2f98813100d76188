import { admit, isOrder } from '../area/admission';
import { Area, type AreaEvent, type Input, type Step } from '../area/area';
import { unheardOf } from '../area/orders';
import type { Line, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { pick, stationOf, type Controls } from '../protocol/controls';
import { FIELD_SILENCE_MS, type Announcement } from '../protocol/field';
import type { Verdict } from '../protocol/outcome';
import { Yard } from './yard';

/** An order and its echo take a round or two; far more means that the rules and the yard are at odds. */
const MAX_EXCHANGES = 100;

/** An area's real rules wired to a simulated yard, in virtual time, with no server between them. */
export class Bench {
  readonly area: Area;
  /** The PdS whose link is cut, and when each side will notice; Infinity once they have. */
  private readonly cutLinks = new Map<string, number>();
  private commandCount = 0;

  constructor(
    readonly line: Line,
    public now = 0,
    private readonly onStep?: (input: Input, step: Step, now: number) => void,
    readonly yard = new Yard(line),
  ) {
    this.area = new Area(line);
    this.step({ type: 'area.start' });
    this.report(this.yard.indications(), []);
    this.exchange();
  }

  /** The command needs no id. */
  command(actor: Actor, message: Readonly<Record<string, unknown>>): Verdict {
    const serial = String(++this.commandCount);
    const order = admit(this.line, actor, { id: serial, ...message });
    if (!isOrder(order)) return order;
    const invalid = unheardOf(this.area.state, order);
    if (invalid) return invalid;
    const nonce = { token: `token-${serial}`, code: serial.padStart(4, '0') };
    const { verdict } = this.step({ type: 'command', order, nonce });
    this.exchange();
    return verdict;
  }

  event(event: AreaEvent): void {
    this.step(event);
    this.exchange();
  }

  /** Passes on what has changed in the yard, and the centre's answers, until neither has more to say. */
  exchange(trains: readonly Announcement[] = []): void {
    for (let round = 0; this.report(this.yard.takeChanges(), round === 0 ? trains : []); round++) {
      if (round > MAX_EXCHANGES) throw new Error('Invariant broken: the rules and the yard do not settle');
    }
  }

  /** Lets time pass, stopping at every deadline on the way. */
  advanceTo(time: number, onStop?: () => void): void {
    for (;;) {
      const next = Math.min(this.nextFieldChange(), this.area.nextDeadline);
      if (next > time) break;
      this.now = Math.max(this.now, next);
      this.yard.advance(this.now);
      this.noticeSilence();
      if (this.area.nextDeadline <= this.now) this.step({ type: 'clock.due' });
      this.exchange();
      onStop?.();
    }
    this.now = time;
  }

  /** Lets time pass until no point or barrier is moving, and every cut link has been noticed. */
  settle(onStop?: () => void): void {
    this.exchange();
    while (this.nextFieldChange() < Infinity) this.advanceTo(this.nextFieldChange(), onStop);
  }

  /** A link is `cut` until both sides have noticed, and then `silent`. */
  linkOf({ code }: Station): 'live' | 'cut' | 'silent' {
    const noticedAt = this.cutLinks.get(code);
    if (noticedAt === undefined) return 'live';
    return noticedAt === Infinity ? 'silent' : 'cut';
  }

  isCut({ code }: Station): boolean {
    return this.cutLinks.has(code);
  }

  cutLink({ code }: Station): void {
    if (!this.cutLinks.has(code)) this.cutLinks.set(code, this.now + FIELD_SILENCE_MS);
  }

  /** Both sides say everything afresh, as they do on attaching. */
  restoreLink({ code }: Station): void {
    if (!this.cutLinks.delete(code)) return;
    const prefix = `${code}/`;
    const outputs: Controls = {};
    for (const [key, value] of this.area.outputs) if (key.startsWith(prefix)) outputs[key] = value;
    this.yard.receive(outputs, this.now);
    this.report(this.yard.indications(prefix), []);
    this.exchange();
  }

  private nextFieldChange(): number {
    return Math.min(this.yard.nextChange, ...this.cutLinks.values());
  }

  private noticeSilence(): void {
    for (const [code, time] of this.cutLinks) {
      const station = this.line.stations.get(code);
      if (!station || time > this.now) continue;
      this.cutLinks.set(code, Infinity);
      this.yard.fallSilent(station);
      this.step({ type: 'field.lost', stations: [code] });
    }
  }

  private report(values: Controls, trains: readonly Announcement[]): boolean {
    const indications = this.overLiveLinks(values);
    if (Object.keys(indications).length === 0 && trains.length === 0) return false;
    this.step({ type: 'field.report', indications, trains });
    return true;
  }

  private step(input: Input): Step {
    const step = this.area.step(input, this.now);
    this.onStep?.(input, step, this.now);
    this.yard.receive(this.overLiveLinks(step.outputs), this.now);
    return step;
  }

  private overLiveLinks(values: Controls): Controls {
    return this.cutLinks.size === 0 ? values : pick(values, (key) => !this.cutLinks.has(stationOf(key)));
  }
}

import { noteRecordEvent } from '../alarms/record';
import { adoptPlan, noteHeld, type HeldEvent, type PlanEvent } from '../dispatch/plan';
import { present, stationByCode } from '../line/graph';
import type { Circuit, Line, Station } from '../line/model';
import { restateMessage } from '../messages/store';
import { countRecording } from '../procedures/recordings';
import { remindAutomatically } from '../messages/chasing';
import type { Controls } from '../protocol/controls';
import type { Disturbance } from '../protocol/disturbances';
import type { ExerciseEvent } from '../protocol/exercise-events';
import type { Announcement } from '../protocol/field';
import type { Verdict } from '../protocol/outcome';
import type { RecordEvent } from '../protocol/proof';
import type { VoiceAttach } from '../protocol/voice';
import { setClockRate } from '../rules/clock-rate';
import { AreaState, CENTRE, type Inner } from '../rules/state';
import { notePresent, type PresentEvent } from '../shifts/duty';
import { indicationsOf, type Indication } from '../stations/indications';
import { askToConfirm, type Nonce } from './confirmations';
import { CONTRIBUTIONS, FEATURES } from './features';
import { carryOut, objectionsTo, type Order } from './orders';
import { Projection } from './projection';
import { Settler } from './settler';

/** What happens to an area without anyone's commanding it. It is recorded in this form. */
export type AreaEvent =
  /** Comes first, whether the area is new or restored: nothing is known of the field until it reports. */
  | { readonly type: 'area.start' }
  | {
      readonly type: 'field.report';
      readonly indications: Controls;
      readonly trains: readonly Announcement[];
    }
  | { readonly type: 'field.lost'; readonly stations: readonly string[] }
  | { readonly type: 'clock.due' }
  | { readonly type: 'clock.set'; readonly rate: number }
  | { readonly type: 'area.close' }
  | { readonly type: 'message.reminder' | 'message.carry'; readonly message: string }
  | { readonly type: 'cab.take' | 'cab.release'; readonly train: string }
  | Disturbance
  | ExerciseEvent
  | VoiceAttach
  | RecordEvent
  | PlanEvent
  | HeldEvent
  | PresentEvent
  | {
      readonly type: 'timetable.load';
      readonly source: string;
      readonly hash: string;
      readonly offsetMs: number;
    };

export type Input = AreaEvent | { readonly type: 'command'; readonly order: Order; readonly nonce: Nonce };

export interface Step {
  readonly verdict: Verdict;
  /** Each holds only what changed. */
  readonly changes: Controls;
  readonly inner: Inner;
  readonly outputs: Controls;
}

const ACCEPTED: Verdict = { status: 'accepted', reasons: [], result: {} };

/** The rules of one line. Given the same inputs and times, it always takes the same steps. */
export class Area {
  readonly state: AreaState;
  readonly indications: ReadonlyMap<string, Indication>;
  private readonly indicationsAt: ReadonlyMap<Station, Indication[]>;
  private readonly projection: Projection;
  private readonly settler = new Settler(FEATURES);

  constructor(
    readonly line: Line,
    saved?: { controls: Controls; inner: Inner },
  ) {
    this.state = new AreaState(line, CONTRIBUTIONS, saved?.inner);
    this.indicationsAt = new Map(
      [...line.stations.values()].map((station) => [station, indicationsOf(station)]),
    );
    this.indications = new Map([...this.indicationsAt.values()].flat().map((each) => [each.key, each]));
    this.projection = new Projection(line, FEATURES, saved?.controls);
    this.state.controls = this.projection.controls;
  }

  get controls(): ReadonlyMap<string, string> {
    return this.projection.controls;
  }

  /** What the field is to do. Complete from the first step on. */
  get outputs(): ReadonlyMap<string, string> {
    return this.projection.outputs;
  }

  /** When a `clock.due` is next needed; Infinity if nothing is pending. */
  get nextDeadline(): number {
    return Math.min(...this.state.wakeUps.values());
  }

  step(input: Input, now: number): Step {
    const { state } = this;
    state.now = now;
    let verdict = ACCEPTED;
    if (input.type === 'command') verdict = this.decide(input.order, input.nonce);
    else this.apply(input);
    this.settler.settle(state);
    const { changes, outputs } = this.projection.refresh(state);
    return { verdict, changes, outputs, inner: state.takeChanges() };
  }

  private decide(order: Order, nonce: Nonce): Verdict {
    const { state } = this;
    const { command, actor, args } = order;
    const reasons = objectionsTo(state, order);
    if (reasons.length > 0) return { status: 'refused', reasons, result: {} };
    if (command.confirmation)
      return { status: 'confirm', reasons, result: askToConfirm(state, order, nonce) };
    carryOut(state, order);
    const request = { state, actor, ...args };
    const [notice, result] = [command.notice?.(request), command.result?.(request)];
    if (!notice && !result) return ACCEPTED;
    return { ...ACCEPTED, result: { ...result, ...(notice && { notice }) } };
  }

  private apply(event: AreaEvent): void {
    const { state, line } = this;
    switch (event.type) {
      case 'area.start':
        for (const station of line.stations.values()) this.loseField(station);
        for (const { knownTrains } of FEATURES)
          for (const number of knownTrains?.(state) ?? []) state.unsettled.add(number);
        state.unsettled.add(CENTRE);
        return;
      case 'field.lost':
        for (const code of event.stations) this.loseField(stationByCode(line, code));
        return;
      case 'field.report': {
        this.report(event.indications, event.trains);
        return;
      }
      case 'clock.due':
        for (const [watcher, time] of state.wakeUps) if (time <= state.now) state.unsettled.add(watcher);
        return;
      case 'clock.set':
        setClockRate(state, event.rate);
        return;
      case 'dispatch.plan':
        adoptPlan(state, event);
        return;
      case 'dispatch.held':
        noteHeld(state, event);
        return;
      case 'shift.present':
        notePresent(state, event);
        return;
      case 'voice.attach':
        countRecording(state);
        return;
      case 'message.carry':
        restateMessage(state, event.message);
        return;
      case 'message.reminder':
        remindAutomatically(state, event.message);
        return;
      case 'record.alarm':
      case 'record.clear':
      case 'record.accept':
        noteRecordEvent(state, event);
        return;
      case 'area.close':
      case 'timetable.load':
      case 'cab.take':
      case 'cab.release':
      case 'field.fault':
      case 'field.repair':
      case 'fault.inject':
      case 'fault.withdraw':
      case 'delay.inject':
      case 'exercise.load':
      case 'exercise.start':
      case 'exercise.step':
      case 'exercise.hint':
      case 'exercise.end':
        return;
    }
  }

  private loseField(station: Station): void {
    for (const { write } of this.indicationsAt.get(station) ?? []) write(this.state, 'unknown');
    this.state.unsettled.add(station);
  }

  private report(values: Controls, trains: readonly Announcement[]): void {
    const circuits: Circuit[] = [];
    for (const [key, value] of Object.entries(values)) {
      const { write, circuit } = present(this.indications.get(key), `indication ${key}`);
      write(this.state, value);
      if (circuit) circuits.push(circuit);
    }
    for (const { onReport } of FEATURES) onReport?.(this.state, circuits, trains);
  }
}

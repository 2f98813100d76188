import type { Input, Step } from '../area/area';
import { Dispatcher } from '../dispatch/dispatcher';
import type { Proposal } from '../dispatch/proposal';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { Disturbance } from '../protocol/disturbances';
import { EXERCISE_LOAD } from '../protocol/exercise-events';
import { isMachine } from '../protocol/voice';
import { runningChanges } from '../running/changes';
import { Bench } from '../simulator/bench';
import { radioTo } from '../simulator/bench-radio';
import { setFault } from '../simulator/field-faults';
import type { Radio } from '../simulator/radio';
import { StandIn } from '../simulator/stand-in';
import { isAllowed } from '../simulator/stand-in-answers';
import { dispatchOn } from '../simulator/stand-in-dispatch';
import { World } from '../simulator/world';
import { offsetFor, Schedule } from '../timetable/schedule';
import type { ExerciseFile } from './exercise-file';
import type { Move } from './model';
import { Player } from './player';
import { Progress, type Happening } from './progress';
import { cuesOf, leftAlone } from './script';

const TICK_MS = 1000;
/** Any day will do, since an exercise's trains run on all. */
const EPOCH = Date.parse('2026-01-14T12:00:00Z');
/** Enough for the automatic working to have set all that it will before the start. */
const ROUNDS_BEFORE_LOADING = 3;

/** An exercise played in virtual time, with the rules, simulator, automatic working and script of a server. */
export class Rehearsal {
  readonly progress: Progress;
  readonly record: Happening[] = [];
  readonly player: Player;
  private readonly world: World;
  private readonly bench: Bench;
  private readonly schedule: Schedule;
  private readonly standIn: StandIn;
  private readonly dispatcher: Dispatcher;

  constructor({ exercise, line, timetable, start }: ExerciseFile, moves: readonly Move[]) {
    this.progress = new Progress(exercise);
    this.player = new Player(moves);
    // The world needs a radio, the radio a bench, and the bench the world's yard.
    const radio = {} as Radio;
    this.world = new World(line, undefined, radio);
    this.bench = new Bench(line, EPOCH, (input, step, now) => this.note(input, step, now), this.world.yard);
    Object.assign(radio, radioTo(this.bench, []));
    this.schedule = new Schedule(
      line,
      timetable,
      offsetFor(line, timetable, { time: start }, EPOCH),
      exercise.id,
    );
    this.bench.area.state.schedule = this.schedule;
    this.standIn = new StandIn(({ code }) => !!this.progress.launcher && leftAlone(exercise).includes(code));
    this.dispatcher = new Dispatcher({ mode: 'auto', standIn: this.standIn.actorAt });
  }

  /** In a server, either the script or the automatic working may be the first to act. */
  play(isScriptFirst = false): this {
    const { bench, progress, player } = this;
    const { role, station } = progress.exercise.trainee;
    const trainee: Actor = { id: 'trainee', name: 'trainee', role, ...(station && { stations: [station] }) };
    this.simulate();
    for (let round = 0; round < ROUNDS_BEFORE_LOADING && !isScriptFirst; round++) this.automate();
    bench.event({ type: EXERCISE_LOAD, exercise: progress.exercise });
    this.direct();
    bench.event({ type: 'exercise.start' });
    while (!progress.end) {
      bench.advanceTo(bench.now + TICK_MS);
      this.simulate();
      this.automate();
      const move = player.next(progress, bench.now);
      if (move) this.give({ actor: trainee, command: move.give });
      this.direct();
    }
    return this;
  }

  private simulate(): void {
    const { bench, world, schedule } = this;
    const { announcements } = world.advanceTo(bench.now, schedule, runningChanges(bench.area.state));
    bench.exchange(announcements);
    world.transmit();
  }

  private automate(): void {
    const { bench, schedule, standIn } = this;
    const { area, now } = bench;
    dispatchOn(bench, this.dispatcher, schedule.journeysAround(now, runningChanges(area.state)));
    for (const proposal of [...standIn.proposals(area.state, now), ...standIn.answers(area, now)])
      this.give(proposal);
  }

  /** Until the script has nothing more to do at this moment. */
  private direct(): void {
    const { bench, progress } = this;
    const isFollowed = cuesOf(progress, bench.now, () => false).some((cue) => {
      if ('proposal' in cue) return isAllowed(bench.area, cue.proposal) && this.give(cue.proposal);
      if (cue.effect && !this.cause(cue.effect)) return false;
      bench.event(cue.event);
      return true;
    });
    if (isFollowed) this.direct();
  }

  /** The bench, and not the world, has the links to the centre. */
  private cause(effect: Disturbance): boolean {
    if ('train' in effect) return this.world.disturbances.apply(effect) === undefined;
    setFault(this.bench, effect, effect.type === 'field.fault');
    return true;
  }

  private give({ actor, command }: Proposal): boolean {
    const { status, result } = this.bench.command(actor, command);
    if (status === 'accepted' && !isMachine(actor)) this.dispatcher.reconsider();
    const { token, code } = result;
    if (token === undefined) return status === 'accepted';
    return this.give({ actor, command: { type: 'command.confirm', token, ...(code && { code }) } });
  }

  private note(input: Input, { verdict, changes }: Step, now: number): void {
    const seq = this.record.length + 1;
    const { actor, wire: command } = input.type === 'command' ? input.order : { actor: SYSTEM, wire: input };
    const entry = {
      seq,
      time: new Date(now).toISOString(),
      actor,
      command,
      outcome: { ...verdict, seq },
      changes,
    };
    this.record.push(entry);
    this.progress.apply(entry);
  }
}

import { coversStation, type Actor } from '../protocol/actor';
import { EXERCISE_LOAD, isExerciseEvent, type Ending, type ExerciseEvent } from '../protocol/exercise-events';
import type { AttemptSummary, Trainee } from '../protocol/exercises';
import type { Reason } from '../protocol/outcome';
import type { Entry } from '../protocol/record';
import { isMachine } from '../protocol/voice';
import type { Exercise, Objective, ScriptStep, Trigger } from './model';
import { holds, matches } from './triggers';

/** What marking reads of an entry. */
export type Happening = Pick<Entry, 'seq' | 'time' | 'actor' | 'command' | 'outcome' | 'changes'>;

export interface Moment {
  readonly seq: number;
  readonly time: number;
}

export interface Refusal extends Moment {
  readonly type: string;
  readonly reason: Reason;
}

/** A slip in confirming, and what the console sends by itself, are no errors of regulation. */
const FREE_REASONS = [
  'wrong-code',
  'nothing-to-confirm',
  'not-your-command',
  'situation-changed',
  'not-on-duty',
];
const FREE_COMMANDS = ['message.receive', 'command.cancel'];

export function isTrainee({ role, station }: Trainee, actor: Actor): boolean {
  return actor.role === role && !isMachine(actor) && (!station || coversStation(actor, station));
}

export function exerciseIn(entries: readonly Happening[]): Exercise | undefined {
  return entries.find(({ command }) => command.type === EXERCISE_LOAD)?.command.exercise as
    Exercise | undefined;
}

/** How far an attempt has come. It knows only the exercise and the entries that it is given, from the first on. */
export class Progress {
  readonly controls = new Map<string, string>();
  /** By id: the steps taken, the objectives done, in time or not, and the penalties incurred. */
  readonly happened = new Map<string, Moment>();
  /** The objectives that can no longer earn their points. */
  readonly lapsed = new Map<string, Moment>();
  readonly hints = new Map<string, Moment>();
  readonly refusals: Refusal[] = [];
  /** When the trigger of each step first held, and the steps whose colleague's command has been given. */
  readonly armed = new Map<string, number>();
  readonly given = new Set<string>();
  /** Their names, by id. */
  readonly players = new Map<string, string>();
  launcher?: Actor;
  start?: Moment;
  end?: Moment & { readonly ending: Ending };
  seq = 0;
  /** Who last set the clock, and to what. */
  clock?: { readonly seq: number; readonly rate: number; readonly by: Actor };
  private readonly drafts = new Map<string, Happening['command']>();
  private readonly unconfirmed = new Map<unknown, Happening['command']>();

  constructor(readonly exercise: Exercise) {}

  get phase(): AttemptSummary['phase'] {
    return this.end ? 'ended' : this.start ? 'running' : 'briefing';
  }

  get deadline(): number {
    return (this.start?.time ?? Infinity) + this.exercise.timeLimitMs;
  }

  apply(entry: Happening): void {
    const { seq, actor, command, changes } = entry;
    this.seq = seq;
    if (command.type === 'clock.set') this.clock = { seq, rate: Number(command.rate), by: actor };
    if (this.end) return;
    const now = { seq, time: Date.parse(entry.time) };
    if (isExerciseEvent(command)) this.noteEvent(command, actor, now);
    const counts = this.launcher !== undefined && now.time <= this.deadline;
    if (counts) this.noteLapses(now);
    if (counts && 'id' in entry.command) this.noteCommand(entry, now);
    for (const key in changes) this.controls.set(key, changes[key] ?? '');
    if (counts) while (this.noteStates(now)) this.noteLapses(now);
  }

  private noteEvent(event: ExerciseEvent, actor: Actor, now: Moment): void {
    if (event.type === EXERCISE_LOAD) this.launcher ??= actor;
    if (event.type === 'exercise.start') this.start ??= now;
    if (event.type === 'exercise.step' && !this.happened.has(event.step)) this.happened.set(event.step, now);
    if (event.type === 'exercise.hint' && !this.hints.has(event.objective))
      this.hints.set(event.objective, now);
    if (event.type === 'exercise.end') this.end = { ...now, ending: event.ending };
  }

  private noteLapses(now: Moment): void {
    for (const objective of this.exercise.objectives) {
      const { id, before = [] } = objective;
      if (this.happened.has(id) || this.lapsed.has(id)) continue;
      if (now.time > this.dueTime(objective) || before.some((other) => this.happened.has(other)))
        this.lapsed.set(id, now);
    }
  }

  private dueTime({ withinMs = Infinity, after = [] }: Objective): number {
    const times = [this.start, ...after.map((id) => this.happened.get(id))];
    return Math.max(...times.map((moment) => moment?.time ?? Infinity)) + withinMs;
  }

  /** A command counts at the entry that confirms it, and a message at the one that sends it. */
  private deedIn({ command, outcome: { status, result } }: Happening): Happening['command'] {
    if (status === 'confirm') this.unconfirmed.set(result.token, command);
    if (command.type === 'command.confirm') return this.unconfirmed.get(command.token) ?? command;
    if (command.type === 'message.forward') return this.drafts.get(String(command.message)) ?? command;
    if (command.draft !== 'yes' || result.message === undefined) return command;
    this.drafts.set(result.message, command);
    return { type: 'draft' };
  }

  private noteCommand(entry: Happening, now: Moment): void {
    const { actor, outcome } = entry;
    const { status, reasons } = outcome;
    const command = this.deedIn(entry);
    if (status === 'accepted') this.noteColleague(actor, command);
    if (!isTrainee(this.exercise.trainee, actor) || FREE_COMMANDS.includes(command.type)) return;
    this.players.set(actor.id, actor.name);
    const isMet = (trigger: Trigger): boolean =>
      (trigger.command ?? []).some((pattern) => matches(pattern, command)) && holds(trigger, this);
    const { penalties, objectives, script } = this.exercise;
    if (status === 'accepted') {
      for (const { id } of script.filter(isMet)) if (!this.armed.has(id)) this.armed.set(id, now.time);
      this.note([...penalties.filter(isMet), ...objectives.filter((each) => isMet(loosely(each)))], now);
      this.noteLapses(now);
    }
    const reason = reasons.find(({ code }) => !FREE_REASONS.includes(code));
    if (status !== 'refused' || !reason) return;
    const attempts = penalties.filter((penalty) => penalty.attempted && isMet(penalty));
    if (!this.note(attempts, now)) this.refusals.push({ ...now, type: command.type, reason });
  }

  /** Whoever gives it, the simulated colleague or a person in that role. */
  private noteColleague(actor: Actor, command: Happening['command']): void {
    const step = this.exercise.script.find(({ id, colleague }) => {
      if (colleague?.role !== actor.role || !this.armed.has(id) || this.given.has(id)) return false;
      const { type, ...fields } = colleague.command;
      const params = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, [value]]));
      return matches({ type, params }, command);
    });
    if (step) this.given.add(step.id);
  }

  /** Whether anything new has happened, on which more may depend. */
  private noteStates(now: Moment): boolean {
    const { script, objectives, penalties } = this.exercise;
    const isMet = (trigger: Trigger): boolean => !trigger.command && holds(trigger, this);
    const isDue = (step: ScriptStep): boolean => (step.isSetup || this.start !== undefined) && isMet(step);
    for (const step of script) if (!this.armed.has(step.id) && isDue(step)) this.armed.set(step.id, now.time);
    if (!this.start) return false;
    return this.note([...penalties.filter(isMet), ...objectives.filter((each) => isMet(loosely(each)))], now);
  }

  private note(items: readonly { id: string }[], now: Moment): boolean {
    const fresh = items.filter(({ id }) => !this.happened.has(id));
    for (const { id } of fresh) this.happened.set(id, now);
    return fresh.length > 0;
  }
}

/** An objective that comes too late earns nothing, but is done: what follows it can still be earned. */
function loosely(objective: Objective): Trigger {
  return { ...objective, before: undefined };
}

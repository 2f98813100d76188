import type { Proposal } from '../dispatch/proposal';
import type { Actor, Role } from '../protocol/actor';
import type { Disturbance } from '../protocol/disturbances';
import type { ExerciseEvent } from '../protocol/exercise-events';
import type { Colleague, Exercise, ScriptStep, Timed } from './model';
import type { Progress } from './progress';

/** What is to be done next. An effect that cannot be had yet, such as a fault of a train to come, is tried again. */
export type Cue =
  { readonly proposal: Proposal } | { readonly event: ExerciseEvent; readonly effect?: Disturbance };

/** Whether a person has that role at that PdS, or anywhere if the command names none. */
export type IsHeld = (role: Role, station: string | undefined) => boolean;

const COLLEAGUE_NAMES: Partial<Record<Role, string>> = { dco: 'DCO', dm: 'DM', roc: 'ROC', dci: 'DCI' };

/** The script's turn: it depends only on the record and the time, so it goes on after a restart where it was. */
export function cuesOf(progress: Progress, now: number, isHeld: IsHeld): Cue[] {
  const { exercise, happened, lapsed, given, end, deadline } = progress;
  if (end) return [];
  if (now >= deadline) return [{ event: { type: 'exercise.end', ending: 'time' } }];
  if (exercise.objectives.every(({ id }) => happened.has(id) || lapsed.has(id)))
    return [{ event: { type: 'exercise.end', ending: 'completed' } }];
  return dueSteps(progress, now).flatMap(({ id, colleague, effect, from, says }): Cue[] => {
    if (!colleague || given.has(id))
      return [{ event: { type: 'exercise.step', step: id, ...(says && { from, says }) }, effect }];
    if (stepsAside(exercise, colleague, isHeld)) return [];
    return [{ proposal: { actor: actorOf(colleague), command: colleague.command } }];
  });
}

/** The commands that the script is waiting for from the people whom its colleagues have made way for. */
export function leftToPeople(progress: Progress, now: number, isHeld: IsHeld): Colleague[] {
  return dueSteps(progress, now).flatMap(({ id, colleague }) =>
    colleague && !progress.given.has(id) && stepsAside(progress.exercise, colleague, isHeld) ? colleague : [],
  );
}

function dueSteps(progress: Progress, now: number): ScriptStep[] {
  const { exercise, happened, armed, given, end } = progress;
  const isDue = (step: ScriptStep): boolean =>
    given.has(step.id) ||
    (now >= dueTime(step, armed.get(step.id), progress) && !step.before?.some((id) => happened.has(id)));
  return end ? [] : exercise.script.filter((step) => !happened.has(step.id) && isDue(step));
}

export function dueTime({ atMs, waitMs = 0 }: Timed, armedAt = Infinity, { start }: Progress): number {
  return Math.max(armedAt + waitMs, atMs === undefined ? -Infinity : (start?.time ?? Infinity) + atMs);
}

/** The PdS where the stand-in DM must do nothing, whether or not anyone is connected. */
export function leftAlone({ trainee, unattended }: Exercise): string[] {
  return [...unattended, ...(trainee.station ? [trainee.station] : [])];
}

/** In the trainee's own post, the colleague is the one who had it before, and makes way for nobody. */
function stepsAside(
  { trainee }: Exercise,
  { role, command: { station } }: Colleague,
  isHeld: IsHeld,
): boolean {
  return !(trainee.role === role && (trainee.station ?? station) === station) && isHeld(role, station);
}

function actorOf({ role, command: { station } }: Colleague): Actor {
  const name = `simulated ${COLLEAGUE_NAMES[role] ?? role}`;
  return { id: `simulated-${role}`, name, role, ...(role === 'dm' && station && { stations: [station] }) };
}

import { admit, isOrder } from '../area/admission';
import { COMMANDS } from '../area/commands';
import { FEATURES } from '../area/features';
import type { Line } from '../line/model';
import type { Path, Problem } from '../line/yaml-source';
import type { Role } from '../protocol/actor';
import type { Disturbance } from '../protocol/disturbances';
import { TRAIN_PREFIX } from '../protocol/onboard';
import { Bench } from '../simulator/bench';
import { missingFor } from '../simulator/field-faults';
import { REFUSALS, type CommandFields, type CommandPattern, type Exercise } from './model';
import type { Mistake, Move, Trigger } from './model';

const TRAIN_KINDS = FEATURES.flatMap(({ trainControls = {}, trainAlarms = [] }) => [
  ...Object.keys(trainControls),
  ...trainAlarms.map(({ kind }) => `alarm/${kind}`),
]);

/** What a well-formed exercise names that does not exist, and the objectives that would be met without the trainee. */
export function inconsistencies(
  exercise: Exercise,
  mistakes: readonly Mistake[],
  line: Line,
  trains: readonly string[],
): Problem[] {
  const { script, objectives, penalties, solution, trainee, unattended } = exercise;
  const bench = new Bench(line);
  const problems: Problem[] = [];
  const report = (path: Path, messages: readonly string[]): void =>
    void problems.push(...messages.map((message) => ({ path, message })));
  const ids = [...script, ...objectives, ...penalties].map(({ id }) => id);
  const unknownIds = (named: readonly string[] = []): string[] =>
    named.filter((id) => !ids.includes(id)).map((id) => `no step, objective or penalty has the id "${id}"`);
  const unknownStations = (codes: readonly string[]): string[] =>
    codes.filter((code) => !line.stations.has(code)).map((code) => `${line.area} has no PdS "${code}"`);

  function checkTrigger(path: Path, trigger: Trigger): void {
    for (const key of ['after', 'before'] as const) report([...path, key], unknownIds(trigger[key]));
    for (const key of ['when', 'unless'] as const) {
      for (const control of Object.keys(trigger[key] ?? {}))
        if (!isControl(bench, control)) report([...path, key, control], ['is not a control of this line']);
    }
    for (const pattern of trigger.command ?? [])
      report([...path, 'command'], patternProblems(line, pattern, trainee.role));
  }

  function checkMoves(path: Path, moves: readonly Move[]): void {
    for (const [index, move] of moves.entries()) {
      checkTrigger([...path, index], move);
      report([...path, index, 'give'], commandProblems(line, trainee.role, move.give));
    }
  }

  report(['trainee'], unknownStations(trainee.station ? [trainee.station] : []));
  report(['unattended'], unknownStations(unattended));
  const seen = new Set([REFUSALS]);
  for (const [list, items] of Object.entries({ script, objectives, penalties })) {
    for (const [index, item] of items.entries()) {
      if (seen.has(item.id)) report([list, index, 'id'], [`"${item.id}" is already taken`]);
      seen.add(item.id);
      checkTrigger([list, index], item);
      if (precedents(exercise, item).has(item.id)) report([list, index, 'after'], ['comes after itself']);
    }
  }
  for (const [index, { colleague, effect }] of script.entries()) {
    if (colleague)
      report(['script', index, colleague.role], commandProblems(line, colleague.role, colleague.command));
    if (effect) report(['script', index], effectProblems(bench, effect, trains));
  }
  const deeds = [...script, ...objectives].filter(({ command }) => command);
  for (const [index, objective] of objectives.entries()) {
    report(['objectives', index, 'shownAfter'], unknownIds(objective.shownAfter));
    const earlier = precedents(exercise, objective);
    if (!objective.command && !deeds.some(({ id }) => earlier.has(id)))
      report(
        ['objectives', index],
        ['must come "after" one with a "command", or the automatic working could earn it'],
      );
  }
  checkMoves(['solution'], solution);
  for (const [index, { moves, loses }] of mistakes.entries()) {
    checkMoves(['mistakes', index, 'moves'], moves);
    report(['mistakes', index, 'loses'], unknownIds(loses.filter((id) => id !== REFUSALS)));
  }
  return problems;
}

/** All that must happen first, however indirectly. */
function precedents({ script, objectives, penalties }: Exercise, { after }: Trigger): Set<string> {
  const found = new Set(after);
  const items = [...script, ...objectives, ...penalties];
  for (const id of found)
    for (const earlier of items.find((item) => item.id === id)?.after ?? []) found.add(earlier);
  return found;
}

function isControl({ area }: Bench, key: string): boolean {
  const [owner, , ...kind] = key.split('/');
  return owner === TRAIN_PREFIX ? TRAIN_KINDS.includes(kind.join('/')) : area.controls.has(key);
}

function commandProblems(line: Line, role: Role, command: CommandFields): string[] {
  const order = admit(line, { id: role, name: role, role }, { id: 'trial', ...command });
  return isOrder(order) ? [] : order.reasons.map(({ message }) => message);
}

function patternProblems(line: Line, { type, params }: CommandPattern, role: Role): string[] {
  const command = COMMANDS.get(type);
  if (!command?.roles.includes(role)) return [`${type} is not a command of the trainee's role`];
  const stations = (params.station ?? [...line.stations.keys()]).map((code) => line.stations.get(code));
  return Object.entries(command.params).flatMap(([name, { find, schema, noun }]) =>
    (params[name] ?? [])
      .filter(
        (value) =>
          !schema.safeParse(value).success || stations.every((at) => find(value, line, at) === undefined),
      )
      .map((value) => `there is no ${noun.en} "${value}"`),
  );
}

function effectProblems(bench: Bench, effect: Disturbance, trains: readonly string[]): string[] {
  if (!('train' in effect)) return [missingFor(bench, effect)?.en ?? []].flat();
  const place = 'place' in effect ? effect.place : undefined;
  if (place !== undefined && !bench.line.places.has(place)) return [`the line has no place "${place}"`];
  return trains.includes(effect.train) ? [] : [`train ${effect.train} is not among the trains`];
}

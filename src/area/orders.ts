import type { Line, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { reason, unrecorded, type Outcome, type Reason } from '../protocol/outcome';
import { isShiftCommand } from '../protocol/shifts';
import type { Text } from '../protocol/text';
import { sequelsOf, type Arguments, type Command, type WireCommand } from '../rules/command';
import type { Condition, Request } from '../rules/condition';
import { pending } from '../rules/pending';
import { keyed, type AreaState } from '../rules/state';
import { offDutyReason } from '../shifts/duty';
import { CONTRIBUTIONS } from './features';

/** A well-formed command, whose names all exist, from someone who may give it. */
export interface Order {
  readonly actor: Actor;
  readonly command: Command;
  readonly wire: WireCommand;
  readonly args: Arguments;
}

/** Finds the things that a command names. */
export function findArguments(
  line: Line,
  command: Command,
  wire: WireCommand,
): { args: Arguments; missing: Reason[] } {
  const args: Record<string, unknown> & { station?: Station } = {};
  for (const [name, { find, noun, culprit }] of Object.entries(command.params)) {
    if (wire[name] === undefined) continue;
    const value = String(wire[name]);
    args[name] = find(value, line, args.station);
    if (args[name] !== undefined) continue;
    const owner = args.station?.code ?? line.area;
    return { args, missing: [unknownName(owner, noun, culprit?.(value, line) ?? value)] };
  }
  return { args, missing: [] };
}

/** The outcome of an order that names something which the state has never had, such as a message. */
export function unheardOf(state: AreaState, { command, wire }: Order): Outcome | undefined {
  for (const name in command.params) {
    const [param, value] = [command.params[name], wire[name]];
    if (value !== undefined && param?.exists?.(state, String(value)) === false)
      return unrecorded('invalid', unknownName(state.line.area, param.noun, String(value)));
  }
  return undefined;
}

export function unknownName(owner: string, noun: Text, name: string): Reason {
  return reason('unknown-name', null, {
    en: `${owner} has no ${noun.en} "${name}".`,
    it: `In ${owner} non esiste: ${noun.it} "${name}".`,
  });
}

/** Its own, then those that other features add. */
export function conditionsOf({ type, requires }: Command): Condition<Arguments>[] {
  return [...requires, ...((CONTRIBUTIONS.get(type) ?? []) as Condition<Arguments>[])];
}

/** The commands of a shift have conditions of their own, when they are given and when they are confirmed. */
function isOpenToWatchers(state: AreaState, { command, wire }: Order): boolean {
  const awaited = typeof wire.token === 'string' ? pending.get(state, keyed(wire.token)) : undefined;
  return isShiftCommand(awaited?.wire ?? command);
}

export function objectionsTo(state: AreaState, order: Order): Reason[] {
  const { actor, command, args } = order;
  const offDuty = offDutyReason(state, actor);
  if (offDuty && !isOpenToWatchers(state, order)) return [offDuty];
  const request = { state, actor, ...args };
  const reasons: Reason[] = [];
  for (const { unmet } of conditionsOf(command)) reasons.push(...unmet(request));
  return reasons;
}

export function carryOut(state: AreaState, { actor, command, args }: Order): void {
  const request = { state, actor, ...args };
  command.effect(request);
  const sequels = state.contributionsTo(sequelsOf(command.type)) as ((done: Request<Arguments>) => void)[];
  for (const sequel of sequels) sequel(request);
}

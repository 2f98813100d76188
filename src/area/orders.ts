import type { Line, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { reason, type Reason } from '../protocol/outcome';
import { sequelsOf, type Arguments, type Command, type WireCommand } from '../rules/command';
import type { Condition, Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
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
  for (const [name, { find, noun }] of Object.entries(command.params)) {
    if (wire[name] === undefined) continue;
    const value = String(wire[name]);
    args[name] = find(value, line, args.station);
    if (args[name] !== undefined) continue;
    const owner = args.station?.code ?? line.area;
    const text = {
      en: `${owner} has no ${noun.en} "${value}".`,
      it: `In ${owner} non esiste: ${noun.it} "${value}".`,
    };
    return { args, missing: [reason('unknown-name', null, text)] };
  }
  return { args, missing: [] };
}

/** Its own, then those that other features add. */
export function conditionsOf({ type, requires }: Command): Condition<Arguments>[] {
  return [...requires, ...((CONTRIBUTIONS.get(type) ?? []) as Condition<Arguments>[])];
}

export function objectionsTo(state: AreaState, { actor, command, args }: Order): Reason[] {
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

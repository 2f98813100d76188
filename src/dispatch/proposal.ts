import type { Element, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { CommandOn } from '../rules/command';
import type { AreaState } from '../rules/state';

/** A command that an automatic agent wants to give. It lacks only its id. */
export interface Proposal {
  readonly actor: Actor;
  readonly command: Readonly<Record<string, string>>;
}

/** Nothing if the rules would refuse it: an agent that asks every second would fill the record with refusals. */
export function propose<
  A extends { readonly station: Station } & Readonly<Record<string, Station | Element | string>>,
>(state: AreaState, actor: Actor, { type, isAllowed }: CommandOn<A>, args: A): Proposal[] {
  if (!isAllowed(state, actor, args)) return [];
  const names = Object.entries(args).map(([param, value]): [string, string] => [
    param,
    typeof value === 'string' ? value : value.name,
  ]);
  return [{ actor, command: { type, ...Object.fromEntries(names), station: args.station.code } }];
}

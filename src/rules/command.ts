import { z } from 'zod';
import type { Station } from '../line/model';
import type { Actor, Role } from '../protocol/actor';
import type { Result } from '../protocol/outcome';
import type { CommandClass } from '../protocol/resources';
import type { Text } from '../protocol/text';
import type { Condition, Request } from './condition';
import type { Param, WireValue } from './params';
import type { AreaState, Contribution } from './state';

export type Params = Readonly<Record<string, Param<unknown>>>;
export type Found<P extends Params> = {
  readonly [Name in keyof P]: P[Name] extends Param<infer T> ? T : never;
};

/** What the parameters of any command may hold, once found. */
export type Arguments = Readonly<Record<string, unknown>> & { readonly station?: Station };

/** A command as it is sent and recorded. */
export interface WireCommand {
  readonly id: string;
  readonly type: string;
  readonly [parameter: string]: WireValue;
}

/** What makes a command protected or safe: it takes effect only once its giver has confirmed it. */
interface Confirmation<A> {
  readonly class: Exclude<CommandClass, 'simple'>;
  /** What will happen, and what the operator attests by confirming. */
  readonly consequence: (request: Request<A>) => Text;
  readonly withinSeconds?: number;
  /** Once the DCO has given it, its PdS takes nothing from the DCO until it is confirmed, cancelled or lapsed. */
  readonly exclusive?: true;
}

interface Definition<P extends Params, A> {
  readonly type: string;
  readonly title: Text;
  /** The clause that says whose command it is. */
  readonly clause: string | null;
  /** Those who may give it in some regime. Anyone else is forbidden. */
  readonly roles: readonly Role[];
  /** In the order in which command text gives them. */
  readonly params: P;
  readonly requires: readonly Condition<A>[];
  readonly confirmation?: Confirmation<A>;
  readonly effect: (request: Request<A>) => void;
  /** Asked after the effect: something that the operator might not expect. */
  readonly notice?: (request: Request<A>) => Text | false;
  /** Asked after the effect: what it made or changed. */
  readonly result?: (request: Request<A>) => Result;
}

export interface Command extends Definition<Params, Arguments> {
  readonly schema: z.ZodType;
}

/** A command as the other features see it. */
export interface CommandOn<A> extends Command {
  /** Conditions that another feature adds to its own. */
  readonly restrainedBy: (...conditions: Condition<A>[]) => Contribution[];
  /** What another feature does once it has taken effect. */
  readonly followedBy: (sequel: (request: Request<A>) => void) => Contribution;
  /** Whether one of those added conditions is unmet. */
  readonly isRestrained: (state: AreaState, actor: Actor, args: A) => boolean;
  /** Whether every condition is met, its own and those added. */
  readonly isAllowed: (state: AreaState, actor: Actor, args: A) => boolean;
}

export const commandIdSchema = z
  .string()
  .regex(/^[ -~]{1,128}$/, 'must be 1 to 128 printable ASCII characters');

/** The one definition from which validation, OpenAPI, the console's menus and the reference page are derived. */
export function command<P extends Params>(definition: Definition<P, NoInfer<Found<P>>>): CommandOn<Found<P>> {
  const fields = Object.fromEntries(
    Object.entries(definition.params).map(([name, { schema }]) => [name, schema]),
  );
  const schema = z
    .strictObject({ id: commandIdSchema, type: z.literal(definition.type), ...fields })
    .describe(definition.title.en);
  const anyUnmet = (conditions: readonly Condition<Found<P>>[], request: Request<Found<P>>): boolean =>
    conditions.some(({ unmet }) => unmet(request).length > 0);
  const isRestrained: CommandOn<Found<P>>['isRestrained'] = (state, actor, args) =>
    anyUnmet(state.contributionsTo(definition.type) as Condition<Found<P>>[], { state, actor, ...args });
  return {
    // Arguments are only ever made from these same params, so forgetting their types here is sound.
    ...(definition as unknown as Definition<Params, Arguments>),
    schema,
    restrainedBy: (...conditions) => conditions.map((part) => ({ to: definition.type, part })),
    followedBy: (part) => ({ to: sequelsOf(definition.type), part }),
    isRestrained,
    isAllowed: (state, actor, args) =>
      !anyUnmet(definition.requires, { state, actor, ...args }) && !isRestrained(state, actor, args),
  };
}

/** The name under which the sequels of a command are contributed. Its added conditions go under its type. */
export function sequelsOf(type: string): string {
  return `after ${type}`;
}

export function classOf({ confirmation }: Command): CommandClass {
  return confirmation?.class ?? 'simple';
}

import { COMMANDS } from '../../src/area/commands';
import { CONTRIBUTIONS } from '../../src/area/features';

/** Breaks the rules, and returns what mends them. */
export type Mutation = () => () => void;

function replace<T>(list: T[], next: readonly T[]): () => void {
  const original = list.splice(0, list.length, ...next);
  return () => void list.splice(0, list.length, ...original);
}

/** Takes a condition from a command, whether it is the command's own or another feature's. */
export function withoutCondition(type: string, code: string): Mutation {
  return () => {
    const lists = [COMMANDS.get(type)?.requires, CONTRIBUTIONS.get(type)] as (
      { code: string }[] | undefined
    )[];
    const list = lists.find((each) => each?.some((condition) => condition.code === code));
    if (!list) throw new Error(`${type} has no condition ${code}`);
    return replace(
      list,
      list.filter((condition) => condition.code !== code),
    );
  };
}

/** Lets signals clear without one thing that another feature makes them wait for. */
export function withoutWait(code: string): Mutation {
  return () => {
    const answerers = CONTRIBUTIONS.get('signal-waits') as ((...about: unknown[]) => string[])[];
    const isKept = (wait: string) => wait.split(':')[0] !== code;
    return replace(
      answerers,
      answerers.map(
        (answer) =>
          (...about: unknown[]) =>
            answer(...about).filter(isKept),
      ),
    );
  };
}

/** Makes something else follow a command's effect. */
export function withSequel(type: string, sequel: () => void): Mutation {
  return () => {
    const sequels = CONTRIBUTIONS.get(`after ${type}`)!;
    return replace(sequels, [...sequels, sequel]);
  };
}

import type { Catalogue } from '../protocol/resources';
import { classOf, type Command } from '../rules/command';
import { cancelCommand, confirmCommand } from './confirmations';
import { FEATURES } from './features';
import { conditionsOf } from './orders';

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  [...FEATURES.flatMap(({ commands }) => commands ?? []), confirmCommand, cancelCommand].map((command) => [
    command.type,
    command,
  ]),
);

export function catalogue(): Catalogue {
  return {
    commands: [...COMMANDS.values()].map((command) => ({
      type: command.type,
      title: command.title,
      class: classOf(command),
      roles: [...command.roles],
      clause: command.clause,
      params: Object.entries(command.params).map(
        ([name, { optional = false, values, list, noun, input }]) => ({
          name,
          optional,
          values: values && [...values],
          list,
          noun,
          input,
        }),
      ),
      conditions: conditionsOf(command).map(({ code, clauses: [clause = null, ...also] }) => ({
        code,
        clause,
        also,
      })),
    })),
  };
}

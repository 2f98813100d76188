import { readCommandText } from '../protocol/command-text';
import { COMMANDS } from './commands';

export { splitText } from '../protocol/command-text';

/** Reads command text into a command that lacks only its id. */
export function parseCommandText(text: string): { type: string } & Record<string, string> {
  const { type, params } = readCommandText(text, (named) => {
    const command = COMMANDS.get(named);
    return command && Object.entries(command.params).map(([name, { optional }]) => ({ name, optional }));
  });
  return { type, ...params };
}

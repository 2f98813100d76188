import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { InputError } from '../protocol/input-error';

/** Reads a line for each prompt without showing it, or the first line alone when input is not a terminal. */
export async function readSecret(...prompts: string[]): Promise<string> {
  const terminal = process.stdin.isTTY;
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: silence, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  const answers = new Set<string>();
  try {
    for (const prompt of terminal ? prompts : ['']) {
      process.stderr.write(prompt);
      const line = await lines.next();
      if (terminal) process.stderr.write('\n');
      if (line.done) throw new InputError('Nothing was entered on standard input.');
      answers.add(line.value);
    }
  } finally {
    reader.close();
    // A pipe that its writer keeps open would keep this process alive.
    process.stdin.destroy();
  }
  const [answer = '', different] = answers;
  if (different !== undefined) throw new InputError('The two entries differ.');
  return answer;
}

import { InputError, type Problem } from '../protocol/input-error';

export const MAX_PROBLEMS = 20;
export const MAX_WARNINGS = 100;
const MAX_QUOTED_LENGTH = 60;

/** What is wrong with an input. Both lists are bounded, since one mistake may recur on every row. */
export class Findings {
  private readonly problems = new Map<string, Problem>();
  private readonly warnings = new Set<string>();
  private hasMoreWarnings = false;

  /** Reading goes on, so that one run shows several problems, until the list is full. */
  problem(text: Problem): void {
    if (this.problems.size === MAX_PROBLEMS)
      this.stop({
        en: `Reading stopped after ${MAX_PROBLEMS} problems.`,
        it: `Lettura interrotta dopo ${MAX_PROBLEMS} errori.`,
      });
    this.problems.set(typeof text === 'string' ? text : text.en, text);
  }

  /** For a problem after which nothing more can be read. */
  stop(text: Problem): never {
    throw new InputError([...this.problems.values(), text]);
  }

  stopIfProblems(): void {
    if (this.problems.size > 0) throw new InputError([...this.problems.values()]);
  }

  warn(text: string): void {
    if (this.warnings.size < MAX_WARNINGS) this.warnings.add(text);
    else if (!this.warnings.has(text)) this.hasMoreWarnings = true;
  }

  listWarnings(): string[] {
    return [...this.warnings, ...(this.hasMoreWarnings ? ['Further warnings are not listed.'] : [])];
  }
}

/** A value from a file, safe to show: short, with control characters escaped. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value);
}

export function unreadable(name: string, error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    ENOENT: 'there is no such file',
    EACCES: 'permission is denied',
    EISDIR: 'it is a folder',
  };
  return new InputError(`${name}: cannot be read: ${causes[code ?? ''] ?? message}`);
}

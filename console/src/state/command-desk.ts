import type { Outcome, Result } from '../protocol';
import { Observable } from './observable';

const LOG_LENGTH = 100;

export interface Command {
  /** Given again with the same id, it is executed once. Without one it is always a new command. */
  id?: string;
  type: string;
  params: Readonly<Record<string, string>>;
}

/** `unsent` never left the console; `unanswered` did, and may have been executed. */
export type Answer = Outcome | 'unsent' | 'unanswered';

export interface LogEntry {
  id: number;
  timeMs: number;
  command: Command;
  status: Exclude<Outcome['status'], 'confirm'> | 'unsent' | 'unanswered' | 'cancelled' | 'expired';
  outcome?: Outcome;
}

export interface Confirmation {
  command: Command;
  result: Result;
  /** On the scale of `performance.now()`. */
  deadlineMs: number;
}

export function hasFailed({ status }: LogEntry): boolean {
  return status !== 'accepted' && status !== 'cancelled';
}

/** Sends commands, takes protected and safe ones through their second step, and logs how they end. */
export class CommandDesk {
  /** Newest first. */
  readonly log = new Observable<readonly LogEntry[]>([]);
  /** The latest failure, until the operator moves on. */
  readonly failure = new Observable<LogEntry | null>(null);
  readonly confirmation = new Observable<Confirmation | null>(null);
  private entries = 0;

  constructor(
    private readonly send: (command: Command) => Promise<Answer>,
    private readonly nowMs: () => number,
  ) {}

  give(command: Command): void {
    void this.ask(command);
  }

  /** For a form that shows its own outcome. */
  async ask(command: Command): Promise<Answer> {
    this.failure.set(null);
    const answer = await this.send(command);
    this.settle(command, answer);
    return answer;
  }

  /** What the terminal says by itself is not among the operator's commands. */
  giveUnlogged(command: Command): void {
    void this.send(command);
  }

  confirm(code?: string): void {
    const pending = this.takeConfirmation();
    if (!pending) return;
    const params = { token: pending.result.token ?? '', ...(code === undefined ? {} : { code }) };
    void this.send({ type: 'command.confirm', params }).then((answer) =>
      this.settle(pending.command, answer),
    );
  }

  cancel(): void {
    const pending = this.takeConfirmation();
    if (!pending) return;
    // If this is lost the token lapses by itself, so the answer does not matter.
    void this.send({ type: 'command.cancel', params: { token: pending.result.token ?? '' } });
    this.note(pending.command, 'cancelled');
  }

  expire(): void {
    const pending = this.takeConfirmation();
    if (pending) this.note(pending.command, 'expired');
  }

  private takeConfirmation(): Confirmation | null {
    const pending = this.confirmation.get();
    this.confirmation.set(null);
    return pending;
  }

  private settle(command: Command, answer: Answer): void {
    if (typeof answer === 'string') this.note(command, answer);
    else if (answer.status !== 'confirm') this.note(command, answer.status, answer);
    else {
      this.cancel();
      const deadlineMs = performance.now() + (answer.result.expiresInSeconds ?? 0) * 1000;
      this.confirmation.set({ command, result: answer.result, deadlineMs });
    }
  }

  private note(command: Command, status: LogEntry['status'], outcome?: Outcome): void {
    const entry = { id: ++this.entries, timeMs: this.nowMs(), command, status, outcome };
    this.log.set([entry, ...this.log.get()].slice(0, LOG_LENGTH));
    if (hasFailed(entry)) this.failure.set(entry);
  }
}

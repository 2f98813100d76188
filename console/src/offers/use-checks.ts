import { useEffect, useMemo } from 'react';
import type { CheckAnswer, Reason } from '../protocol';
import type { Command } from '../state/command-desk';
import { keyOf } from '../state/forewarning';
import { Observable, usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';

const NO_ANSWERS = new Observable<ReadonlyMap<string, CheckAnswer>>(new Map());

/** What the server would answer to each command now, kept current. Undefined until it has said, and while it is lost. */
export function useChecks(commands: readonly Command[]): (CheckAnswer | undefined)[] {
  useWatch(commands);
  const answers = useValue(useAnswers());
  return commands.map((command) => answers.get(keyOf(command)));
}

export function useCheck(command: Command | undefined): CheckAnswer | undefined {
  useWatch(command ? [command] : []);
  return usePart(useAnswers(), (answers) => command && answers.get(keyOf(command)));
}

/** Why it would not be taken. Empty if it would be, or if that is not known. */
export function whyNot(answer: CheckAnswer | undefined): readonly Reason[] {
  return answer?.reasons ?? [];
}

export function isPossible(answer: CheckAnswer | undefined): boolean {
  return answer?.status === 'accepted' || answer?.status === 'confirm';
}

function useAnswers(): Observable<ReadonlyMap<string, CheckAnswer>> {
  return useWorkstation().forewarning?.answers ?? NO_ANSWERS;
}

function useWatch(commands: readonly Command[]): void {
  const { forewarning } = useWorkstation();
  // Callers build their commands afresh at every render.
  const asText = JSON.stringify(commands);
  const stable = useMemo(() => JSON.parse(asText) as Command[], [asText]);
  useEffect(() => (stable.length > 0 ? forewarning?.watch(stable) : undefined), [forewarning, stable]);
}

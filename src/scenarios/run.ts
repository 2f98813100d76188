import { InputError } from '../protocol/input-error';
import { Bench } from '../simulator/bench';
import { causeFieldEvent } from './field-events';
import type { Mismatch } from './mismatch';
import { Operators, type AnswerListener } from './operators';
import type { Scenario } from './scenario-file';
import type { Expectations, Step } from './steps';

/** Before a key, it names what the field is ordered instead of a control. */
const OUTPUT = 'output:';

export interface Failure {
  readonly file: string;
  readonly line: number;
  /** Counted from 1. */
  readonly step: number;
  readonly text: string;
  readonly mismatches: readonly Mismatch[];
}

/** Runs a scenario on a new area, as far as its first step that fails. */
export function runScenario(
  { file, line, steps, mayRefuse }: Scenario,
  onAnswer?: AnswerListener,
): Failure | undefined {
  const bench = new Bench(line);
  const operators = new Operators(bench, onAnswer, mayRefuse);
  for (const [index, step] of steps.entries()) {
    const mismatches = attempt(() => {
      const found = take(step, bench, operators);
      if (step.kind === 'expect' || step.settle) bench.settle();
      else bench.exchange();
      return found;
    });
    if (mismatches.length > 0) {
      return { file, line: step.lineNumber, step: index + 1, text: textOf(step), mismatches };
    }
  }
  return undefined;
}

/** A name that this line or this version lacks fails one scenario, not the whole file. So does a fault in the rules. */
function attempt(step: () => Mismatch[]): Mismatch[] {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const found = error instanceof InputError ? error.message : (error.stack ?? error.message);
    return [{ expected: 'a step that can be taken', found }];
  }
}

function take(step: Step, bench: Bench, operators: Operators): Mismatch[] {
  switch (step.kind) {
    case 'command':
      return operators.give(step);
    case 'expect': {
      const [first, second] = [compare(step.controls, bench), step.or && compare(step.or, bench)];
      return first.length === 0 || second?.length === 0 ? [] : [...first, ...(second ?? [])];
    }
    case 'field':
      causeFieldEvent(bench, step.text);
      return [];
    case 'wait':
      bench.advanceTo(bench.now + step.durationMs);
      return [];
  }
}

function compare(expectations: Expectations, { area }: Bench): Mismatch[] {
  return Object.entries(expectations).flatMap(([key, allowed]) => {
    const value = key.startsWith(OUTPUT)
      ? area.outputs.get(key.slice(OUTPUT.length))
      : area.controls.get(key);
    // A person's name may have been typed with its accents composed in one place and apart in another.
    if (allowed.some((each) => each.normalize() === value?.normalize())) return [];
    return [{ expected: `${key}: ${allowed.join(' or ')}`, found: value ?? 'no such control' }];
  });
}

function textOf(step: Step): string {
  if (step.kind === 'expect') return 'expect';
  return `${step.kind === 'command' ? step.role : step.kind}: ${step.text}`;
}

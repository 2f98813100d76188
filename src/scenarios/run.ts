import { InputError } from '../protocol/input-error';
import { Bench } from '../simulator/bench';
import { causeFieldEvent } from './field-events';
import type { Mismatch } from './mismatch';
import { Operators, type AnswerListener } from './operators';
import type { Scenario } from './scenario-file';
import type { Expectations, Step } from './steps';

export interface Failure {
  readonly file: string;
  readonly line: number;
  /** Counted from 1. */
  readonly step: number;
  readonly text: string;
  readonly mismatches: readonly Mismatch[];
}

/** Runs a scenario on a new area, as far as its first step that fails. */
export function runScenario({ file, line, steps }: Scenario, onAnswer?: AnswerListener): Failure | undefined {
  const bench = new Bench(line);
  const operators = new Operators(bench, onAnswer);
  for (const [index, step] of steps.entries()) {
    const mismatches = attempt(() => take(step, bench, operators));
    if (mismatches.length > 0) {
      return { file, line: step.lineNumber, step: index + 1, text: textOf(step), mismatches };
    }
    bench.settle();
  }
  return undefined;
}

/** A name that this line or this version lacks fails one scenario, not the whole file. */
function attempt(step: () => Mismatch[]): Mismatch[] {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ expected: 'a step that can be taken', found: error.message }];
  }
}

function take(step: Step, bench: Bench, operators: Operators): Mismatch[] {
  switch (step.kind) {
    case 'command':
      return operators.give(step);
    case 'expect':
      return compare(step.controls, bench.area.controls);
    case 'field':
      causeFieldEvent(bench, step.text);
      return [];
    case 'wait':
      bench.advanceTo(bench.now + step.durationMs);
      return [];
  }
}

function compare(expectations: Expectations, controls: ReadonlyMap<string, string>): Mismatch[] {
  return Object.entries(expectations).flatMap(([key, allowed]) => {
    const value = controls.get(key);
    if (value !== undefined && allowed.includes(value)) return [];
    return [{ expected: `${key}: ${allowed.join(' or ')}`, found: value ?? 'no such control' }];
  });
}

function textOf(step: Step): string {
  if (step.kind === 'expect') return 'expect';
  return `${step.kind === 'command' ? step.role : step.kind}: ${step.text}`;
}

import { Document, isMap, visit } from 'yaml';
import type { Action } from '../scenarios/steps';
import type { SafeOutcome } from './invariants/invariant';
import type { Counterexample } from './shrink';

type Fields = Record<string, unknown>;

/**
 * A scenario that fails while the fault is there, and passes once it is mended. The mending may refuse any of
 * its commands, so only the last step decides.
 */
export function scenarioText({ actions, failure }: Counterexample, linePath: string): string {
  const { invariant, message, safe, afterMs } = failure;
  const document = new Document({
    name: `${invariant}: ${message}`,
    line: linePath,
    mayRefuse: true,
    steps: [
      ...actions.slice(0, -1).map(fieldsOf),
      ...actions.slice(-1).flatMap((last) => ending(last, safe, afterMs)),
    ],
  });
  visit(document, {
    Pair: (_key, { value }) => {
      if (isMap(value)) value.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}

/** Stops time at the very moment of the failure, which may not have lasted. */
function ending(last: Action, safe: SafeOutcome | undefined, afterMs: number | undefined): Fields[] {
  if (safe === undefined) return [fieldsOf(last)];
  if (safe === 'refused') return [{ ...fieldsOf(last), confirm: undefined, refused: true }];
  return [
    ...(last.kind === 'wait' ? [] : [{ ...fieldsOf(last), settle: false }]),
    ...(afterMs === undefined ? [] : [{ wait: `${afterMs / 1000}s`, settle: false }]),
    { expect: plain(safe.expect), or: safe.or && plain(safe.or) },
  ];
}

function fieldsOf(action: Action): Fields {
  const settle = action.settle && undefined;
  if (action.kind !== 'command') return { [action.kind]: action.text, settle };
  return { [action.role]: action.text, as: action.person, confirm: action.confirm && undefined, settle };
}

function plain(expected: Readonly<Record<string, readonly string[]>>): Fields {
  return Object.fromEntries(
    Object.entries(expected).map(([key, values]) => [key, values.length === 1 ? values[0] : [...values]]),
  );
}

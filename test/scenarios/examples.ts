import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runScenario } from '../../src/scenarios/run';
import { readScenarios } from '../../src/scenarios/scenario-file';

const FOLDER = join(__dirname, '../../examples/scenarios');

export function readExamples() {
  return readScenarios(
    readdirSync(FOLDER)
      .toSorted()
      .map((name) => join(FOLDER, name)),
  );
}

/** Runs every example, noting what the rules really answered. */
export function playExamples() {
  return readExamples().map((scenario) => {
    const accepted: string[] = [];
    const refusals: { type: string; codes: string[] }[] = [];
    const failure = runScenario(scenario, (type, { status, reasons }) => {
      if (status === 'accepted') accepted.push(type);
      if (status !== 'refused') return;
      refusals.push({ type, codes: [...new Set(reasons.map(({ code }) => code))] });
    });
    return { scenario, failure, accepted, refusals };
  });
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runScenario } from '../../src/scenarios/run';
import { readScenarios } from '../../src/scenarios/scenario-file';

const FOLDER = join(__dirname, '../../examples/scenarios');

/** Runs every example, noting what the rules really answered. */
export function playExamples() {
  const files = readdirSync(FOLDER).toSorted();
  return readScenarios(files.map((name) => join(FOLDER, name))).map((scenario) => {
    const accepted: string[] = [];
    const refusals: { type: string; codes: string[]; clauses: string[] }[] = [];
    const failure = runScenario(scenario, (type, { status, reasons }) => {
      if (status === 'accepted') accepted.push(type);
      if (status !== 'refused') return;
      const clauses = reasons.flatMap(({ clause, also = [] }) => (clause === null ? [] : [clause, ...also]));
      refusals.push({ type, codes: [...new Set(reasons.map(({ code }) => code))], clauses });
    });
    return { scenario, failure, accepted, refusals };
  });
}

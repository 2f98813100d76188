import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseCommandText } from '../../src/area/command-text';
import { catalogue } from '../../src/area/commands';
import { runScenario } from '../../src/scenarios/run';
import { readScenarios } from '../../src/scenarios/scenario-file';

const folder = join(__dirname, '../../examples/scenarios');
const scenarios = readScenarios(readdirSync(folder).map((name) => join(folder, name)));
const commandSteps = scenarios
  .flatMap(({ steps }) => steps)
  .flatMap((step) => (step.kind === 'command' ? [{ ...step, type: parseCommandText(step.text).type }] : []));

test.each(scenarios.map((scenario) => [basename(scenario.file), scenario.name, scenario] as const))(
  '%s: %s',
  (_file, _name, scenario) => {
    expect(runScenario(scenario)).toBeUndefined();
  },
);

test('every command is accepted in some scenario', () => {
  const accepted = commandSteps.filter(({ refusal, confirm }) => !refusal && confirm).map(({ type }) => type);
  const types = catalogue().commands.map(({ type }) => type);
  expect(types.filter((type) => !accepted.includes(type))).toEqual([]);
});

test('every condition of every command refuses it in some scenario', () => {
  const refused = commandSteps.flatMap(
    ({ type, refusal }) => refusal?.codes.map((code) => `${type} because ${code}`) ?? [],
  );
  const pairs = catalogue().commands.flatMap(({ type, conditions }) =>
    conditions.map(({ code }) => `${type} because ${code}`),
  );
  expect(pairs.filter((pair) => !refused.includes(pair))).toEqual([]);
});

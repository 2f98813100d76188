import { basename } from 'node:path';
import { catalogue } from '../../src/area/commands';
import { WAITS } from '../../src/protocol/waits';
import { playExamples } from './examples';

/** Whose a command is: test/rules/command-tables.test.ts tries these on every command, in every regime. */
const ON_MANY_COMMANDS = 8;

const examples = playExamples();
const { commands } = catalogue();
const pairs = commands.flatMap(({ type, conditions }) => conditions.map(({ code }) => ({ type, code })));
const codes = [...new Set(pairs.map(({ code }) => code))];

test.each(
  examples.map(({ scenario, failure }) => [basename(scenario.file), scenario.name, failure] as const),
)('%s: %s', (_file, _name, failure) => {
  expect(failure).toBeUndefined();
});

test('every command is accepted in some scenario', () => {
  const accepted = new Set(examples.flatMap(({ accepted }) => accepted));
  expect(commands.map(({ type }) => type).filter((type) => !accepted.has(type))).toEqual([]);
});

test('every condition alone refuses a command in a scenario that also has that command allowed', () => {
  const shown = examples.flatMap(({ refusals, accepted }) =>
    refusals
      .filter(({ type, codes }) => codes.length === 1 && accepted.includes(type))
      .flatMap(({ codes }) => codes),
  );
  expect(codes.filter((code) => !shown.includes(code))).toEqual([]);
});

test('a condition that several commands have refuses each of them in some scenario', () => {
  const refused = new Set(
    examples.flatMap(({ refusals }) =>
      refusals.flatMap(({ type, codes }) => codes.map((code) => `${type} because ${code}`)),
    ),
  );
  const wanted = pairs
    .filter(({ code }) => pairs.filter((pair) => pair.code === code).length < ON_MANY_COMMANDS)
    .map(({ type, code }) => `${type} because ${code}`);
  expect(wanted.filter((pair) => !refused.has(pair))).toEqual([]);
});

test('everything that a signal can wait for is, in some scenario, all that it waits for', () => {
  const alone = examples
    .flatMap(({ scenario }) => scenario.steps)
    .flatMap((step) => (step.kind === 'expect' ? Object.entries(step.controls) : []))
    .filter(([key, values]) => key.includes('/waiting/') && values.length === 1 && !values[0]!.includes(' '))
    .map(([, [wait]]) => wait!.split(':')[0]);
  expect(Object.keys(WAITS).filter((code) => !alone.includes(code))).toEqual([]);
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explore } from '../../src/explorer/explore';
import { scenarioText } from '../../src/explorer/scenario-text';
import { readLine } from '../../src/line/line-file';
import { runScenario } from '../../src/scenarios/run';
import { readScenarios } from '../../src/scenarios/scenario-file';
import { exampleLineFile } from '../support/product';
import { scratchFolder } from '../support/scratch';
import { withoutCondition, withoutWait, withSequel, type Mutation } from './mutations';

const SMALL = join(__dirname, 'small.line.yaml');
const JUNCTIONS = exampleLineFile('junctions');
const MOST_STEPS = 60_000;
const LONGEST_SCENARIO = 14;

const folder = scratchFolder();

function expectCaught(mutation: Mutation, invariants: string, lineFile = SMALL): void {
  const file = join(folder, 'found.yaml');
  const mend = mutation();
  try {
    const { counterexample } = explore(readLine(lineFile), 1, MOST_STEPS);
    expect(counterexample?.failure.invariant).toMatch(new RegExp(`^(${invariants})$`));
    writeFileSync(file, scenarioText(counterexample!, lineFile));
    const [scenario] = readScenarios([file]);
    expect(scenario!.steps.length).toBeLessThanOrEqual(LONGEST_SCENARIO);
    expect(runScenario(scenario!)?.step).toBe(scenario!.steps.length);
  } finally {
    mend();
  }
  expect(runScenario(readScenarios([file])[0]!)).toBeUndefined();
}

test.each([
  ['route.set', 'route-conflict', 'way-locked|no-conflicting-signals'],
  ['point.move', 'point-locked', 'point-moved-unlocked'],
  ['point.move', 'point-not-free', 'point-moved-free'],
  ['block.consent', 'line-not-free', 'block-inverted-free'],
  ['line.close', 'departure-set', 'line-closed-free'],
  ['command.confirm', 'not-your-command', 'confirmed-by-its-giver'],
  ['route.set', 'dco-excluded', 'no-dco-effect-in-edco'],
  ['route.set', 'worked-by-dco', 'no-dm-effect-in-j'],
  ['regime.select', 'no-regime-consent', 'regime-change-legal'],
  ['point.move', 'permanent-route-lock', 'point-moved-unlocked'],
  ['degraded.flashing', 'no-routing-order', 'flashing-light'],
  ['point.move', 'flashing-movement', 'point-moved-unfrozen'],
  ['route.set', 'zone-excluded', 'no-route-in-excluded-zone'],
  ['key.take', 'ti-out', 'key-drawn-when-free'],
  ['carrello.stabilise', 'track-not-excluded', 'path-stabilised-and-released|no-route-in-excluded-zone'],
  ['line.reopen', 'closure-stabilised', 'stabilised-line-stays-closed'],
])(
  '%s without %s is caught by %s, in a short scenario that passes once it is put back',
  (type, code, invariant) => {
    expectCaught(withoutCondition(type, code), invariant);
  },
);

test.each([
  ['orientation', 'no-opposing-signals|line-ready', SMALL],
  ['consent', 'departure-consented', SMALL],
  ['branch-consent', 'branch-agrees', JUNCTIONS],
])('a signal that does not wait for %s is caught by %s', (code, invariant, lineFile) => {
  expectCaught(withoutWait(code), invariant, lineFile);
});

test('rules that throw are caught too', () => {
  const fail = () => {
    throw new Error('A slip in the rules');
  };
  expectCaught(withSequel('route.destroy', fail), 'rules-threw');
});

import { readFileSync } from 'node:fs';
import { runScenario } from '../../src/scenarios/run';
import { readScenarios } from '../../src/scenarios/scenario-file';
import { REFERENCE_LINE, telecomando } from '../support/product';
import { problemsOf, scratchFiles } from '../line/fixtures';

const write = scratchFiles();
write('ref.yaml', readFileSync(REFERENCE_LINE));

/** The first step stands on line 4. */
const scenario = (...steps: string[]) =>
  ['name: Test', 'line: ref.yaml', 'steps:', ...steps.map((step) => `  - ${step}`), ''].join('\n');
const run = (...steps: string[]) => runScenario(readScenarios([write('s.yaml', scenario(...steps))])[0]!);
const problemsIn = (text: string) => {
  const file = write('s.yaml', text);
  return problemsOf(() => readScenarios([file])).map((problem) => problem.replace(file, ''));
};
const DM_IN_J = 'dm: route.set CAS A1-2';

describe('a scenario passes', () => {
  test.each([
    ['any refusal', `{ ${DM_IN_J}, refused: true }`],
    ['the very clause', `{ ${DM_IN_J}, refused: 3.1.1.3 }`],
    ['a parent clause that looks like a number', `{ ${DM_IN_J}, refused: 3.1 }`],
    ['a whole chapter', `{ ${DM_IN_J}, refused: 3 }`],
    ['another source', '{ dco: train.identify CAS 2 1, refused: All. 3 }'],
    ['a reason code', `{ ${DM_IN_J}, refused: true, because: worked-by-dco }`],
    ['a forbidden command', '{ escort: route.set CAS A1-2, refused: true }'],
    ['refused: false', '{ dco: route.set CAS A1-2, refused: false }'],
    ['a list of values', 'expect: { CAS/signal/A1: [unknown, stop] }'],
    ['an unquoted off', 'expect: { CAS/inhibition/A1: off }'],
    ['a field event with named parameters', 'field: circuit.occupy circuit=2 station=CAS'],
  ])('with %s', (_what, step) => {
    expect(run(step)).toBeUndefined();
  });

  test('with a train number that looks like a number', () => {
    const steps = ['field: circuit.occupy CAS 2', 'dco: train.identify CAS 2 0123'];
    expect(run(...steps, 'expect: { CAS/train/2: 0123 }')).toBeUndefined();
    expect(run(...steps, 'expect: { CAS/train/2: 123 }')).toMatchObject({ step: 3 });
  });
});

test('an expectation may name an output, and give a second outcome that will do', () => {
  expect(run('dco: point.move CAS 5 reverse', 'expect: { output:CAS/point/5: reverse }')).toBeUndefined();
  expect(run('{ expect: { CAS/signal/A1: clear }, or: { CAS/point/5: normal } }')).toBeUndefined();
  expect(run('{ expect: { CAS/signal/A1: clear }, or: { CAS/point/5: reverse } }')?.mismatches).toHaveLength(
    2,
  );
});

test('with settle: false the next step comes before a cut link is noticed', () => {
  const steps = [
    '{ field: link.cut CAS, settle: false }',
    'expect: { CAS/link: up }',
    'expect: { CAS/link: down }',
  ];
  expect(run(...steps)).toBeUndefined();
});

test('with mayRefuse a refusal fails nothing, but an invalid command still does', () => {
  const text = `${scenario(DM_IN_J, 'dco: route.set CAS A9-2')}mayRefuse: true\n`;
  expect(runScenario(readScenarios([write('s.yaml', text)])[0]!)).toMatchObject({ step: 2 });
});

describe('says and saysNot', () => {
  const standing = ['field: circuit.occupy BOR B1.4', 'dco: train.identify BOR B1.4 1'];
  const call = 'driver: restart.request 1 37';
  const expectedBy = (...steps: string[]) =>
    run(...standing, ...steps)?.mismatches.map(({ expected }) => expected);

  test('read a notice', () => {
    expect(expectedBy(`{ ${call}, says: [code 37, Borgonovo], saysNot: code 39 }`)).toBeUndefined();
    expect(expectedBy(`{ ${call}, says: [code 39, Borgonovo], saysNot: code 37 }`)).toEqual([
      'the words "code 39"',
      'no "code 37"',
    ]);
  });

  test.each([true, false])('read a consequence, with confirm: %s', (confirm) => {
    const answer = `dco: restart.authorise 1, confirm: ${confirm}`;
    expect(expectedBy(call, `{ ${answer}, says: on sight }`)).toBeUndefined();
    expect(expectedBy(call, `{ ${answer}, saysNot: on sight }`)).toEqual(['no "on sight"']);
  });

  test('cannot stand beside a refusal', () => {
    expect(problemsIn(scenario(`{ ${DM_IN_J}, refused: true, saysNot: J }`))).toEqual([
      expect.stringContaining('a refused command says nothing'),
    ]);
  });
});

describe('a scenario fails', () => {
  test.each([
    ['a wrong value', 'expect: { CAS/signal/A1: clear }', /^stop$/],
    ['an unknown control', 'expect: { CAS/signal/A9: stop }', /no such control/],
    ['an unexpected refusal', DM_IN_J, /^refused\nworked-by-dco \(clause 3.1.1.3\): CAS is in J/],
    ['a missing refusal', '{ dco: route.set CAS A1-2, refused: true }', /^accepted$/],
    ['a confirmation in place of a refusal', '{ dco: signals.allow CAS A1, refused: true }', /confirmation/],
    ['an invalid command in place of a refusal', '{ dco: route.set CAS A1-9, refused: true }', /^invalid/],
    ['another clause', `{ ${DM_IN_J}, refused: 3.1.2 }`, /^refused/],
    ['a clause that only begins alike', '{ dm: regime.select CAS SP, refused: 3.10 }', /^refused/],
    ['a sub-clause of the one cited', '{ dm: regime.select CAS SP, refused: 3.1.1 }', /^refused/],
    ['another reason', `{ ${DM_IN_J}, refused: true, because: route-conflict }`, /^refused/],
    [
      'the clause of another reason',
      '{ dm: route.destroy CAS A1, refused: 3.1, because: no-route }',
      /^refused/,
    ],
    [
      'a simple command in place of a protected one',
      '{ dco: route.set CAS A1-2, confirm: false }',
      /^accepted$/,
    ],
    ['words from a command that says nothing', '{ dco: route.set CAS A1-2, says: A1 }', /^nothing said$/],
    ['an unknown command', '{ dco: route.bend CAS, refused: true }', /no command "route.bend"/],
    ['an unknown station', 'dco: route.set XXX A1-2', /no PdS "XXX"/],
    ['an unknown field event', 'field: circuit.melt CAS 2', /no field event "circuit.melt"/],
    ['an unknown element', 'field: crossing.fail CAS PL1', /CAS has no level crossing "PL1"/],
    ['a field event cut short', 'field: point.fail CAS', /point must be given/],
  ])('on %s', (_what, step, found) => {
    expect(run('wait: 1s', step)).toMatchObject({
      line: 5,
      step: 2,
      mismatches: [{ found: expect.stringMatching(found) }],
    });
  });
});

describe('a malformed file', () => {
  test('gives every problem with its line', () => {
    const text = scenario(
      'pilot: route.set CAS A1-2',
      'wait: 30',
      '{ dco: route.set CAS A1-2, expect: { CAS/regime: J } }',
      '{ dco: route.set CAS A1-2, refuse: true }',
      '{ dco: route.set CAS A1-2, because: role }',
      '{ dco: route.set CAS A1-2, refused: true, confirm: false }',
      'expect: {}',
      'expect: { CAS/regime: }',
      'route.set CAS A1-2',
    );
    expect(problemsIn(`${text}---\nline: gone.yaml\nsteps: []\n`)).toEqual(
      [
        /^:4: steps\[0\]: must have one of the keys dco, .*\(found pilot\)/,
        /^:5: steps\[1\].wait: must be a duration/,
        /^:6: steps\[2\]: must do one thing/,
        /^:7: steps\[3\].refuse: is not a known field/,
        /^:8: steps\[4\].because: must stand beside "refused"/,
        /^:9: steps\[5\].confirm: must not be false/,
        /^:10: steps\[6\].expect: must be controls/,
        /^:11: steps\[7\].expect.CAS\/regime: must be a value/,
        /^:12: steps\[8\]: must have one of the keys/,
        /^:14: name: is missing/,
        /^:15: steps: must have a step/,
        /^:14: line: .*gone.yaml: cannot be read/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('is one with no scenario in it', () => {
    expect(problemsIn('# to do\n---\n')).toEqual([':1: holds no scenario']);
  });
});

describe('scenario run', () => {
  const good = scenario('dco: route.set CAS A1-2');
  const passing = write('passing.yaml', good);
  const mixed = write('mixed.yaml', [scenario('expect: { CAS/signal/A1: clear }'), good].join('---\n'));

  test('exits with 0 when all pass, each on a new area', () => {
    expect(telecomando('scenario', 'run', passing, passing)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\n2 passed, 0 failed\n$/),
    });
  });

  test('runs on after a failure, says where it is, and exits with 1', () => {
    const { status, stdout } = telecomando('scenario', 'run', mixed);
    expect(status).toBe(1);
    expect(stdout).toContain(`${mixed}:4: step 1, expect`);
    expect(stdout).toMatch(/expected +CAS\/signal\/A1: clear\n +found +stop\n/);
    expect(stdout).toMatch(/\n1 passed, 1 failed\n$/);
  });

  test('--json prints the results alone', () => {
    expect(JSON.parse(telecomando('scenario', 'run', mixed, '--json').stdout)).toMatchObject({
      passed: 1,
      failed: 1,
      scenarios: [{ failure: { line: 4 } }, { failure: null }],
    });
  });

  test('runs nothing and exits with 2 when a file is malformed', () => {
    expect(telecomando('scenario', 'run', passing, write('bad.yaml', scenario('wait: soon')))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('bad.yaml:4: '),
    });
  });
});

test('a name matches whether or not its accents are composed', () => {
  const taken = '{ maintainer: key.take CAS TI, as: Nicolo\u0300 }';
  expect(run(taken, 'expect: { CAS/key-holder/TI: Nicol\u00f2 }')).toBeUndefined();
  expect(run(taken, 'expect: { CAS/key-holder/TI: Nicolo }')).toBeDefined();
});

import { readFileSync } from 'node:fs';
import { parseLine, readLine } from '../../src/line/line-file';
import { REFERENCE_LINE, telecomando } from '../support/product';
import { lineText, problemsOf, scratchFiles } from './fixtures';

const write = scratchFiles();
const problemsIn = (text: string) => problemsOf(() => parseLine(text, 'x.yaml'));
const reference = readFileSync(REFERENCE_LINE, 'utf8');

test('every mistake is reported at once, with its file and line', () => {
  const text = lineText(
    'code: A, name: A, km: 0, plan: halt',
    'code: B, name: B, km: 5, plan: station, control: manual',
    'code: B, name: C, km: 9, plan: yard',
    'code: D, name: D, km: 7, plan: station, dmTracks: [9]',
    'code: E, km: 20, plan: station, crosing: A',
  );
  expect(problemsIn(text)).toEqual([
    'x.yaml:5: places[0].plan: a halt lies between two PdS, so it cannot begin or end the line',
    'x.yaml:6: places[1].control: must be one of remote, gate, inner-gate, unconnected (found "manual")',
    'x.yaml:7: places[2].plan: must be one of station, crossovers, halt (found "yard")',
    'x.yaml:7: places[2].code: "B" is a duplicate: places[1] has it too',
    'x.yaml:8: places[3].dmTracks: the station plan has no track 9',
    'x.yaml:8: places[3].km: must keep rising along the file, but 7 follows 9',
    'x.yaml:9: places[4].name: is missing',
    'x.yaml:9: places[4].crosing: is not a known field',
  ]);
});

test.each([
  ['an empty file', '# nothing\n', /^x.yaml:1: is empty/],
  ['broken YAML', 'format: 1\nformat: 1\n', /^x.yaml:2: .*unique/],
  ['two documents', `${reference}---\nformat: 1\n`, /^x.yaml:20: .*one YAML document/],
  ['a later format', reference.replace('format: 1', 'format: 2'), /^x.yaml:2: format: must be 1/],
  ['a tab', reference.replace('  - { code: BOR', '\t- { code: BOR'), /^x.yaml:10: is indented with a tab/],
  ['a Markdown fence', `${reference}\`\`\`\n`, /^x.yaml:19: is a Markdown fence/],
  ['a decimal comma', reference.replace('km: 8', 'km: 8,3'), /^x.yaml:10: .*decimals with a point/],
  ['an unknown time zone', reference.replace('Rome', 'Roma'), /^x.yaml:5: timezone: /],
  [
    'a duration without its unit',
    reference.replace('0s', '4'),
    /^x.yaml:7: simulation.pointThrow: must be a duration/,
  ],
  ['two places at one km', reference.replace('km: 8', 'km: 0'), /^x.yaml:10: .*also the km/],
  [
    'a DM ambit at a gate',
    reference.replace('control: gate', 'control: gate, dmTracks: [1]'),
    /^x.yaml:9: .*J-DL/,
  ],
])('%s is turned away', (_what, text, problem) => {
  expect(problemsIn(text)).toEqual([expect.stringMatching(problem)]);
});

test('names that look like numbers are kept as typed', () => {
  const { places } = parseLine(
    lineText('code: 007, name: 1.10, km: 0, plan: station, stopId: 01820'),
    'x.yaml',
  );
  expect([...places.values()]).toMatchObject([{ code: '007', name: '1.10', stopId: '01820' }]);
});

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${reference}`)],
  ['UTF-16', Buffer.from(`\uFEFF${reference}`, 'utf16le')],
  ['no-break spaces', Buffer.from(reference.replaceAll(' ', '\u00A0'))],
  ['quoted numbers', Buffer.from(reference.replace(/: (\d+)\b(?!s)/g, ': "$1"'))],
  ['Windows line endings', Buffer.from(reference.replaceAll('\n', '\r\n'))],
])('a file saved with %s reads the same', (_how, bytes) => {
  expect(readLine(write('saved.yaml', bytes)).definition).toEqual(readLine(REFERENCE_LINE).definition);
});

test('a legacy code page is named, not guessed', () => {
  const file = write('latin.yaml', Buffer.from(reference, 'latin1'));
  expect(problemsOf(() => readLine(file))).toEqual([
    `${file}:18: is not valid UTF-8; save the file as UTF-8`,
  ]);
});

describe('line check', () => {
  test('prints the route table', () => {
    const { status, stdout } = telecomando('line', 'check', REFERENCE_LINE);
    expect(status).toBe(0);
    expect(stdout).toMatch(/A1-B1 +A1 +1N 3N +M1 +A1-B2 A2-B1 B1-A1 B1-A2 B2-A1\n/);
    expect(stdout).toMatch(/is valid: 10 PdS, 296 routes.\n$/);
  });

  test('--json prints the layout alone', () => {
    expect(JSON.parse(telecomando('line', 'check', REFERENCE_LINE, '--json').stdout).stations).toHaveLength(
      10,
    );
  });

  test('exits with 2 on a file that is wrong or missing', () => {
    const file = write('wrong.yaml', reference.replace('km: 16', 'km: far'));
    expect(telecomando('line', 'check', file)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `${file}:11: places[2].km: must be a number (found "far")\n`,
    });
    expect(telecomando('line', 'check', `${file}.gone`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('there is no such file'),
    });
  });
});

import { parseCommandText } from '../../src/area/command-text';
import { catalogue } from '../../src/area/commands';
import { readLine } from '../../src/line/line-file';
import type { Role } from '../../src/protocol/actor';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile, REFERENCE_LINE } from '../support/product';

const REGIMES = ['J', 'TP/J', 'J-DL', 'SPT', 'EDCO', 'TP/EDCO', 'SP', 'TP/NC'] as const;

/*
 * Whose each command is, by the regulation's summary of the DCO's functions, its table of J-DL, and chapter 3.
 * C is the DCO, M the DM, B both and - neither; ? where that kind of PdS has nothing to try it on.
 * The last column is its class: simple, Protected or Safe.
 */
// prettier-ignore
const TABLE = [
  //                                    J TP/J J-DL SPT EDCO TP/EDCO SP TP/NC
  ['route.set A1-2',                   'C  C    C    M   M    -      M  -   .'],
  ['route.destroy A1',                 'C  C    B    M   M    -      M  -   .'],
  ['route.release A1',                 'C  C    -    M   M    -      M  -   P'],
  ['route.force-release A1',           'C  C    -    M   M    -      M  -   S'],
  ['departure.consent B1',             '-  -    C    C   -    -      C  -   .'],
  ['signals.inhibit A1',               'C  C    B    B   M    M      B  -   .'],
  ['signals.allow A1',                 'C  C    B    B   M    M      B  -   P'],
  ['point.move 5 normal',              'C  C    M    M   M    -      M  -   .'],
  ['crossing.close PL11',              'C  C    M    M   M    -      ?  ?   .'],
  ['crossing.open PL11',               'C  C    M    M   M    -      ?  ?   .'],
  ['crossing.release PL11',            'C  C    M    M   M    -      ?  ?   .'],
  ['crossing.restore PL11',            'C  C    M    M   M    -      ?  ?   .'],
  ['degraded.steady A1',               'C  -    -    M   M    -      M  -   .'],
  ['order.routing A1 2351',            'C  -    -    M   M    -      M  -   .'],
  ['degraded.flashing A1',             'C  -    -    -   -    -      -  -   P'],
  ['degraded.override A1',             '-  -    -    M   M    -      M  -   P'],
  ['degraded.cancel A1',               'C  C    B    M   M    -      M  -   .'],
  ['hand-operation.grant',             'C  -    -    M   M    -      M  -   P'],
  ['hand-operation.revoke',            'C  C    B    M   M    -      M  -   .'],
  ['hand-lock.grant R1',               'C  C    C    M   M    -      ?  ?   .'],
  ['hand-lock.revoke R1',              'C  C    C    M   M    -      ?  ?   .'],
  ['code.remove 2',                    'C  C    M    M   M    -      M  -   .'],
  ['code.restore 2',                   'C  C    M    M   M    -      M  -   P'],
  ['block.request A1',                 'C  C    C    M   M    -      M  -   .'],
  ['block.withdraw A1',                'C  C    C    M   M    -      M  -   .'],
  ['block.consent B1',                 'C  C    C    M   M    -      M  -   .'],
  ['block.emergency-consent B1',       'C  C    C    M   M    -      M  -   P'],
  ['block.reset B1',                   'C  C    C    M   M    -      M  -   S'],
  ['line.close B1',                    'C  C    C    M   M    -      M  -   .'],
  ['line.close B3',                    'C  C    M    M   M    -      ?  ?   .'],
  ['line.emergency-close B1',          'C  C    C    M   M    -      M  -   S'],
  ['line.reopen B1',                   'C  C    C    M   M    -      M  -   P'],
  ['line.release-consent B1',          'C  C    C    M   M    -      M  -   .'],
  ['zone.exclude 1',                   'C  C    -    -   -    -      -  -   .'],
  ['zone.restore 1',                   'C  C    B    M   M    -      M  -   .'],
  ['carrello.route B1',                'C  C    -    M   M    -      ?  -   .'],
  ['carrello.release-consent B1',      'C  C    B    M   M    -      M  -   .'],
  ['shunt.set B3-4',                   '-  -    M    M   M    -      ?  ?   .'],
  ['stabling.confirm 1',               'C  C    B    M   M    -      M  -   .'],
  ['stabling.remove 1',                'C  C    B    M   M    -      M  -   .'],
  ['rtb.exclude A1',                   'C  C    M    M   M    M      M  -   P'],
  ['rtb.restore A1',                   'C  C    M    M   M    M      M  -   .'],
  ['heating.switch on',                'C  C    B    M   M    -      M  -   .'],
  ['lighting.switch on',               'C  C    B    M   M    -      M  -   .'],
  ['regime.consent EDCO',              'C  C    C    C   C    C      C  -   .'],
  ['permanent-route.set',              'C  -    -    -   M    -      -  -   .'],
  ['permanent-route.remove',           'C  C    B    B   M    M      B  -   P'],
  ['alarm.acknowledge power',          'B  B    B    B   B    B      B  B   .'],
] as const;

/** The reasons that are about who asks and in what regime, and not about the state of the yard. */
const NOT_YOURS =
  /^(not-connected|worked-by-dco|temporary-gate|permanent-gate|dco-excluded|unattended|other-ambit|consent-not-needed|permanent-route-in-force|flashing-only-in-j|not-in-j-or-edco|.*-in-j-dl)$/;

const WAY_THERE: Record<(typeof REGIMES)[number], [station: string, ...steps: [Role, string][]]> = {
  J: ['CTC'],
  'TP/J': ['CTC', ['dco', 'permanent-route.set']],
  'J-DL': ['CTC', ['dco', 'regime.consent J-DL'], ['dm', 'regime.select J-DL']],
  SPT: ['CTC', ['dco', 'regime.consent SPT'], ['dm', 'regime.select SPT']],
  EDCO: ['CTC', ['dm', 'regime.select EDCO']],
  'TP/EDCO': ['CTC', ['dm', 'regime.select EDCO'], ['dm', 'permanent-route.set']],
  SP: ['ALB'],
  'TP/NC': ['GEL'],
};

const [junctions, reference] = [readLine(exampleLineFile('junctions')), readLine(REFERENCE_LINE)];

const benches = new Map<string, Bench>();

const give = (bench: Bench, station: string, by: Role, words: string) =>
  bench.command({ id: by, name: by, role: by }, parseCommandText(`${words} station=${station}`));

/** One serves every command, until a command changes its regime. */
function benchIn(regime: (typeof REGIMES)[number]): Bench {
  const [station, ...steps] = WAY_THERE[regime];
  const known = benches.get(regime);
  if (known?.area.controls.get(`${station}/regime`) === regime) return known;
  const bench = new Bench(station === 'CTC' ? junctions : reference);
  for (const [by, words] of steps) give(bench, station, by, words);
  expect(bench.area.controls.get(`${station}/regime`)).toBe(regime);
  benches.set(regime, bench);
  return bench;
}

function whoMay(text: string, regime: (typeof REGIMES)[number]): string {
  const [dco, dm] = (['dco', 'dm'] as const).map((role) => {
    const { status, reasons } = give(benchIn(regime), WAY_THERE[regime][0], role, text);
    expect(status).not.toBe('invalid');
    return status !== 'forbidden' && !reasons.some(({ code }) => NOT_YOURS.test(code));
  });
  return dco ? (dm ? 'B' : 'C') : dm ? 'M' : '-';
}

test.each(TABLE)('%s', (text, row) => {
  const cells = row.split(/ +/);
  const found = REGIMES.map((regime, index) => (cells[index] === '?' ? '?' : whoMay(text, regime)));
  const kind = catalogue().commands.find(({ type }) => type === text.split(' ')[0])!.class;
  expect([...found, { simple: '.', protected: 'P', safe: 'S' }[kind]]).toEqual(cells);
});

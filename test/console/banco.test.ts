// What the banco and the phone say, against the rules themselves. No browser is needed.
import { indexLine, stationOf } from '../../console/src/line/line-index';
import { maintenanceOffers } from '../../console/src/offers/offers';
import type { Scene } from '../../console/src/offers/scene';
import { ControlStore } from '../../console/src/state/control-store';
import { custodyAt } from '../../console/src/station/keys';
import { leversOf } from '../../console/src/station/levers';
import { nextStep } from '../../console/src/station/next-step';
import { blinded, keyCards, pointCards, unvouched, type Card } from '../../console/src/works/cards';
import { deviceCards, otherOffers } from '../../console/src/works/devices';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile } from '../support/product';
import { play } from './bench';

const { commands } = catalogue();
const actor = (role: Actor['role']): Actor => ({ id: role, name: role, role });
const benchOf = (line: string, steps: string[] = []) =>
  play(new Bench(readLine(exampleLineFile(line))), steps);

function sceneOf(bench: Bench, role: Actor['role'], code: string): Scene {
  const line = indexLine(layoutOf(bench.line));
  const store = new ControlStore();
  store.replace(Object.fromEntries(bench.area.controls));
  const own = commands.filter(({ roles }) => roles.some((each) => each === role));
  return { line, station: stationOf(line, code), role, commands: own, controls: store.of(code).get() };
}

/** Where each lever stands, and then the lamps that are not dark. */
function banco(scene: Scene): string {
  const levers = leversOf(scene);
  const lamps = levers.flatMap(({ positions }) => positions.flatMap(({ lamps }) => lamps));
  return [
    levers.map(({ name, positions, standsAt = -1 }) => `${name}=${positions[standsAt]?.label.en}`).join(' '),
    ...lamps.flatMap(({ name, state }) => (state === 'dark' ? [] : `${name} ${state}`)),
  ].join(', ');
}

function cardsOf(scene: Scene, who: Actor): Card[] {
  const devices = scene.station.linePoints.flatMap((end) => deviceCards(scene, who, end));
  return [...keyCards(scene, who), ...pointCards(scene, who), ...devices];
}

describe('the levers', () => {
  test.each([
    ['CTC', [], 'J/J-DL=J SPT=J-DL EDCO=SPT TP=normal MD=normal, J steady', /consent to J-DL or SPT/],
    ['OVE', [], 'EDCO=SP MD=normal, SP steady', /departure into the area/],
    [
      'SCA',
      ['dco: permanent-route.set SCA'],
      'J/SP=J EDCO=SPT TP=TP MD=normal, TP/J steady',
      /remove the permanent/,
    ],
    [
      'CTC',
      ['dm: regime.select CTC EDCO', 'dco: regime.consent CTC J'],
      'J/J-DL=J-DL SPT=SPT EDCO=EDCO TP=normal MD=normal, EDCO steady',
      /ask the DCO's consent to SPT/,
    ],
    [
      'PLU',
      ['dm: regime.select PLU EDCO', 'dm: permanent-route.set PLU', 'dm: permanent-route.letters-off PLU'],
      'J/SP=SPT EDCO=EDCO TP=letters out MD=normal, TP/EDCO steady',
      /turn the lever to the right/,
    ],
  ])('of %s after %j', (code, steps, expected, advice) => {
    const scene = sceneOf(benchOf('junctions', steps), 'dm', code);
    expect(banco(scene)).toBe(expected);
    expect(nextStep(scene).advice.en).toMatch(advice);
  });

  test('a regime that waits for its points has its lever turned and its lamp flashing', () => {
    const bench = benchOf('axle-counters', ['dm: regime.select QUE EDCO', 'dm: point.move QUE 6 reverse']);
    bench.command(actor('dm'), { type: 'permanent-route.set', station: 'QUE' });
    expect(banco(sceneOf(bench, 'dm', 'QUE'))).toMatch(
      /AutA=AutA MD=normal, EDCO steady, AutA\/EDCO flashing$/,
    );
  });

  test('an unknown regime turns no lever and lights no lamp', () => {
    const levers = leversOf(blinded(sceneOf(benchOf('reference'), 'dm', 'CAS')));
    expect(levers.map(({ standsAt }) => standsAt)).toEqual([undefined, undefined, undefined, undefined]);
  });
});

describe('the phone', () => {
  const PREPARED = ['dco: line.close CAS B1', 'dco: zone.exclude CAS 2', 'dco: carrello.route CAS B1'];
  const STABILISED = [...PREPARED, 'escort: line.stabilise CAS B1', 'escort: carrello.stabilise CAS B1'];
  const escort = actor('escort');
  const tones = (scene: Scene, who: Actor): Record<string, string> =>
    Object.fromEntries(cardsOf(scene, who).flatMap(({ id, tone }) => (tone === 'rest' ? [] : [[id, tone]])));

  test('what one has stabilised is not another’s, though they have one name', () => {
    const scene = sceneOf(benchOf('reference', [...STABILISED, 'escort: key.take CAS 2']), 'escort', 'CAS');
    expect(tones(scene, escort)).toMatchObject({
      'line B1': 'yours',
      'carrello B1': 'yours',
      'key 2': 'due',
    });
    expect(Object.values(tones(scene, { ...escort, id: 'another' }))).not.toContain('yours');
  });

  test('without a link every card is unknown, and what one holds can still be released', () => {
    const scene = sceneOf(benchOf('reference', STABILISED), 'escort', 'CAS');
    const cards = unvouched((each) => cardsOf(each, escort), scene);
    expect(new Set(cards.map(({ tone }) => tone))).toEqual(new Set(['unknown']));
    expect(cards.find(({ id }) => id === 'line B1')?.offers).toMatchObject([
      { entry: { type: 'line.unstabilise' } },
    ]);
  });

  test('a C that goes out takes the path’s authority with it', () => {
    const scene = sceneOf(benchOf('reference', [...STABILISED, 'field: point.fail CAS 2']), 'escort', 'CAS');
    expect(tones(scene, escort)['carrello B1']).toBe('danger');
  });

  test('a line is held at both ends, and its release counts down only where it was consented', () => {
    const bench = benchOf('reference', [...STABILISED, 'dco: line.release-consent CAS B1']);
    const lineAt = (code: string) =>
      custodyAt(sceneOf(bench, 'escort', code).controls, escort).find(({ kind }) => kind === 'line');
    expect(lineAt('DOS')).toMatchObject({ name: 'A1', isMine: true, wantsConsentAt: ['A1'] });
    expect(lineAt('DOS')?.releasableUntilMs).toBeUndefined();
    const untilMs = lineAt('CAS')!.releasableUntilMs!;
    bench.advanceTo(untilMs - 1);
    expect(lineAt('CAS')?.wantsConsentAt).toEqual([]);
    bench.advanceTo(untilMs);
    expect(lineAt('CAS')?.wantsConsentAt).toEqual(['B1']);
  });

  test.each(['maintainer', 'escort'] as const)('has every command of the %s', (role) => {
    const busy = benchOf('junctions', [
      'dco: line.close SPO B1',
      'dco: zone.exclude SPO 2',
      'dco: carrello.route SPO B1',
      'escort: carrello.stabilise SPO B1',
      `${role}: line.stabilise SPO B1`,
      `${role}: key.take SPO 2`,
      `${role}: point-key.break-seal PLU 5`,
      'dm: regime.select DUN EDCO',
      'dm: permanent-route.set DUN',
      'dco: zone.authorise DUN 1',
    ]);
    const offered = [...busy.line.stations.keys()].flatMap((code) => {
      const scene = sceneOf(busy, role, code);
      return [
        ...cardsOf(scene, actor(role)).flatMap(({ offers, rare = [] }) => [...offers, ...rare]),
        ...scene.station.linePoints.flatMap((end) => otherOffers(scene, end)),
        ...maintenanceOffers('pi.A1', scene),
      ];
    });
    expect(offered.filter(({ open }) => open.length > 0)).toEqual([]);
    const missing = sceneOf(busy, role, 'SPO').commands.filter(({ type }) =>
      offered.every(({ entry }) => entry.type !== type),
    );
    // The dialog gives these.
    expect(missing.map(({ type }) => type)).toEqual(['command.confirm', 'command.cancel']);
  });
});

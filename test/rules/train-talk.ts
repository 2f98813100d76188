import type { Area } from '../../src/area/area';
import type { Random } from '../../src/explorer/random';
import { circuitBeyond, linePointOf, signalsLeaving } from '../../src/line/graph';
import { extentOf, kmAt } from '../../src/line/kilometres';
import type { Circuit } from '../../src/line/model';
import type { Role } from '../../src/protocol/actor';
import * as ssb from '../../src/protocol/onboard';
import type { Action, CommandStep } from '../../src/scenarios/steps';
import { operatorOf } from '../../src/stations/regime';
import { circuitsOf, identifiedTrains } from '../../src/trains/describer';

/** The first are the explorer's own. */
const NUMBERS = ['10231', '10232', ...Array.from({ length: 30 }, (_, index) => String(index + 1))];

const step = (role: Role, text: string): CommandStep => ({
  kind: 'command',
  role,
  text,
  confirm: true,
  settle: true,
});

/** One of the last two to have been identified, so that a few steps in a row concern the same train. */
function aLateComer(state: Area['state'], random: Random): string | undefined {
  return random.pickAny(identifiedTrains(state).slice(-2));
}

/** Something that a train, its driver or a post might say: mostly apt to where the train is, and often wrong. */
export function trainTalk({ line, state, controls }: Area, random: Random): CommandStep {
  const operator = () => random.pick<Role>(['dco', 'dco', 'dm']);
  const maybe = (chance: number, text: string) => (random.chance(chance) ? ` ${text}` : '');
  const stations = [...line.stations.values()];
  const unknown = stations
    .flatMap(({ circuits }) => [...circuits.values()])
    .filter(({ station, name }) => controls.get(`${station.code}/train/${name}`) === '?');
  if (unknown.length > 0 && random.chance(0.3)) {
    const { station, name } = random.pick(unknown);
    return step(operator(), `train.identify ${station.code} ${name} ${random.pick(NUMBERS)}`);
  }

  const train = (random.chance(0.9) && aLateComer(state, random)) || random.pick(NUMBERS);
  const [awaited] = ssb
    .parseAwaited(controls.get(ssb.trainKey(train, 'awaiting')))
    .filter(({ post }) => post !== 'driver');
  if (awaited && random.chance(0.5))
    return step(awaited.post === 'dco' ? 'dco' : 'dm', `${awaited.command} ${train}`);

  const front = circuitsOf(state, train).at(-1) ?? random.pick([...random.pick(stations).circuits.values()]);
  const signal = random.pickAny(signalsLeaving(front)) ?? random.pick([...front.station.signals.values()]);
  const at = `${signal.station.code} ${signal.name}`;
  const km = `km=${kmAt(line, extentOf(line, front)[random.pick(['A', 'B'] as const)] + random.pick([-300, -20, 20, 300]))}`;
  const near = () =>
    stations[stations.indexOf(front.station) + random.pick([-2, -1, 0, 0, 1, 2])]?.code ?? front.station.code;
  const name = random.pick(ssb.SSB_FUNCTIONS);
  const report = () =>
    step(
      'train',
      `ssb.report ${train} ${random.pick([...ssb.SSB_MODES, 'ISOLATED', 'SCMT+RSC', 'SCMT+RSC'])} ${random.pick([0, 0, 0, 25, 120])}` +
        maybe(0.6, km) +
        maybe(0.5, `code=${random.pick(ssb.RSC_CODES)}`) +
        maybe(0.15, `error=${random.pick(ssb.SSB_ERRORS)} braking=emergency`) +
        maybe(0.2, `faults=${random.pick(ssb.SSB_FAULTS)}`),
    );
  const request = () => step('driver', `supero-rosso.request ${train} ${at}`);
  const open = stations.flatMap(({ code }) =>
    controls
      .get(`${code}/maintenance`)!
      .split(' ')
      .map((each) => `${code} ${each}`),
  );
  return random.pick([
    ...[report, report, report, request, request],
    () => step('train', `ssb.data ${train} 135 150 P 160 C 1 200${maybe(0.5, random.pick(ssb.ETCS_TYPES))}`),
    () => step('train', `ssb.sign-off ${train}`),
    () =>
      step(
        'driver',
        `restart.request ${train} ${random.pick(ssb.STOP_CAUSES)}${maybe(0.3, at)}${maybe(0.5, km)}`,
      ),
    () => step('driver', `slowdown.report ${train} ${random.pick(ssb.SLOWDOWN_PROGRESS)}${maybe(0.5, km)}`),
    () => step('driver', `exclusion.report ${train} ${name}${maybe(0.6, random.pick([near(), at]))}`),
    () => step('driver', `${random.pick(['order.read-back', 'ground-fault.report'])} ${train}`),
    () => step(operator(), `order.pass ${train} ${at}`),
    () => step(operator(), `supero-rosso.refuse ${train}`),
    () =>
      step(operator(), `exclusion.order ${train} ${name} ${random.pick([at, `${near()} until=${near()}`])}`),
    () => step('maintainer', `maintenance.close ${random.pick(open)}`),
  ])();
}

/** What moves trains and lights signals for them, often enough that their procedures are reached. */
export function trainWork({ line, state }: Area, random: Random): Action[] {
  const field = (verb: string, { station, name }: Circuit): Action => ({
    kind: 'field',
    text: `circuit.${verb} ${station.code} ${name}`,
    settle: true,
  });
  const train = aLateComer(state, random);
  const anywhere = random.pick([...random.pick([...line.stations.values()]).circuits.values()]);
  if (!train || random.chance(0.1)) return [field('occupy', anywhere)];
  const circuits = circuitsOf(state, train);
  const signal = random.pickAny(signalsLeaving(circuits.at(-1)!));
  if (!signal || random.chance(0.15)) return [field('clear', circuits[0])];
  const route = random.pickAny([...signal.station.routes.values()].filter((each) => each.signal === signal));
  if (!route || random.chance(0.3)) return [field('occupy', circuitBeyond(signal))];
  const role = operatorOf(state, route.station) ?? 'dco';
  const [code, end] = [route.station.code, linePointOf(route).name];
  const give = (...texts: string[]) => texts.map((text) => step(role, text));
  return random.pick([
    give(`route.set ${code} ${route.name}`),
    give(`route.destroy ${code} ${end}`, `route.release ${code} ${end}`),
    [{ kind: 'field', text: `lamp.${random.pick(['fail', 'repair'])} ${code} ${signal.name}`, settle: true }],
    give(`degraded.steady ${code} ${end}`),
    give(
      `degraded.steady ${code} ${end}`,
      `order.routing ${code} ${end} ${train}`,
      `degraded.flashing ${code} ${end}`,
    ),
    [{ kind: 'wait', text: '2m', durationMs: 120_000, settle: true }],
  ]);
}

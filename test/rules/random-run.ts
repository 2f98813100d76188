import fc from 'fast-check';
import type { Input, Step } from '../../src/area/area';
import { COMMANDS } from '../../src/area/commands';
import { regimesOf } from '../../src/line/families';
import type { Line, Station } from '../../src/line/model';
import type { Actor } from '../../src/protocol/actor';
import { Bench } from '../../src/simulator/bench';

export interface Moment {
  readonly input: Input;
  readonly now: number;
  readonly step: Step;
}

type Pick = <T>(choices: Iterable<T>) => T | undefined;
type Move = (bench: Bench, station: Station, pick: Pick) => void;

function give(bench: Bench, station: Station, pick: Pick, type: string): void {
  const { params, roles } = COMMANDS.get(type)!;
  const choices: Record<string, Iterable<string>> = {
    station: [station.code],
    route: station.routes.keys(),
    linePoint: station.linePoints.keys(),
    point: station.points.keys(),
    circuit: station.circuits.keys(),
    regime: regimesOf(station),
  };
  const values = Object.entries(params).map(([name, param]) => [
    name,
    pick(choices[name] ?? param.values ?? ['1', '2']),
  ]);
  // Each role tries in turn, so that most commands reach the one whose command it is.
  for (const role of roles) {
    const actor: Actor = { id: role, name: role, role };
    const { token, code } = bench.command(actor, { type, ...Object.fromEntries(values) }).result;
    if (token && pick([true, true, false]))
      bench.command(actor, { type: 'command.confirm', token, ...(code && { code }) });
  }
}

const anyCommand: Move = (bench, station, pick) => give(bench, station, pick, pick(COMMANDS.keys())!);
const setRoute: Move = (bench, station, pick) => give(bench, station, pick, 'route.set');
const endRoute: Move = (bench, station, pick) =>
  give(bench, station, pick, pick(['route.destroy', 'route.release', 'route.force-release'])!);

const invert: Move = (bench, station, pick) => {
  const end = pick(station.linePoints.values())!;
  const other = end.lineTrack.block.ends[end.side] ?? end;
  for (const role of ['dco', 'dm'] as const) {
    const actor = { id: role, name: role, role };
    bench.command(actor, { type: 'block.request', station: station.code, linePoint: end.name });
    bench.command(actor, { type: 'block.consent', station: other.station.code, linePoint: other.name });
  }
};

/** Something runs part or all of the way along a route that is set, whatever its signal shows. */
const runAlong: Move = (bench, station, pick) => {
  const isSet = ({ name }: { name: string }) =>
    bench.area.controls.get(`${station.code}/route/${name}`) !== 'idle';
  const route = pick([...station.routes.values()].filter(isSet));
  if (!route) return;
  const way = [route.approach, ...route.sections.map(({ circuit }) => circuit), route.destination];
  way.slice(0, pick([1, 2, 3, 4])).forEach((circuit, index) => {
    bench.yard.setOccupied(circuit, true);
    bench.exchange();
    if (index > 0) bench.yard.setOccupied(way[index - 1]!, false);
    bench.exchange();
  });
};

const occupy: Move = ({ yard }, { circuits }, pick) => yard.setOccupied(pick(circuits.values())!, true);

const fail: Move = (bench, station, pick) => {
  const [kind, crossing] = [pick(['point', 'crossing', 'link']), pick(station.crossings.values())];
  if (kind === 'link') bench.cutLink(station);
  else if (kind === 'crossing' && crossing) bench.yard.setFailed('crossing', crossing, true);
  else bench.yard.setFailed('point', pick(station.points.values())!, true);
};

const mend: Move = (bench, station) => {
  bench.restoreLink(station);
  for (const circuit of station.circuits.values()) bench.yard.setOccupied(circuit, false);
  for (const point of station.points.values()) bench.yard.setFailed('point', point, false);
  for (const crossing of station.crossings.values()) bench.yard.setFailed('crossing', crossing, false);
};

const wait: Move = (bench, _station, pick) => bench.advanceTo(bench.now + pick([1, 5, 40, 200])! * 1000);

// prettier-ignore
const MOVES = [
  anyCommand, anyCommand, anyCommand, anyCommand, setRoute, setRoute, setRoute, endRoute, endRoute,
  invert, runAlong, runAlong, occupy, fail, mend, wait, wait,
];

/** A run keeps to two neighbouring PdS, so that its moves get in each other's way. */
export const runs = fc.record({
  firstStation: fc.nat(99),
  moves: fc.array(fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 }), {
    maxLength: 120,
    size: 'max',
  }),
});
export type Run = typeof runs extends fc.Arbitrary<infer Value> ? Value : never;

export function play(line: Line, { firstStation, moves }: Run, afterMove?: (bench: Bench) => void): Moment[] {
  const moments: Moment[] = [];
  // The bench takes its first steps while it is being built.
  let clock = { now: 0 };
  const bench = new Bench(line, 0, (input, step) => moments.push({ input, now: clock.now, step }));
  clock = bench;
  const stations = [...line.stations.values()].slice(firstStation % (line.stations.size - 1)).slice(0, 2);
  for (const dice of moves) {
    let thrown = 0;
    const pick: Pick = (choices) => {
      const list = [...choices];
      return list[dice[thrown++ % dice.length]! % list.length];
    };
    pick(MOVES)!(bench, pick(stations)!, pick);
    bench.exchange();
    afterMove?.(bench);
  }
  return moments;
}

import { compileLine } from '../compile';
import { conflict, contradicts } from '../conflicts';
import { lineSchema, type PlaceDefinition } from '../definition';
import { present, segmentsAround, stationByCode } from '../graph';
import type { Circuit, Route, Station, TrackNode } from '../model';
import type { Plan } from '../plan-schema';
import { TooManyWays } from '../ways';
import type { Problem } from '../yaml-source';

const TRIAL = { code: 'TRIAL', name: 'Trial', km: 0, plan: 'trial' };
const TRIAL_LINE = lineSchema.parse({ format: 1, area: TRIAL.code, name: TRIAL.name, places: [TRIAL] });

/** A sound drawing, compiled alone. */
export function trialStation(
  plan: Plan,
  fields: Pick<PlaceDefinition, 'dmTracks' | 'stabling'> = {},
): Station {
  const branches = Object.fromEntries(
    (plan.branches ?? []).map((name) => [name, { worked: 'ctc', towards: name } as const]),
  );
  const places = [{ ...TRIAL, ...fields, branches }];
  return stationByCode(compileLine({ ...TRIAL_LINE, plans: { [TRIAL.plan]: plan }, places }), TRIAL.code);
}

/** What shows only once a plan's routes are known. */
export function planWorkingProblems(plan: Plan): Problem[] {
  let station: Station;
  try {
    station = trialStation(plan);
  } catch (error) {
    if (!(error instanceof TooManyWays)) throw error;
    return [
      {
        path: ['points'],
        message: `give too many ways from signal ${error.signal.name} to search; draw fewer crossovers in a row`,
      },
    ];
  }
  const routes = [...station.routes.values()];
  return [
    ...runningLineProblems(station),
    ...unreached(station, routes),
    ...signalProblems(station, routes),
    ...exitZoneProblems(station, routes, plan),
    ...station.remoteBoundary
      .filter(({ position }) => position !== 'normal')
      .map(({ point }) => ({
        path: ['points', point.name],
        message:
          'bounds the telecontrolled area, so it must keep the local circuits apart when it lies normal',
      })),
  ];
}

function* runningLineProblems({ runningLines }: Station): Generator<Problem> {
  for (const line of [1, 2]) {
    const running = runningLines.find(({ ends }) => ends.A.line === line);
    const local = running?.circuits.find((circuit) => circuit.local);
    if (!running) {
      const message = `with every point normal, the rails must lead from A${line} to B${line}, over one track at most`;
      yield { path: ['nodes', `A${line}`], message };
    }
    if (local)
      yield {
        path: ['local'],
        message: `${local.name} is on a running line, which is always telecontrolled`,
      };
  }
  const [odd = [], even = []] = runningLines.map(({ routes }) => [...routes.A, ...routes.B]);
  const [clash] = odd.flatMap((first) =>
    even.filter((second) => conflict(first, second)).map((second) => [first.name, second.name]),
  );
  if (clash) {
    yield {
      path: ['throats'],
      message: `the two running lines must be independent, but routes ${clash.join(' and ')} conflict`,
    };
  }
}

function* unreached(station: Station, routes: Route[]): Generator<Problem> {
  const joined = joinedTo(
    [...station.linePoints.values()].filter(({ branch }) => !branch).map(({ node }) => node),
  );
  const fields = { throat: 'throats', track: 'tracks', siding: 'sidings' };
  for (const circuit of [...station.circuits.values(), ...station.sidings.values()]) {
    if (circuit.kind === 'section') continue;
    const path = [fields[circuit.kind], circuit.name];
    if (!circuit.segments.some(({ ends }) => joined.has(ends.A))) {
      yield { path, message: 'is not joined to the rest of the plan' };
    } else if (circuit.kind === 'track' && !routes.some(({ destination }) => destination === circuit)) {
      const message =
        'no route reaches it: a route cannot reverse, pass another track, return to a circuit or take a hand point reversed';
      yield { path, message };
    }
  }
  for (const linePoint of station.linePoints.values()) {
    if (linePoint.branch && !routes.some(({ entry }) => entry === linePoint)) {
      yield {
        path: ['nodes', linePoint.name],
        message: 'no route leads from this branch to a track or a line point',
      };
    }
  }
}

function joinedTo(starts: TrackNode[]): Set<TrackNode> {
  const nodes = new Set(starts);
  for (const { towards } of nodes) {
    for (const { ends } of [...towards.A, ...towards.B]) nodes.add(ends.A).add(ends.B);
  }
  return nodes;
}

function* signalProblems({ signals }: Station, routes: Route[]): Generator<Problem> {
  for (const signal of signals.values()) {
    if (signal.kind !== 'inner-home' && signal.kind !== 'outer-starting') continue;
    const path = ['signals', signal.name];
    const passing = routes.filter(({ innerSignals }) =>
      innerSignals.some((inner) => inner.signal === signal),
    );
    const wrong = passing.find(({ entry, exit }) => !(signal.kind === 'inner-home' ? entry : exit));
    if (passing.length === 0) yield { path, message: `no route passes it heading ${signal.heading}` };
    if (wrong) {
      yield {
        path,
        message: `cannot be ${signal.kind}: it stands on the ${wrong.entry ? 'arrival' : 'departure'} ${wrong.name}`,
      };
    }
  }
}

function* exitZoneProblems(station: Station, routes: Route[], plan: Plan): Generator<Problem> {
  for (const [name, names] of Object.entries(plan.exitZones)) {
    const [path, signal] = [['exitZones', name], station.signals.get(name)];
    if (!signal) {
      yield { path, message: 'that end of the track is a buffer stop, and has no signal' };
      continue;
    }
    const circuits = names.map((each) => present(station.circuits.get(each), `circuit ${each}`));
    const { before, beyond } = segmentsAround(signal);
    const taken = routes.filter((route) => route.signal === signal).map((route) => route.circuits);
    const isReached = (circuit: Circuit): boolean =>
      [[beyond.circuit], ...taken].some(
        (way) =>
          way.includes(circuit) &&
          way.slice(0, way.indexOf(circuit)).every((each) => circuits.includes(each)),
      );
    for (const circuit of circuits) {
      if (!isReached(circuit)) {
        yield {
          path,
          message: `${circuit.name} does not follow on from the signal, where the zone begins with ${beyond.circuit.name}`,
        };
      } else if (circuit.local && !before.circuit.local) {
        yield {
          path,
          message: `${circuit.name} is outside the telecontrolled area, and track ${before.circuit.name} is inside it`,
        };
      }
    }
    const arrival = routes.find(
      ({ exitZone, settings }) => exitZone?.signal === signal && contradicts(settings, settings),
    );
    if (arrival) yield { path, message: `needs a point the other way from route ${arrival.name} itself` };
  }
}

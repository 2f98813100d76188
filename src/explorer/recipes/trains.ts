import { segmentsAround } from '../../line/graph';
import type { Segment, Signal, Station } from '../../line/model';
import type { Side } from '../../protocol/names';
import { onward } from '../../simulator/way';
import type { Actions, Stage } from '../stage';
import { setRoute } from './routes';

const MOST_CIRCUITS = 9;

function mayPass({ yard, scene }: Stage, signal: Signal): boolean {
  return !yard.isAtStop(signal) || (scene.find('degraded', signal)?.value ?? 'off') !== 'off';
}

function* askForSignal(stage: Stage, signal: Signal): Actions {
  const routes = [...signal.station.routes.values()].filter((route) => route.signal === signal);
  const route =
    routes.find((each) => stage.scene.value('route', each) !== 'idle') ?? stage.random.pickAny(routes);
  if (route) yield* setRoute(stage, route);
  if (!mayPass(stage, signal)) yield stage.wait(31);
}

function lastOfCircuit(stage: Stage, segment: Segment, heading: Side): Segment {
  const next = onward(stage.yard, segment, heading);
  return next?.circuit === segment.circuit ? lastOfCircuit(stage, next, heading) : segment;
}

/** It appears before a signal, obeys what it is shown, follows the points as they lie, and at last vanishes. */
export function* train(stage: Stage, station: Station): Actions {
  const { random } = stage;
  const start = random.pickAny(station.routes.values())?.signal;
  if (!start) return;
  const { heading } = start;
  let head = segmentsAround(start).before;
  yield stage.circuit('occupy', head.circuit);
  for (let left = 1 + random.below(MOST_CIRCUITS); left > 0; left--) {
    const signal = head.ends[heading].signals[heading];
    if (signal && !mayPass(stage, signal)) yield* askForSignal(stage, signal);
    if (random.chance(0.3)) yield* stage.interlude(signal?.station ?? head.circuit.station);
    const next = onward(stage.yard, head, heading);
    if (!next || next.circuit.kind === 'siding' || (signal && !mayPass(stage, signal))) break;
    yield stage.circuit('occupy', next.circuit);
    yield stage.circuit('clear', head.circuit);
    head = lastOfCircuit(stage, next, heading);
  }
  yield stage.circuit('clear', head.circuit);
}

/** A train stands across a road. */
export function* standingTrain(stage: Stage, station: Station): Actions {
  const crossing = stage.random.pickAny(station.crossings.values());
  if (!crossing) return;
  const circuit = stage.random.pick(crossing.circuits);
  const named = { crossing: crossing.name };
  yield stage.give('crossing.close', station, named);
  yield stage.circuit('occupy', circuit);
  for (const type of ['crossing.open', 'crossing.release']) yield stage.give(type, station, named);
  yield* stage.interlude(station);
  yield stage.give('crossing.restore', station, named);
  yield stage.circuit('clear', circuit);
}

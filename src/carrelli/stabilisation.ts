import { isClosedAt } from '../block/block';
import { mdInForce } from '../hand-operation/grant';
import { overlap } from '../line/conflicts';
import type { LinePoint } from '../line/model';
import { opposite } from '../protocol/names';
import { heldCircuits, setRoutes } from '../routes/settings';
import { condition, INTERLOCKING, type Condition, type Objection, type Request } from '../rules/condition';
import type { AtLinePoint } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isFree, isProved } from '../stations/equipment';
import { hasPermanentRoute, isRemote, isUnattended } from '../stations/regime';
import { holderName, isExcluded, isOut, lockingKey } from '../zones/state';
import { pathAt, pathCommanded, pathsAt } from './paths';
import { traceWay, type Way } from './way';

// What the C lights of a PdS need (7.1.5 a and b).

export const C_LIGHTS = '7.1.5';

/** A condition on the way that the points now make. Without one, only `wayIsSet` objects. */
function onTheWay(
  code: string,
  clauses: readonly string[],
  objection: Objection<AtLinePoint & { readonly way: Way }>,
): Condition<AtLinePoint> {
  return condition<AtLinePoint>(code, clauses, (request) => {
    const way = pathAt(request.state, request.linePoint)
      ? undefined
      : traceWay(request.state, request.linePoint);
    return way && objection({ ...request, way });
  });
}

const notYetStabilised = condition<AtLinePoint>('path-stabilised', C_LIGHTS, ({ state, linePoint }) => {
  const path = pathAt(state, linePoint);
  return (
    path && {
      en: `A carrello path at ${linePoint.name} has been stabilised by ${path.escort}.`,
      it: `Sul punto ${linePoint.name} è già in atto un percorso carrello, stabilizzato da ${path.escort}.`,
    }
  );
});

const wayIsSet = condition<AtLinePoint>('way-not-set', C_LIGHTS, ({ state, linePoint }) => {
  const way = traceWay(state, linePoint);
  if (!way) {
    return {
      en: `The points do not lie for a way from ${linePoint.name} through the telecontrolled area.`,
      it: `I deviatoi non sono disposti per un percorso dal punto ${linePoint.name} nell'area telecomandata.`,
    };
  }
  return [
    ...new Set(way.settings.filter((setting) => !isProved(state, setting)).map(({ point }) => point)),
  ].map(({ name }) => ({
    en: `Point ${name} is not detected in position.`,
    it: `Il deviatoio ${name} non ha il controllo.`,
  }));
});

/** A branch under a DU, or a spola, has no fuori servizio: the escort attests to its authorisations (4.2.2.5). */
const linesClosed = onTheWay('line-not-closed', [C_LIGHTS], ({ state, way }) =>
  way.ends
    .filter((end) => !isClosedAt(state, end) && (!end.branch || end.branch.worked === 'ctc'))
    .map(({ name }) => ({
      en: `The line at ${name} is not out of service.`,
      it: `Il binario di linea del punto ${name} non è fuori servizio.`,
    })),
);

const trackExcluded = onTheWay(
  'track-not-excluded',
  [C_LIGHTS],
  ({ state, way: { track } }) =>
    track?.zone &&
    !isExcluded(state, track.zone) && {
      en: `The way leads to track ${track.name}, whose zone is not excluded.`,
      it: `Il percorso porta al binario ${track.name}, la cui zona non è esclusa.`,
    },
);

const commandedFirst = onTheWay(
  'path-not-commanded',
  [C_LIGHTS, '7.1.3'],
  ({ state, station, linePoint, way }) =>
    !isUnattended(state, station) &&
    !way.ends.some((end) => pathCommanded.get(state, end)) && {
      en: `No carrello path has been commanded at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} manca il comando percorso carrello.`,
    },
);

/** Under TP/J nothing can lead a carrello off the running line, so that track's own key is enough. */
const lockingKeyIn = onTheWay(
  'ti-out-bars-c',
  [C_LIGHTS, '6.1.2.3'],
  ({ state, station, way: { track } }) => {
    const key = lockingKey(station);
    const isExempt =
      isRemote(state, station) &&
      hasPermanentRoute(state, station) &&
      track?.zone !== undefined &&
      station.runningLines.some((line) => line.track === track) &&
      !isOut(state, track.zone);
    return (
      isOut(state, key) &&
      !isExempt && {
        en: `Key TI is with ${holderName(state, key)}, who must put it back for the C to light.`,
        it: `La chiave TI è custodita da ${holderName(state, key)}, che deve reinserirla per l'accensione della C.`,
      }
    );
  },
);

const oneAtATime = onTheWay('other-carrello', ['7.2.1.1'], ({ state, station, way }) =>
  pathsAt(state, station)
    .filter(({ circuits }) => overlap(circuits, way.circuits))
    .map(({ commandedAt }) => ({
      en: `The carrello path at ${commandedAt.name} shares track with this one, and must be released first.`,
      it: `Il percorso carrello del punto ${commandedAt.name} ha un tratto in comune con questo e va prima liberato.`,
    })),
);

/** The C does not ask about trains that it converges on (7.1.5), but one that can no longer stop must not meet it. */
const noTrainAcross = onTheWay('train-across-path', [INTERLOCKING], ({ state, station, way }) =>
  setRoutes(state, station)
    .filter(
      ({ phase, route }) => phase === 'occupied' || (phase === 'locked' && !isFree(state, route.approach)),
    )
    .filter((set) => overlap(heldCircuits(set), way.circuits))
    .map(({ route }) => ({
      en: `A train is on or approaching route ${route.name}, which shares track with this path.`,
      it: `Un treno impegna o sta per impegnare l'itinerario ${route.name}, che ha un tratto in comune con questo percorso.`,
    })),
);

export const TO_STABILISE: readonly Condition<AtLinePoint>[] = [
  notYetStabilised,
  wayIsSet,
  linesClosed,
  trackExcluded,
  commandedFirst,
  lockingKeyIn,
  condition<AtLinePoint>('hand-operation-bars-c', C_LIGHTS, ({ state, station }) =>
    mdInForce(state, station),
  ),
  oneAtATime,
  noTrainAcross,
];

/** The ways that one turn of the device stabilises: both halves of a running line when both are ready. */
export function waysToStabilise(request: Request<AtLinePoint>): Way[] {
  const { state, linePoint } = request;
  const way = traceWay(state, linePoint);
  if (!way) return [];
  if (!way.track) return [fromWhereCommanded(state, way)];
  const farEnd = farEndOfRunningLine(linePoint, way);
  const onward = farEnd && traceWay(state, farEnd);
  const isReady =
    farEnd !== undefined &&
    onward?.track === way.track &&
    farEndOfRunningLine(farEnd, onward) === linePoint &&
    TO_STABILISE.every(({ unmet }) => unmet({ ...request, linePoint: farEnd }).length === 0);
  return isReady ? [way, onward] : [way];
}

function farEndOfRunningLine(linePoint: LinePoint, { track, settings }: Way): LinePoint | undefined {
  const { station, side } = linePoint;
  const line = station.runningLines.find((each) => each.ends[side] === linePoint && each.track === track);
  return settings.every(({ position }) => position === 'normal') ? line?.ends[opposite(side)] : undefined;
}

function fromWhereCommanded(state: AreaState, way: Way): Way {
  const end = way.ends.find((each) => pathCommanded.get(state, each));
  return (end && traceWay(state, end)) ?? way;
}

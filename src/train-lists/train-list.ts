import type { LinePoint } from '../line/model';
import { opposite, SIDES, type Side } from '../protocol/names';
import type { ArrivalRow, DepartureRow, TrainList } from '../protocol/train-list';
import { consentAt, consentGiver } from '../regimes/departure-consent';
import { stationSide } from '../rules/state';
import { effectiveArrivals } from '../succession/arrivals';
import { departureSet, headingTo, isAt } from '../succession/course';
import { detentionsAt, minutesOf } from '../succession/detentions';
import { assignedTrack, boundOrder, consentsSuspended, departureList } from '../succession/lists';
import { tieOf } from '../succession/order';
import { requestAt } from '../succession/requests';
import { clockText, inTurn, merged, sharedColumns } from './rows';
import { visitsTo, type Sources, type Visit } from './visits';

// A post's Lista Treni: what the rules hold for certain, completed by the forecast (All. 3, 1.4).

/** A train whose way nothing tells has no side. */
const GROUPS = [...SIDES, null];

function arrivalRow(sources: Sources, visit: Visit, side: Side | null, linePoint?: LinePoint): ArrivalRow {
  const request = requestAt(sources.state, sources.station, visit.number);
  return {
    ...sharedColumns(sources, visit, 'arrival'),
    ...(linePoint && { linePoint: linePoint.name, state: 'running' }),
    side,
    succession: linePoint ? 'effective' : 'forecast',
    request: request
      ? { state: request.state, minutes: request.minutes, heldAt: request.heldAt ?? null }
      : null,
  };
}

function effectiveFrom(sources: Sources, visits: readonly Visit[], side: Side): ArrivalRow[] {
  const { state, station } = sources;
  const rowsAt = (linePoint: LinePoint): ArrivalRow[] =>
    effectiveArrivals(state, linePoint)
      .map((number): Visit => visits.find((visit) => visit.number === number) ?? { number })
      .filter((visit) => !isAt(visit, station))
      .map((visit) => arrivalRow(sources, visit, side, linePoint));
  return merged([...station.linePoints.values()].filter((each) => each.side === side).map(rowsAt));
}

function arrivalsOf(sources: Sources, visits: readonly Visit[]): ArrivalRow[] {
  const { state, station } = sources;
  const effective = SIDES.flatMap((side) => effectiveFrom(sources, visits, side));
  const foreseen = inTurn(sources, visits, 'arrival')
    .filter((visit) => !isAt(visit, station) && visit.journey?.origin !== station.code)
    .filter(({ number }) => !effective.some((row) => row.number === number))
    .flatMap((visit) => {
      const heading = headingTo(state.line, visit, station);
      const entry = requestAt(state, station, visit.number) ?? assignedTrack(state, station, visit.number);
      return (heading ?? entry) ? arrivalRow(sources, visit, heading ? opposite(heading) : null) : [];
    });
  return merged(GROUPS.map((side) => [...effective, ...foreseen].filter((row) => row.side === side)));
}

function departureRow(sources: Sources, visit: Visit): DepartureRow {
  const { state, station } = sources;
  const { number } = visit;
  const exit = departureSet(state, visit, station)?.exit;
  const listedFor = SIDES.find((side) => departureList(state, station, side).includes(number));
  const side = exit?.side ?? listedFor ?? headingTo(state.line, visit, station) ?? null;
  return {
    ...sharedColumns(sources, visit, 'departure'),
    ...(exit && { linePoint: exit.name }),
    side,
    bound: side !== null && boundOrder.get(state, stationSide(station, side)).includes(number),
    consent: exit ? consentAt(state, exit) : 'none',
    consentAutomatic: exit !== undefined && consentGiver(state, exit) === 'automatic',
    detentions: detentionsAt(state, station, number).map((each) => ({
      cause: each.cause,
      minutes: minutesOf(each),
    })),
  };
}

/** In the order that automatic consents follow. A train that is not in it comes last, unless it is already tied. */
function departuresOf(sources: Sources, visits: readonly Visit[]): DepartureRow[] {
  const { state, station } = sources;
  const rows = inTurn(sources, visits, 'departure')
    .filter(({ journey }) => journey?.terminus !== station.code)
    .map((visit) => departureRow(sources, visit))
    .filter((row) => row.side !== null || row.state === 'here' || row.detentions.length > 0);
  const tied = new Set(
    visits.flatMap((visit) =>
      SIDES.some((side) => tieOf(state, visit, { station, side })) ? visit.number : [],
    ),
  );
  return merged(
    GROUPS.map((side) => {
      const order = side ? departureList(state, station, side) : [];
      const placeOf = ({ number }: DepartureRow): number => {
        if (order.includes(number)) return order.indexOf(number);
        return tied.has(number) ? -1 : order.length;
      };
      return rows
        .filter((row) => row.side === side)
        .sort((first, second) => placeOf(first) - placeOf(second));
    }),
  );
}

export function trainListOf(sources: Sources): TrainList {
  const { state, station, prospect } = sources;
  const visits = visitsTo(sources);
  const describeSide = (side: Side): TrainList['sides'][Side] => ({
    neighbour:
      state.line.stretches.find(({ ends }) => ends[opposite(side)] === station)?.ends[side]?.code ?? null,
    consentsSuspended: consentsSuspended.get(state, stationSide(station, side)),
  });
  return {
    station: station.code,
    time: clockText(sources, prospect.time),
    sides: { A: describeSide('A'), B: describeSide('B') },
    arrivals: arrivalsOf(sources, visits),
    departures: departuresOf(sources, visits),
  };
}

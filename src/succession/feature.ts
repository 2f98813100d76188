import type { Station } from '../line/model';
import { SIDES, type Side } from '../protocol/names';
import { formatList } from '../protocol/orders';
import { formatDetentions, formatHoldRequests, formatTracks } from '../protocol/succession';
import { forEach, forStation, type Feature, type Reading } from '../rules/feature';
import { stationSide, type AreaState, type Slot, type Watched } from '../rules/state';
import { renumbered } from '../trains/describer';
import { effectiveArrivals } from './arrivals';
import { DELAY_COMMANDS } from './delays';
import { detentions, minutesOf } from './detentions';
import { HOLD_COMMANDS } from './holds';
import { keptUntil } from './keeping';
import { boundOrder, boundTrack, callsIn, consentsSuspended, departureList } from './lists';
import { ORDER_COMMANDS } from './order';
import { holdRequests } from './requests';
import { TRACK_COMMANDS } from './tracks';
import { followAbsence, followCancellations, followMoves, followRenumbering } from './upkeep';

function forSides(station: Station, kind: string, read: (state: AreaState, side: Side) => string): Reading[] {
  const sides = SIDES.map((name) => ({ station, name }));
  return forEach(sides, kind, (state, { name }) => read(state, name));
}

/** By number, so that a restored area lists them as it did before. */
function forCalls<V>(
  station: Station,
  kind: string,
  slot: Slot<Watched, V>,
  format: (calls: { train: string; value: NonNullable<V> }[]) => string,
): Reading {
  return forStation(station, kind, (state) =>
    format(
      callsIn(state, slot)
        .filter((call) => call.station === station)
        .sort((first, second) => (first.train < second.train ? -1 : 1)),
    ),
  );
}

function controls(station: Station): Reading[] {
  return [
    ...forEach(station.linePoints.values(), 'arrivals', (state, linePoint) =>
      formatList(effectiveArrivals(state, linePoint)),
    ),
    ...forSides(station, 'departures', (state, side) => formatList(departureList(state, station, side))),
    ...forSides(station, 'bound-order', (state, side) =>
      formatList(boundOrder.get(state, stationSide(station, side))),
    ),
    ...forSides(station, 'auto-consent', (state, side) =>
      consentsSuspended.get(state, stationSide(station, side)) ? 'suspended' : 'on',
    ),
    forCalls(station, 'bound-tracks', boundTrack, (calls) =>
      formatTracks(calls.map(({ train, value }) => ({ train, track: value }))),
    ),
    forCalls(station, 'hold-requests', holdRequests, (calls) =>
      formatHoldRequests(calls.map(({ train, value }) => ({ ...value, train }))),
    ),
    forCalls(station, 'detentions', detentions, (calls) =>
      formatDetentions(
        calls.flatMap(({ train, value }) =>
          value.map((each) => ({ train, cause: each.cause, minutes: minutesOf(each) })),
        ),
      ),
    ),
  ];
}

export const successionFeature: Feature = {
  commands: [...ORDER_COMMANDS, ...TRACK_COMMANDS, ...HOLD_COMMANDS, ...DELAY_COMMANDS],
  contributes: [renumbered.followedBy(followRenumbering)],
  knownTrains: (state) => keptUntil.all(state).keys(),
  trainRules: [followMoves, followAbsence],
  settleCentre: followCancellations,
  controls,
};

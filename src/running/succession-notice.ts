import { z } from 'zod';
import { stationByCode } from '../line/graph';
import type { LinePoint, Station } from '../line/model';
import { form } from '../messages/form';
import { remarks } from '../messages/params';
import { withRemarks } from '../messages/plain-forms';
import { toStaffedPosts } from '../messages/posts';
import { sentences, word as worded } from '../procedures/communications';
import { SIDES, trainNumberSchema, type Side } from '../protocol/names';
import { formatList } from '../protocol/orders';
import type { Text } from '../protocol/text';
import { awaitedDeparture, consentAt, grantConsent, withdrawConsent } from '../regimes/departure-consent';
import { progressOf } from '../routes/settings';
import { condition, type Condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { oneOf, optional, word, type Param } from '../rules/params';
import { slot, stationSide, type AreaState, type Watched } from '../rules/state';
import { isNumber, labelTowards } from '../trains/describer';
import { describerDown, FAILURE, isDescriberDown } from '../trains/failure';

// While the describer is down the DCO tells each staffed post the order of its trains (All. 3, 2.6).

const MOST_TRAINS = 30;

/** The departures still to leave by one side of a post, in order, that the notice consents to. */
const consented = slot<Watched, readonly string[] | undefined>('succession-consented', undefined);
/** The departure that has its consent, and the train that it is taken to be for. */
const leaving = slot<Watched, { readonly route: string; readonly train?: string } | undefined>(
  'succession-leaving',
  undefined,
);

/** The train that the DCO's notice has leaving next. */
export function nextNotified(state: AreaState, station: Station, side: Side): string | undefined {
  return consented.get(state, stationSide(station, side))?.[0];
}

function numbersIn(list: string): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

function trains(noun: Text): Param<readonly string[] | undefined> {
  const error = `must list 1 to ${MOST_TRAINS} train numbers, each once`;
  const fits = (numbers: string[]): boolean =>
    z.array(trainNumberSchema).min(1).max(MOST_TRAINS).safeParse(numbers).success &&
    new Set(numbers).size === numbers.length;
  const schema = z
    .union([z.string().max(1000), z.array(z.string().max(64)).max(MOST_TRAINS)], error)
    .refine((list) => fits(numbersIn(String(list))), error);
  return optional({ schema, find: numbersIn, noun, input: 'line' });
}

type Notice = {
  readonly place: string;
  readonly arrivals?: readonly string[];
  readonly departures?: readonly string[];
};

const placeStaffed: Condition<Notice> = {
  ...toStaffedPosts,
  unmet: (request) => toStaffedPosts.unmet({ ...request, to: [request.place] }),
};

const namesTrains = condition<Notice>(
  'no-succession',
  FAILURE,
  ({ arrivals, departures }) =>
    !arrivals &&
    !departures && {
      en: 'Give the trains that arrive, those that leave, or both.',
      it: 'Indicare i treni in arrivo, quelli in partenza, o entrambi.',
    },
);

function neighbourOf(state: AreaState, station: Station, side: Side): Text {
  const name = station.runningLines[0]?.ends[side].lineTrack.stretch.ends[side]?.name;
  return name === undefined ? worded(state, 'message.outside') : { en: name, it: name };
}

export const successionForm = form({
  kind: 'succession',
  clause: FAILURE,
  roles: ['dco'],
  params: {
    place: {
      ...word({ en: 'PdS', it: 'PdS' }),
      find: (code, line) => line.stations.get(code)?.code,
      input: 'place',
    } satisfies Param<string>,
    side: oneOf(SIDES, { en: 'side', it: 'lato' }),
    arrivals: trains({ en: 'arrivals, in order', it: "arrivi, nell'ordine" }),
    departures: trains({ en: 'departures, in order', it: "partenze, nell'ordine" }),
    consent: optional(
      oneOf(['yes', 'no'], { en: 'stands as consent, unless no', it: 'vale come benestare, salvo un no' }),
    ),
    remarks,
  },
  requires: [describerDown, placeStaffed, namesTrains],
  content: ({ state, place, side, arrivals, departures, consent, remarks }) => {
    const station = stationByCode(state.line, place);
    const neighbour = neighbourOf(state, station, side);
    const inOrder = (formula: 'message.arrivals' | 'message.departures', list?: readonly string[]): Text[] =>
      list ? [worded(state, formula, { neighbour, trains: list.join(', ') })] : [];
    const consents = consent !== 'no';
    const text = sentences([
      worded(state, 'message.succession'),
      ...inOrder('message.arrivals', arrivals),
      ...inOrder('message.departures', departures),
      ...(departures
        ? [worded(state, consents ? 'message.implicit-consent' : 'message.single-consents')]
        : []),
    ]);
    return {
      text: withRemarks(text, remarks),
      trains: [...new Set([...(arrivals ?? []), ...(departures ?? [])])],
      concerns: [place],
      act: () => {
        if (departures) consented.set(state, stationSide(station, side), consents ? departures : undefined);
      },
    };
  },
});

function mainLinePoints({ linePoints }: Station): LinePoint[] {
  return [...linePoints.values()].filter(({ branch }) => !branch);
}

/** A train that has entered its route is struck off. One whose route is destroyed keeps its turn. */
function strikeOff(state: AreaState, station: Station, side: Watched): void {
  const last = leaving.get(state, side);
  const route = last && station.routes.get(last.route);
  if (!route?.exit || awaitedDeparture(state, route.exit) === route) return;
  leaving.set(state, side, undefined);
  if (progressOf(state, route)?.phase !== 'occupied') return;
  const rest = consented.get(state, side)?.filter((train) => train !== last?.train) ?? [];
  consented.set(state, side, rest.length > 0 ? rest : undefined);
}

/** A number is not trusted to let a train go, but one that is out of turn does keep it waiting for the DCO. */
function consentInTurn(state: AreaState, linePoint: LinePoint, side: Watched): void {
  const [next] = consented.get(state, side) ?? [];
  const route = awaitedDeparture(state, linePoint);
  if (!route || next === undefined || leaving.get(state, side)) return;
  const label = labelTowards(state, route.approach, linePoint.side);
  const train = label !== undefined && isNumber(label) ? label : next;
  if (train === next && consentAt(state, linePoint) === 'requested') grantConsent(state, linePoint);
  if (consentAt(state, linePoint) !== 'requested') leaving.set(state, side, { route: route.name, train });
}

function followNotices(state: AreaState, station: Station): void {
  if (consented.all(state).size + leaving.all(state).size === 0) return;
  for (const linePoint of mainLinePoints(station)) {
    const side = stationSide(station, linePoint.side);
    if (!isDescriberDown(state)) consented.set(state, side, undefined);
    strikeOff(state, station, side);
    consentInTurn(state, linePoint, side);
  }
}

export const successionNoticeFeature: Feature = {
  contributes: [
    // By withdrawing a consent the DCO has said otherwise.
    withdrawConsent.followedBy(({ state, station, linePoint }) => {
      for (const each of [consented, leaving])
        each.set(state, stationSide(station, linePoint.side), undefined);
    }),
  ],
  settle: followNotices,
  controls: (station) =>
    forEach(mainLinePoints(station), 'notified', (state, { side }) =>
      formatList(consented.get(state, stationSide(station, side)) ?? []),
    ),
};

import { UNDETERMINED } from '../protocol/succession';
import { consentAt } from '../regimes/departure-consent';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { station, train } from '../rules/params';
import { connected, dmNotUnattended, dmNotUnderRemoteControl, noPermanentRoute } from '../stations/operator';
import { startsThere, whyNotDue, withTracks, yetToLeave } from './conditions';
import { courseOf, departureSet } from './course';
import { detain, isDetained, lift } from './detentions';
import { keep, strangers } from './keeping';
import { ARRIVALS, minutes, type AtCall } from './params';
import {
  holdingPlace,
  isBeyondHolding,
  requestAt,
  requestsFor,
  setRequest,
  stationsBefore,
} from './requests';

// A DM who cannot receive a train asks, and the DCO holds it at a station before (All. 3, 2.3).

const BY_DCO = { cause: 'dco-hold' } as const;

const notYetAdjoining = condition<AtCall>(
  'too-late-to-hold',
  ARRIVALS,
  ({ state, station, train: { number } }) => {
    const course = courseOf(state, number);
    return (
      whyNotDue(state, course, station) ||
      startsThere(course, station) ||
      (isBeyondHolding(state.line, course, station) && {
        en: `Train ${number} has already entered the stretch that leads to ${station.code}.`,
        it: `Il treno ${number} è già immesso nel tratto afferente a ${station.code}.`,
      })
    );
  },
);

const requestMade = condition<AtCall>(
  'no-hold-request',
  ARRIVALS,
  ({ state, station, train: { number } }) =>
    (requestAt(state, station, number)?.state ?? 'withdrawn') === 'withdrawn' && {
      en: `${station.code} has no request for train ${number}.`,
      it: `${station.code} non ha richieste per il treno ${number}.`,
    },
);

const requestOpen = condition<AtCall>(
  'no-open-request',
  ARRIVALS,
  ({ state, station, train: { number } }) =>
    requestAt(state, station, number)?.state !== 'open' && {
      en: `No request of ${station.code} for train ${number} is waiting for an answer.`,
      it: `Nessuna richiesta di ${station.code} per il treno ${number} attende risposta.`,
    },
);

const heldByDco = condition<AtCall>(
  'not-held',
  ARRIVALS,
  ({ state, station, train: { number } }) =>
    !isDetained(state, station, number, BY_DCO) && {
      en: `The DCO is not holding train ${number} at ${station.code}.`,
      it: `Il DCO non sta trattenendo il treno ${number} a ${station.code}.`,
    },
);

const requestHold = command({
  type: 'hold.request',
  title: { en: 'Ask to delay or hold the train', it: 'Richiesta di ritardare o trattenere il treno' },
  clause: ARRIVALS,
  roles: ['dm'],
  params: { station, train, minutes },
  requires: [connected, dmNotUnderRemoteControl, dmNotUnattended, notYetAdjoining],
  effect: ({ state, station, train: { number }, minutes }) => {
    const heldAt = holdingPlace(state, courseOf(state, number), station);
    setRequest(state, station, number, { state: 'open', minutes: minutes ?? UNDETERMINED, heldAt });
    keep(state, number);
  },
  notice: ({ state, station, train: { number } }) =>
    strangers(state, [number]) ||
    (requestAt(state, station, number)?.heldAt === undefined && {
      en: `No station of the area can hold train ${number} before ${station.code}. The DCO has been told.`,
      it: `Nessuna stazione dell'area può trattenere il treno ${number} prima di ${station.code}. Il DCO è avvisato.`,
    }),
});

const withdrawRequest = command({
  type: 'hold.withdraw',
  title: { en: 'Withdraw the request', it: 'Ritiro della richiesta di trattenimento' },
  clause: ARRIVALS,
  roles: ['dm'],
  params: { station, train },
  requires: [requestMade],
  // A hold that the DCO has ordered is the DCO's to release.
  effect: ({ state, station, train: { number } }) => {
    const request = requestAt(state, station, number);
    setRequest(
      state,
      station,
      number,
      request?.state === 'granted' ? { ...request, state: 'withdrawn' } : undefined,
    );
  },
});

const declineRequest = command({
  type: 'hold.decline',
  title: { en: 'Decline the request', it: 'Rifiuto della richiesta di trattenimento' },
  clause: ARRIVALS,
  roles: ['dco'],
  params: { station, train },
  requires: [requestOpen],
  effect: ({ state, station, train: { number } }) => {
    const { minutes = UNDETERMINED } = requestAt(state, station, number) ?? {};
    setRequest(state, station, number, { state: 'declined', minutes });
  },
});

const holdTrain = command({
  type: 'train.hold',
  title: { en: 'Hold the train', it: 'Trattenimento del treno' },
  clause: ARRIVALS,
  roles: ['dco'],
  params: { station, train, minutes },
  requires: [connected, withTracks(ARRIVALS), noPermanentRoute, yetToLeave(ARRIVALS)],
  effect: ({ state, station, train: { number }, minutes }) => {
    const course = courseOf(state, number);
    for (const { post, request } of requestsFor(state, number)) {
      const isBefore =
        (course.front ?? course.journey)
          ? stationsBefore(state.line, course, post).includes(station)
          : post !== station;
      if (isBefore && request.state !== 'withdrawn')
        setRequest(state, post, number, { ...request, state: 'granted', heldAt: station.code });
    }
    detain(state, station, number, BY_DCO, minutes ?? UNDETERMINED);
    keep(state, number);
  },
  notice: ({ state, station, train: { number } }) => {
    const route = departureSet(state, courseOf(state, number), station);
    if (!route?.exit || consentAt(state, route.exit) === 'requested') return strangers(state, [number]);
    return {
      en: `Its departure ${route.name} is already set, and a hold closes no signal: take back the route or the consent.`,
      it: `La partenza ${route.name} è già predisposta e il trattenimento non chiude il segnale: annullare l'itinerario o il consenso.`,
    };
  },
});

const releaseTrain = command({
  type: 'train.release',
  title: { en: 'Release the train', it: 'Fine del trattenimento' },
  clause: ARRIVALS,
  roles: ['dco'],
  params: { station, train },
  requires: [heldByDco],
  effect: ({ state, station, train: { number } }) => {
    lift(state, station, number, BY_DCO);
    for (const { post, request } of requestsFor(state, number)) {
      if (request.state !== 'open' && request.heldAt === station.code) setRequest(state, post, number);
    }
  },
});

export const HOLD_COMMANDS = [requestHold, withdrawRequest, declineRequest, holdTrain, releaseTrain];

import { circuitById } from '../line/graph';
import type { Station } from '../line/model';
import { atAStand, liveMotion } from '../onboard/feed';
import { inferFromTrip, lastPassed } from '../onboard/passing';
import { km } from '../onboard/report';
import { frontOf } from '../onboard/whereabouts';
import { isFitted } from '../protection/equipment';
import { STOP_CAUSES, type StopCause } from '../protocol/onboard';
import type { Text } from '../protocol/text';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { oneOf, optional, signal, station, train } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isBeaconFault, makeCall, openCall, owedCall } from './calls';
import { lastSaid, say, word } from './communications';
import { requestMaintenance } from './maintenance';
import { postFor } from './posts';
import { isLocated, kmAgrees, onItsApproach, postOfSpot, spotOf, type Located } from './spots';
import { spotText } from './wording';

export const CALLING = ['IEAT 26.8.1', 'IEAT 26.8.2', 'IEAT 26.12', 'IEAT 45.9.1'];

type Calling = Located & { readonly cause: StopCause; readonly station?: Station };

function causeText(state: AreaState, cause: StopCause): Text {
  return cause === '37' || cause === '39'
    ? word(state, 'cause.code', { code: cause })
    : word(state, `cause.${cause}`);
}

const onCodedLine = condition<Calling>(
  'line-not-coded',
  ['IEAT 26.12', 'IEAT 5.3.5', 'IEAT 45.14'],
  ({ state, train, cause }) => {
    const front = frontOf(state, train);
    return (
      cause === 'no-code' &&
      front &&
      !isFitted(front, 'RSC') && {
        en: `There are no track codes where train ${train.number} stands.`,
        it: `Dove si trova il treno ${train.number} la linea non è codificata.`,
      }
    );
  },
);

export const requestRestart = command({
  type: 'restart.request',
  title: {
    en: 'Report the stop, and ask to restart',
    it: "Notifica dell'arresto e richiesta di ripresa della corsa",
  },
  clause: 'IEAT 26.8.1',
  roles: ['driver'],
  params: {
    train,
    cause: oneOf(STOP_CAUSES, { en: 'cause', it: 'causa' }),
    station: optional(station),
    signal: optional(signal),
    km: optional(km),
  },
  requires: [isLocated(CALLING), atAStand(CALLING), onItsApproach(CALLING), kmAgrees, onCodedLine],
  effect: (request) => {
    const { state, train, cause, signal, km } = request;
    // A report of the SSB, or an earlier call, has already placed the fault.
    const known = (owedCall.get(state, train) ?? openCall(state, train))?.cause;
    if (cause === 'trip' && !signal && known !== 'trip')
      inferFromTrip(state, train, km ?? liveMotion(state, train)?.km);
    const spot = spotOf(state, request);
    makeCall(state, train, { cause, spot });
    // A trip at a signal that was at stop is no fault of the ground equipment.
    const isNewFault =
      cause === 'trip'
        ? (lastPassed.get(state, train)?.footing ?? 'clear') === 'clear'
        : !(isBeaconFault(cause) && isBeaconFault(known));
    if (isNewFault)
      requestMaintenance(state, cause === 'no-code' ? 'code' : 'pi', circuitById(state.line, spot.circuit));
    say(request, 'driver', [postOfSpot(state, spot)], {
      formula: 'restart.request',
      fields: { place: spotText(state, spot), cause: causeText(state, cause) },
    });
  },
  notice: lastSaid,
});

export const reportGroundFault = command({
  type: 'ground-fault.report',
  title: {
    en: 'Report a ground fault that did not stop the train',
    it: 'Notifica di un guasto a terra senza arresto',
  },
  clause: 'IEAT 26.9',
  roles: ['driver'],
  params: { train },
  requires: [isLocated(['IEAT 26.9', 'IEAT 26.11', 'IEAT 45.12'])],
  effect: (request) => {
    const { state, train } = request;
    const spot = spotOf(state, request);
    // The report of the SSB has already named the place where it happened.
    if (owedCall.get(state, train)?.braked === false) owedCall.set(state, train, undefined);
    else requestMaintenance(state, 'pi', circuitById(state.line, spot.circuit));
    say(request, 'driver', [postFor(state, train)], {
      formula: 'ground-fault.report',
      fields: { place: spotText(state, spot) },
    });
  },
  notice: lastSaid,
});

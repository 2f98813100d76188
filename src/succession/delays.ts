import { consentAt } from '../regimes/departure-consent';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { station, train } from '../rules/params';
import { connected, dmNotUnattended, dmNotUnderRemoteControl, OPERATORS } from '../stations/operator';
import { isDivided, isLocal } from '../stations/regime';
import { withTracks, yetToLeave } from './conditions';
import { courseOf, departureSet } from './course';
import { detain, isDetained, lift } from './detentions';
import { keep, strangers } from './keeping';
import { delay, DEPARTURES, type AtCall } from './params';

// The column of the Lista Treni in which a DM says that a train will leave late (All. 3, 2.4).

const BY_DM = { cause: 'dm-delay' } as const;

const noConsentYet = condition<AtCall>(
  'consent-granted',
  DEPARTURES,
  ({ state, station, train: { number } }) => {
    const exit = departureSet(state, courseOf(state, number), station)?.exit;
    return (
      exit &&
      consentAt(state, exit) === 'granted' && {
        en: `Train ${number} has the consent to leave: the DCO must withdraw it first.`,
        it: `Il treno ${number} ha già il consenso all'immissione: il DCO deve prima annullarlo.`,
      }
    );
  },
);

const delayNotified = condition<AtCall>(
  'no-delay-notified',
  DEPARTURES,
  ({ state, station, train: { number } }) =>
    !isDetained(state, station, number, BY_DM) && {
      en: `${station.code} has notified no delay for train ${number}.`,
      it: `${station.code} non ha notificato ritardi per il treno ${number}.`,
    },
);

/** A notice outlasts its DM's turn of duty, and then somebody must be able to clear it. */
const dmsWhileStaffed = condition<AtCall>(
  'dms-notice',
  DEPARTURES,
  ({ state, actor, station }) =>
    actor.role === 'dco' &&
    (isLocal(state, station) || isDivided(state, station)) && {
      en: `${station.code} is staffed: its DM clears the delay.`,
      it: `${station.code} è presenziata: il ritardo va annullato dal suo DM.`,
    },
);

const notifyDelay = command({
  type: 'list.delay',
  title: { en: 'Notify an extra delay', it: 'Notifica del ritardo aggiuntivo' },
  clause: DEPARTURES,
  roles: ['dm'],
  params: { station, train, minutes: delay },
  requires: [
    connected,
    dmNotUnderRemoteControl,
    dmNotUnattended,
    withTracks(DEPARTURES),
    yetToLeave(DEPARTURES),
    noConsentYet,
  ],
  effect: ({ state, station, train: { number }, minutes }) => {
    detain(state, station, number, BY_DM, minutes);
    keep(state, number);
  },
  notice: ({ state, train }) => strangers(state, [train.number]),
});

const clearDelay = command({
  type: 'list.clear-delay',
  title: { en: 'Clear the extra delay', it: 'Annullamento del ritardo aggiuntivo' },
  clause: DEPARTURES,
  roles: OPERATORS,
  params: { station, train },
  requires: [dmsWhileStaffed, delayNotified, noConsentYet],
  effect: ({ state, station, train }) => lift(state, station, train.number, BY_DM),
});

export const DELAY_COMMANDS = [notifyDelay, clearDelay];

import { regimesOf } from '../line/families';
import type { Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { command } from '../rules/command';
import { condition, type Condition } from '../rules/condition';
import { regime, station } from '../rules/params';
import { slot } from '../rules/state';
import { connected, noProcedureUnderWay, regimeOf } from '../stations/operator';

/** The regime that the DCO has agreed to. Any change of regime uses it up. */
export const consentedRegime = slot<Station, Regime | undefined>('regime-consent', undefined);

type Change = { readonly station: Station; readonly regime: Regime };

const inFamily = condition<Change>('regime-not-available', '3.1', ({ station, regime }) => {
  const family = regimesOf(station);
  return (
    !family.includes(regime) && {
      en: `${station.code} has the regimes ${family.join(', ')}, not ${regime}.`,
      it: `${station.code} dispone dei regimi ${family.join(', ')}, non di ${regime}.`,
    }
  );
});

const notInForce = condition<Change>(
  'regime-in-force',
  '3.2.1',
  ({ state, station, regime }) =>
    regimeOf.get(state, station) === regime && {
      en: `${station.code} is already in ${regime}.`,
      it: `${station.code} è già in ${regime}.`,
    },
);

const remoteControlFromSpt = condition<Change>(
  'not-from-spt',
  '3.1.1.3',
  ({ state, station, regime }) =>
    regime === 'J' &&
    regimeOf.get(state, station) === 'EDCO' && {
      en: 'J is reached from SPT: leave EDCO for SPT first.',
      it: 'Il regime J si istituisce da SPT: occorre prima passare da EDCO a SPT.',
    },
);

function consentToLeave(from: Regime, code: string, clause: string): Condition<Change> {
  return condition<Change>(
    code,
    clause,
    ({ state, station, regime }) =>
      regimeOf.get(state, station) === from &&
      // EDCO is the DM's own decision, whatever the regime before it (3.1.3).
      ![from, 'EDCO', consentedRegime.get(state, station)].includes(regime) && {
        en: `The DCO has not consented to ${station.code} going from ${from} to ${regime}.`,
        it: `Manca il consenso del DCO al passaggio di ${station.code} da ${from} a ${regime}.`,
      },
  );
}

/** The one command to a PdS that the DCO keeps in EDCO: without it the DM could never hand back. */
export const consentToRegime = command({
  type: 'regime.consent',
  title: { en: 'Consent to a change of regime', it: 'Consenso al cambio di regime' },
  clause: '3.1.1.3',
  roles: ['dco'],
  params: { station, regime },
  requires: [connected, noProcedureUnderWay, inFamily],
  effect: ({ state, station, regime }) => consentedRegime.set(state, station, regime),
});

export const selectRegime = command({
  type: 'regime.select',
  title: { en: 'Change the regime', it: 'Cambio di regime' },
  clause: '3.2.1',
  roles: ['dm'],
  params: { station, regime },
  requires: [
    connected,
    inFamily,
    notInForce,
    remoteControlFromSpt,
    consentToLeave('J', 'no-consent-to-staff', '3.1.2'),
    consentToLeave('SPT', 'no-consent-to-remote-control', '3.1.1.3'),
    consentToLeave('EDCO', 'no-consent-to-leave-edco', '3.1.3'),
  ],
  effect: ({ state, station, regime }) => {
    regimeOf.set(state, station, regime);
    consentedRegime.set(state, station, undefined);
  },
});

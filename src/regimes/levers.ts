import { regimesOf } from '../line/families';
import type { Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { condition, when, type Condition } from '../rules/condition';
import { slot } from '../rules/state';
import { hasPermanentRoute, isUnattended, regimeOf } from '../stations/regime';
import { isPermanent } from './layouts';
import { lettersPutOutFirst } from './permanent-removal';

// Which regime can follow which, and on whose word.

/** The regime that the DCO has agreed to. Any change that the DM makes uses it up. */
export const consentedRegime = slot<Station, Regime | undefined>('regime-consent', undefined);

export type Change = { readonly station: Station; readonly regime: Regime };

export const inFamily = condition<Change>('regime-not-available', '3.1', ({ station, regime }) => {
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

const notAPermanentRoute = condition<Change>(
  'not-a-lever-position',
  ['3.1.1.4', '3.1.1.5', '3.1.4', '3.1.5'],
  ({ state, station, regime }) =>
    isPermanent(regime) &&
    regimesOf(station).includes(regime) &&
    regimeOf.get(state, station) !== regime && {
      en: `${regime} is set with permanent-route.set.`,
      it: `Il regime ${regime} si istituisce con permanent-route.set.`,
    },
);

const permanentRouteRemoved = condition<Change>(
  'permanent-route-not-removed',
  {
    among: ['3.1.2', '3.1.1.3', '3.1.3', '3.1.6.3'],
    cited: ({ state, station, regime }) => {
      if (isUnattended(state, station)) return ['3.1.3'];
      return regime === 'J-DL' ? ['3.1.6.3'] : ['3.1.2', '3.1.1.3'];
    },
  },
  ({ state, station, regime }) =>
    hasPermanentRoute(state, station) &&
    regime !== 'EDCO' &&
    !isPermanent(regime) && {
      en: `${station.code} is in ${regimeOf.get(state, station)}: the permanent route must be removed first.`,
      it: `${station.code} è in ${regimeOf.get(state, station)}: occorre prima rimuovere il tracciato permanente.`,
    },
);

/** The levers lie in a row: J, J-DL if there is one, SPT, EDCO. Only towards EDCO may one be passed through. */
const oneStepBack = condition<Change>(
  'regime-skipped',
  { among: ['3.1.1.3', '3.1.6.3'], cited: ({ regime }) => [regime === 'J' ? '3.1.1.3' : '3.1.6.3'] },
  ({ state, station, regime }) => {
    const row = regimesOf(station).filter((each) => !isPermanent(each));
    const [from, to] = [row.indexOf(regimeOf.get(state, station)), row.indexOf(regime)];
    const before = row[to + 1];
    return (
      to >= 0 &&
      from > to + 1 && {
        en: `${regime} is reached from ${before ?? ''}: go there first.`,
        it: `Il regime ${regime} si istituisce da ${before ?? ''}: occorre prima passare a quello.`,
      }
    );
  },
);

const agreedByDco = condition<Change>(
  'no-regime-consent',
  {
    among: ['3.1.1.3', '3.1.2', '3.1.3', '3.1.6.3', '3.1.6.2'],
    cited: ({ state, station, regime }) => {
      const from = regimeOf.get(state, station);
      if (from === 'EDCO' || isUnattended(state, station)) return ['3.1.3'];
      if (from === 'J-DL' || regime === 'J-DL') return ['3.1.6.3', regime === 'J' ? '3.1.1.3' : '3.1.6.2'];
      return regime === 'J' ? ['3.1.1.3'] : ['3.1.2', '3.1.1.3'];
    },
  },
  ({ state, station, regime }) => {
    const from = regimeOf.get(state, station);
    // EDCO is the DM's own decision, whatever the regime before it (3.1.3).
    const needsIt =
      ![from, 'EDCO'].includes(regime) && !isPermanent(regime) && regimesOf(station).includes(regime);
    return (
      needsIt &&
      consentedRegime.get(state, station) !== regime && {
        en: `The DCO has not consented to ${station.code} going from ${from} to ${regime}.`,
        it: `Manca il consenso del DCO al passaggio di ${station.code} da ${from} a ${regime}.`,
      }
    );
  },
);

export const LEVERS_ALLOW: readonly Condition<Change>[] = [
  inFamily,
  notInForce,
  notAPermanentRoute,
  permanentRouteRemoved,
  when<Change>(({ regime }) => regime === 'EDCO', lettersPutOutFirst),
  oneStepBack,
  agreedByDco,
];

import { regimesOf } from '../line/families';
import type { Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { canBeSet } from '../routes/point-holds';
import { command } from '../rules/command';
import { condition, when, type Citation, type Condition, type Objection } from '../rules/condition';
import { regime, station } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { connected, noProcedureUnderWay } from '../stations/operator';
import { hasPermanentRoute, isUnattended, regimeOf } from '../stations/regime';
import { beginForming } from './forming';
import { lettersPutOutFirst } from './permanent-route';

/** The regime that the DCO has agreed to. Any change that the DM makes uses it up. */
export const consentedRegime = slot<Station, Regime | undefined>('regime-consent', undefined);

export type Change = { readonly station: Station; readonly regime: Regime };

/** Coming from J-DL, the conditions for J stand in 3.1.6.3 as well. */
const TO_REMOTE_CONTROL: Citation<Change> = {
  among: ['3.1.1.3', '3.1.6.3'],
  cited: ({ state, station }) =>
    regimeOf.get(state, station) === 'J-DL' ? ['3.1.6.3', '3.1.1.3'] : ['3.1.1.3'],
};

function isChangeTo(state: AreaState, { station, regime }: Change, wanted: Regime): boolean {
  return regime === wanted && regimeOf.get(state, station) !== wanted && regimesOf(station).includes(wanted);
}

/** A condition for the DM's handing the PdS to remote control. */
export function toEnterJ(code: string, objection: Objection<Change>): Condition<Change> {
  return when<Change>(
    (request) => isChangeTo(request.state, request, 'J'),
    condition(code, TO_REMOTE_CONTROL, objection),
  );
}

export function toEnterDivided(
  code: string,
  clauses: readonly string[],
  objection: Objection<Change>,
): Condition<Change> {
  return when<Change>(
    (request) => isChangeTo(request.state, request, 'J-DL'),
    condition(code, clauses, objection),
  );
}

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

const notAPermanentRoute = condition<Change>(
  'not-a-lever-position',
  ['3.1.1.4', '3.1.1.5', '3.1.4', '3.1.5'],
  ({ state, station, regime }) =>
    regime.includes('/') &&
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
    !regime.includes('/') && {
      en: `${station.code} is in ${regimeOf.get(state, station)}: the permanent route must be removed first.`,
      it: `${station.code} è in ${regimeOf.get(state, station)}: occorre prima rimuovere il tracciato permanente.`,
    },
);

/** The levers lie in a row: J, J-DL if there is one, SPT, EDCO. Only towards EDCO may one be passed through. */
const oneStepBack = condition<Change>(
  'regime-skipped',
  { among: ['3.1.1.3', '3.1.6.3'], cited: ({ regime }) => [regime === 'J' ? '3.1.1.3' : '3.1.6.3'] },
  ({ state, station, regime }) => {
    const row = regimesOf(station).filter((each) => !each.includes('/'));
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
      ![from, 'EDCO'].includes(regime) && !regime.includes('/') && regimesOf(station).includes(regime);
    return (
      needsIt &&
      consentedRegime.get(state, station) !== regime && {
        en: `The DCO has not consented to ${station.code} going from ${from} to ${regime}.`,
        it: `Manca il consenso del DCO al passaggio di ${station.code} da ${from} a ${regime}.`,
      }
    );
  },
);

const boundaryCanBeSet = toEnterJ('boundary-not-set', ({ state, station }) =>
  station.remoteBoundary
    .filter((setting) => !canBeSet(state, setting))
    .map(({ point }) => ({
      en: `Boundary point ${point.name} is not detected normal, and cannot be sent there.`,
      it: `Il deviatoio di confine ${point.name} non ha il controllo normale e non può esservi disposto.`,
    })),
);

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
    notAPermanentRoute,
    permanentRouteRemoved,
    when<Change>(({ regime }) => regime === 'EDCO', lettersPutOutFirst),
    oneStepBack,
    agreedByDco,
    boundaryCanBeSet,
  ],
  effect: ({ state, station, regime }) => beginForming(state, station, regime),
});

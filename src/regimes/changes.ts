import { regimesOf } from '../line/families';
import type { Regime } from '../protocol/names';
import { canBeSet } from '../routes/point-holds';
import { forceRelease } from '../routes/release';
import { command } from '../rules/command';
import { condition, when, type Citation, type Condition, type Objection } from '../rules/condition';
import { regime, station } from '../rules/params';
import { isLive, pending } from '../rules/pending';
import type { AreaState } from '../rules/state';
import { connected, noProcedureUnderWay } from '../stations/operator';
import { isRemote, regimeOf } from '../stations/regime';
import { beginForming } from './forming';
import { consentedRegime, inFamily, LEVERS_ALLOW, type Change } from './levers';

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

const boundaryCanBeSet = toEnterJ('boundary-not-set', ({ state, station }) =>
  station.remoteBoundary
    .filter((setting) => !canBeSet(state, setting))
    .map(({ point }) => ({
      en: `Boundary point ${point.name} is not detected normal, and cannot be sent there.`,
      it: `Il deviatoio di confine ${point.name} non ha il controllo normale e non può esservi disposto.`,
    })),
);

/** The procedure lasts from the DCO's first command until it is confirmed, cancelled or lapsed. */
const noArtificialRelease = toEnterDivided(
  'artificial-release-under-way',
  ['3.1.6.3'],
  ({ state, station }) =>
    isRemote(state, station) &&
    [...pending.all(state).values()].some(
      (waiting) =>
        waiting.wire.type === forceRelease.type &&
        waiting.wire.station === station.code &&
        isLive(state, waiting),
    ) && {
      en: `An artificial release is under way at ${station.code}.`,
      it: `A ${station.code} è in corso una liberazione artificiale del percorso.`,
    },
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
  requires: [connected, ...LEVERS_ALLOW, boundaryCanBeSet, noArtificialRelease],
  effect: ({ state, station, regime }) => beginForming(state, station, regime),
});

import type { LinePoint, Route } from '../line/model';
import type { Wait } from '../protocol/waits';
import {
  awaitedDeparture,
  consentGiven,
  departureRegistered,
  type Consent,
} from '../regimes/departure-consent';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { forEach, onOff, type Feature } from '../rules/feature';
import { linePoint, station } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { branchesOf, CLAUSE_OF, onBranch } from './branch';
import { dcoExcluded, notShutOut } from './dco-exclusion';

const granted = slot<LinePoint, boolean>('branch-consent', false);
const inhibited = slot<LinePoint, boolean>('branch-inhibited', false);

/** Setting a departure asks for it, and it is kept only while that route is registered. */
function consentAt(state: AreaState, linePoint: LinePoint): Consent {
  if (dcoExcluded.get(state, linePoint) || !awaitedDeparture(state, linePoint)) return 'none';
  return granted.get(state, linePoint) ? 'granted' : 'requested';
}

function branchDcoWaits(state: AreaState, { exit }: Route): Wait[] {
  if (exit?.branch?.worked !== 'ctc' || dcoExcluded.get(state, exit)) return [];
  const waits: Wait[] = consentAt(state, exit) === 'requested' ? ['branch-consent'] : [];
  return inhibited.get(state, exit) ? [...waits, 'branch-inhibition'] : waits;
}

const common = { clause: CLAUSE_OF.ctc, roles: ['branch-dco'], params: { station, linePoint } } as const;

const consent = command({
  ...common,
  type: 'branch.consent',
  title: {
    en: 'Consent to the departure on to the branch',
    it: 'Consenso del DCO della diramata alla partenza',
  },
  requires: onBranch('ctc', notShutOut, departureRegistered(CLAUSE_OF.ctc)),
  effect: ({ state, linePoint }) => granted.set(state, linePoint, true),
});

const withdraw = command({
  ...common,
  type: 'branch.withdraw',
  title: { en: 'Withdraw that consent', it: 'Annullamento del consenso del DCO della diramata' },
  requires: onBranch('ctc', notShutOut, consentGiven(CLAUSE_OF.ctc, consentAt)),
  effect: ({ state, linePoint }) => granted.set(state, linePoint, false),
});

const inhibit = command({
  ...common,
  type: 'branch.inhibit',
  title: { en: 'Inhibit the signals towards the branch', it: 'Inibizione dei segnali verso la diramata' },
  requires: onBranch('ctc', notShutOut),
  effect: ({ state, linePoint }) => inhibited.set(state, linePoint, true),
});

const allow = command({
  ...common,
  type: 'branch.allow',
  title: { en: 'Lift that inhibition', it: "Rimozione dell'inibizione verso la diramata" },
  requires: onBranch('ctc', notShutOut),
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `The signals towards ${linePoint.name} at ${station.name} may clear at once. You attest that the reason for inhibiting them has ended.`,
      it: `I segnali verso il punto ${linePoint.name} di ${station.name} potranno aprirsi subito. Si attesta che il motivo dell'inibizione è cessato.`,
    }),
  },
  effect: ({ state, linePoint }) => inhibited.set(state, linePoint, false),
});

/** The say that the DCO of another system has over departures on to its branch (4.1.1). */
export const otherDcoFeature: Feature = {
  commands: [consent, withdraw, inhibit, allow],
  contributes: [signalWaits.answeredBy(branchDcoWaits)],
  settle: (state, station) => {
    for (const end of branchesOf(station, 'ctc')) {
      if (consentAt(state, end) === 'none') granted.set(state, end, false);
    }
  },
  controls: (station) => [
    ...forEach(branchesOf(station, 'ctc'), 'branch-consent', consentAt),
    ...forEach(branchesOf(station, 'ctc'), 'branch-inhibition', onOff(inhibited.get)),
  ],
};

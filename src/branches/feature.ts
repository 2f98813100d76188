import { closeLine, closeLineRegardless } from '../block/closure';
import { lockManually } from '../degraded-signals/steady';
import { awaitedDeparture } from '../regimes/departure-consent';
import { approachUnseen } from '../routes/release';
import { condition } from '../rules/condition';
import type { Feature } from '../rules/feature';
import type { AtLinePoint } from '../rules/params';
import { branchArrivalsFeature } from './arrivals';
import { branchesOf, CLAUSE_OF, orientBranch } from './branch';
import { dcoExclusionFeature } from './dco-exclusion';
import { departureLeverFeature } from './departure-lever';
import { otherDcoFeature } from './other-dco';
import { shuttleFeature } from './shuttle';

const hasClosure = condition<AtLinePoint>(
  'no-closure-on-branch',
  [CLAUSE_OF.du, '2.2.3.4'],
  ({ linePoint: { branch, name } }) =>
    branch &&
    branch.worked !== 'ctc' && {
      en: `The branch at ${name} has no block, and so no fuori servizio.`,
      it: `La diramata del punto ${name} non ha il blocco, quindi nemmeno il fuori servizio.`,
    },
);

const onMainLine = condition<AtLinePoint>(
  'no-emergency-closure-on-branch',
  CLAUSE_OF.ctc,
  ({ linePoint }) =>
    linePoint.branch && {
      en: `${linePoint.name} leads to a branch, which has no Tbfs.`,
      it: `Il punto ${linePoint.name} dà su una linea diramata, che non ha il Tbfs.`,
    },
);

const notTowardsDu = condition<AtLinePoint>(
  'no-avvio-towards-du',
  [CLAUSE_OF.du, '4.2.2.4'],
  ({ state, linePoint }) =>
    linePoint.branch?.worked === 'du' &&
    awaitedDeparture(state, linePoint) && {
      en: "The avvio is not lit towards a Dirigente Unico's line: the train leaves on written orders.",
      it: 'Verso una linea a dirigenza unica il segnale di avvio non si attiva: il treno parte con prescrizioni.',
    },
);

const singleLines: Feature = {
  contributes: [
    closeLine.restrainedBy(hasClosure),
    closeLineRegardless.restrainedBy(onMainLine),
    lockManually.restrainedBy(notTowardsDu),
    // Nothing but a treadle announces a DU's train, so its arrival is locked for good (4.1.2).
    approachUnseen.when((_state, { entry }) => entry?.branch?.worked === 'du'),
  ],
  settle: (state, station) => {
    for (const linePoint of branchesOf(station)) orientBranch(state, linePoint);
  },
};

export const BRANCH_FEATURES: readonly Feature[] = [
  singleLines,
  otherDcoFeature,
  dcoExclusionFeature,
  branchArrivalsFeature,
  departureLeverFeature,
  shuttleFeature,
];

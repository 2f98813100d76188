import type { LinePoint } from '../line/model';
import type { Text } from '../protocol/text';
import { selectRegime, toEnterJ } from '../regimes/changes';
import { setPermanentRoute } from '../regimes/permanent-route';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { linePoint, station, type AtLinePoint, type AtStation } from '../rules/params';
import { slot } from '../rules/state';
import { isLocal } from '../stations/regime';
import { branchesOf, CLAUSE_OF, onBranch } from './branch';

export const dcoExcluded = slot<LinePoint, boolean>('branch-dco-excluded', false);

function isShutOut({ name }: LinePoint): Text {
  return {
    en: `The DM has shut out the DCO of the branch at ${name}.`,
    it: `Il DM ha escluso il DCO della diramata del punto ${name}.`,
  };
}

function anyShutOut({ state, station }: Request<AtStation>): Text[] {
  return branchesOf(station)
    .filter((each) => dcoExcluded.get(state, each))
    .map(isShutOut);
}

export const notShutOut = condition<AtLinePoint>(
  'branch-dco-excluded',
  CLAUSE_OF.ctc,
  ({ state, linePoint }) => dcoExcluded.get(state, linePoint) && isShutOut(linePoint),
);

const staffed = condition<AtLinePoint>(
  'branch-dco-needed',
  CLAUSE_OF.ctc,
  ({ state, station }) =>
    !isLocal(state, station) && {
      en: "The branch's DCO can be shut out only while a DM works the whole PdS.",
      it: "Il DCO della diramata si può escludere solo quando il DM gestisce l'intero PdS.",
    },
);

const common = { clause: CLAUSE_OF.ctc, roles: ['dm'], params: { station, linePoint } } as const;

const exclude = command({
  ...common,
  type: 'branch.exclude-dco',
  title: { en: "Shut the branch's DCO out", it: 'Esclusione del DCO della diramata' },
  requires: onBranch('ctc', staffed),
  effect: ({ state, linePoint }) => dcoExcluded.set(state, linePoint, true),
});

const include = command({
  ...common,
  type: 'branch.include-dco',
  title: { en: "Let the branch's DCO back in", it: 'Reinclusione del DCO della diramata' },
  requires: onBranch('ctc'),
  effect: ({ state, linePoint }) => dcoExcluded.set(state, linePoint, false),
});

/** A DM may do without the branch's DCO, and must let them back in before leaving (4.1.1, 3.1.6.3). */
export const dcoExclusionFeature: Feature = {
  commands: [exclude, include],
  contributes: [
    selectRegime.restrainedBy(toEnterJ('branch-dco-shut-out', anyShutOut)),
    setPermanentRoute.restrainedBy(
      condition<AtStation>('branch-dco-bars-unattended', CLAUSE_OF.ctc, anyShutOut),
    ),
  ],
  controls: (station) =>
    forEach(branchesOf(station, 'ctc'), 'branch-dco', (state, end) =>
      dcoExcluded.get(state, end) ? 'excluded' : 'included',
    ),
};

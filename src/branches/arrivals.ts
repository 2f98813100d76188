import { firstSection } from '../block/block';
import { closeLine } from '../block/closure';
import { inService, lineFree, noDeparture } from '../block/span';
import { pathAt } from '../carrelli/paths';
import type { LinePoint } from '../line/model';
import { branchIsSending } from '../regimes/permanent-conditions';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, onOff, type Feature } from '../rules/feature';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { branchesOf, CLAUSE_OF, inbound, onBranch } from './branch';

function isTaken(state: AreaState, linePoint: LinePoint): boolean {
  return inbound.get(state, linePoint) !== undefined;
}

const noPathStabilised = condition<AtLinePoint>(
  'carrello-at-branch',
  CLAUSE_OF.ctc,
  ({ state, linePoint }) =>
    pathAt(state, linePoint) && {
      en: `A carrello path is stabilised at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} è stabilizzato un percorso carrello.`,
    },
);

const noTrainOffered = condition<AtLinePoint>(
  'branch-direction-taken',
  CLAUSE_OF.ctc,
  ({ state, linePoint }) =>
    isTaken(state, linePoint) && {
      en: `The block at ${linePoint.name} has been taken for a train from the branch.`,
      it: `Sul punto ${linePoint.name} è in atto una presa di senso per un treno in arrivo.`,
    },
);

const directionUnused = condition<AtLinePoint>(
  'branch-direction-not-held',
  CLAUSE_OF.ctc,
  ({ state, linePoint }) =>
    inbound.get(state, linePoint) !== 'taken' && {
      en: `The block at ${linePoint.name} has not been taken for an arrival, or its train is already on the line.`,
      it: `Sul punto ${linePoint.name} manca la presa di senso per un arrivo, o il treno è già in linea.`,
    },
);

const common = { clause: CLAUSE_OF.ctc, roles: ['branch-dco'], params: { station, linePoint } } as const;

const send = command({
  ...common,
  type: 'branch.send',
  title: {
    en: 'Take the block for a train from the branch',
    it: 'Presa di senso per un treno dalla diramata',
  },
  requires: onBranch(
    'ctc',
    inService,
    lineFree(CLAUSE_OF.ctc),
    noDeparture(CLAUSE_OF.ctc),
    noPathStabilised,
    noTrainOffered,
  ),
  effect: ({ state, linePoint }) => inbound.set(state, linePoint, 'taken'),
});

const cancelSend = command({
  ...common,
  type: 'branch.cancel-send',
  title: { en: 'Give the block back', it: 'Annullamento della presa di senso' },
  requires: onBranch('ctc', directionUnused),
  effect: ({ state, linePoint }) => inbound.set(state, linePoint, undefined),
});

/** Presa di senso: another DCO takes the block of its branch for a train towards the PdS (4.1.1). */
export const branchArrivalsFeature: Feature = {
  commands: [send, cancelSend],
  contributes: [closeLine.restrainedBy(noTrainOffered), branchIsSending.when(isTaken)],
  settle: (state, station) => {
    for (const end of branchesOf(station, 'ctc')) {
      const [section, direction] = [firstSection(end), inbound.get(state, end)];
      if (direction === 'taken' && isOccupied(state, section)) inbound.set(state, end, 'used');
      if (direction === 'used' && isFree(state, section)) inbound.set(state, end, undefined);
    }
  },
  controls: (station) => forEach(branchesOf(station, 'ctc'), 'branch-arrival', onOff(isTaken)),
};

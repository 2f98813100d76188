import type { LinePoint, Route } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { Wait } from '../protocol/waits';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import {
  connected,
  dcoNotExcluded,
  dmNotUnderRemoteControl,
  noProcedureUnderWay,
  OPERATORS,
} from '../stations/operator';
import { isDcoExcluded, isRemote } from '../stations/regime';

/** The roles that have inhibited a line point's signals. At a gate the DCO and the DM each have their own. */
const inhibitedBy = slot<LinePoint, readonly string[]>('inhibited-by', []);

export function isInhibited(state: AreaState, linePoint: LinePoint): boolean {
  return inhibitedBy.get(state, linePoint).length > 0;
}

export function inhibitionWaits(state: AreaState, { entry, exit }: Route): Wait[] {
  return [entry, exit].flatMap((end): Wait[] =>
    end && isInhibited(state, end) ? [`inhibition:${end.name}`] : [],
  );
}

/** An inhibition outlasts a change of regime, so an operator left alone may lift the other's too. */
function beyondReach(state: AreaState, linePoint: LinePoint, actor: Actor): readonly string[] {
  const alone = isRemote(state, linePoint.station) || isDcoExcluded(state, linePoint.station);
  return alone ? [] : inhibitedBy.get(state, linePoint).filter((role) => role !== actor.role);
}

const ownInhibition = condition<{ linePoint: LinePoint }>(
  'inhibited-by-other',
  ['3.1.2', '3.1.7'],
  ({ state, actor, linePoint }) =>
    inhibitedBy.get(state, linePoint).includes(actor.role)
      ? undefined
      : beyondReach(state, linePoint, actor).map((role) => ({
          en: `The signals at ${linePoint.name} were inhibited by the ${role.toUpperCase()}, who alone can allow them.`,
          it: `I segnali del punto ${linePoint.name} sono stati inibiti dal ${role.toUpperCase()}, il solo che può riabilitarli.`,
        })),
);

const byEitherOperator = [connected, dmNotUnderRemoteControl, dcoNotExcluded];

/** No waiting procedure bars it: putting a signal to stop must always be possible. */
export const inhibitSignals = command({
  type: 'signals.inhibit',
  title: { en: 'Inhibit the signals', it: 'Inibizione apertura segnali' },
  clause: '3.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: byEitherOperator,
  effect: ({ state, actor, linePoint }) => {
    const roles = inhibitedBy.get(state, linePoint);
    if (!roles.includes(actor.role)) inhibitedBy.set(state, linePoint, [...roles, actor.role]);
  },
});

export const allowSignals = command({
  type: 'signals.allow',
  title: { en: 'Lift the inhibition', it: "Rimozione dell'inibizione" },
  clause: '3.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byEitherOperator, noProcedureUnderWay, ownInhibition],
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `The signals from and to ${linePoint.name} at ${station.name} may clear at once. You attest that the reason for inhibiting them has ended.`,
      it: `I segnali da e per il punto ${linePoint.name} di ${station.name} potranno aprirsi subito. Si attesta che il motivo dell'inibizione è cessato.`,
    }),
  },
  effect: ({ state, actor, linePoint }) =>
    inhibitedBy.set(state, linePoint, beyondReach(state, linePoint, actor)),
});

import { firstRegime } from '../line/families';
import type { Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { condition, type Condition } from '../rules/condition';
import { COMMAND_TABLE, isLive, pending } from '../rules/pending';
import { slot, type AreaState } from '../rules/state';

export const regimeOf = slot<Station, Regime>('regime', firstRegime);

/** Who sets the routes of a PdS in its present regime. */
export function operatorOf(state: AreaState, station: Station): 'dco' | 'dm' | undefined {
  const regime = regimeOf.get(state, station);
  if (regime === 'TP/NC') return undefined;
  return regime === 'J' ? 'dco' : 'dm';
}

type AtStation = { readonly station: Station };

export const connected = condition<AtStation>(
  'not-connected',
  '3.1.8',
  ({ station }) =>
    station.control === 'unconnected' && {
      en: `${station.code} is in TP/NC: it works by itself and takes no commands.`,
      it: `${station.code} è in TP/NC: funziona da sé e non riceve comandi.`,
    },
);

export const dcoNotExcluded = condition<AtStation>(
  'dco-excluded',
  '3.1.3',
  ({ state, actor, station }) =>
    actor.role === 'dco' &&
    regimeOf.get(state, station) === 'EDCO' && {
      en: `${station.code} is in EDCO: the DCO's commands are shut out.`,
      it: `${station.code} è in EDCO: i comandi del DCO sono esclusi.`,
    },
);

export const dmNotUnderRemoteControl = condition<AtStation>(
  'worked-by-dco',
  '3.1.1.3',
  ({ state, actor, station }) =>
    actor.role === 'dm' &&
    operatorOf(state, station) === 'dco' && {
      en: `${station.code} is in J: its commands are the DCO's.`,
      it: `${station.code} è in J: i comandi spettano al DCO.`,
    },
);

function dcoNotIn(regimes: readonly Regime[], code: string, clause: string): Condition<AtStation> {
  return condition<AtStation>(code, clause, ({ state, actor, station }) => {
    const regime = regimeOf.get(state, station);
    return (
      actor.role === 'dco' &&
      regimes.includes(regime) && {
        en: `${station.code} is in ${regime}: this command is its DM's.`,
        it: `${station.code} è in ${regime}: questo comando spetta al DM.`,
      }
    );
  });
}

/** A note to the table of commands allows only its confirmation or its cancellation after a TlBca. */
export const noProcedureUnderWay = condition<AtStation>(
  'procedure-under-way',
  COMMAND_TABLE,
  ({ state, actor, station }) =>
    actor.role === 'dco' &&
    [...pending.all(state).values()]
      .filter(
        (waiting) => waiting.exclusive && waiting.wire.station === station.code && isLive(state, waiting),
      )
      .map(({ wire }) => ({
        en: `${wire.type} is waiting at ${station.code}: confirm or cancel it first.`,
        it: `A ${station.code} è in attesa il comando ${wire.type}: occorre prima confermarlo o annullarlo.`,
      })),
);

/** The command is for whoever works the PdS: the DCO in J, the DM when it is staffed. */
export const inItsRegime: readonly Condition<AtStation>[] = [
  connected,
  dmNotUnderRemoteControl,
  dcoNotIn(['SPT'], 'temporary-gate', '3.1.2'),
  dcoNotIn(['SP', 'SPI'], 'permanent-gate', '3.1.7'),
  dcoNotExcluded,
];

export const byItsOperator: readonly Condition<AtStation>[] = [...inItsRegime, noProcedureUnderWay];

export const OPERATORS = ['dco', 'dm'] as const;

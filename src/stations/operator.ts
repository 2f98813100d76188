import type { Regime } from '../protocol/names';
import { condition, type Condition } from '../rules/condition';
import type { AtStation } from '../rules/params';
import { COMMAND_TABLE, isLive, pending } from '../rules/pending';
import {
  hasPermanentRoute,
  isDcoExcluded,
  isDivided,
  isRemote,
  isUnattended,
  PERMANENT_ROUTE,
  regimeOf,
  unattendedClause,
} from './regime';

// Whose a command is in each regime. None of these objects to what a PdS does by itself.

export const OPERATORS = ['dco', 'dm'] as const;

export const connected = condition<AtStation>(
  'not-connected',
  ['3.1.8', '3.1.8.1'],
  ({ actor, station }) =>
    actor.role !== 'system' &&
    station.control === 'unconnected' && {
      en: `${station.code} is in TP/NC: it works by itself and takes no commands.`,
      it: `${station.code} è in TP/NC: funziona da sé e non riceve comandi.`,
    },
);

export const dcoNotExcluded = condition<AtStation>(
  'dco-excluded',
  {
    among: ['3.1.3', '3.1.4', '3.1.5'],
    cited: ({ state, station }) =>
      isUnattended(state, station) ? ['3.1.3', unattendedClause(station)] : ['3.1.3'],
  },
  ({ state, actor, station }) =>
    actor.role === 'dco' &&
    isDcoExcluded(state, station) && {
      en: `${station.code} is in ${regimeOf.get(state, station)}: the DCO's commands are shut out.`,
      it: `${station.code} è in ${regimeOf.get(state, station)}: i comandi del DCO sono esclusi.`,
    },
);

export const dmNotUnderRemoteControl = condition<AtStation>(
  'worked-by-dco',
  '3.1.1.3',
  ({ state, actor, station }) =>
    actor.role === 'dm' &&
    isRemote(state, station) && {
      en: `${station.code} is in ${regimeOf.get(state, station)}: its commands are the DCO's.`,
      it: `${station.code} è in ${regimeOf.get(state, station)}: i comandi spettano al DCO.`,
    },
);

export const dmNotUnattended = condition<AtStation>(
  'unattended',
  { among: ['3.1.4', '3.1.5'], cited: ({ station }) => [unattendedClause(station)] },
  ({ state, actor, station }) =>
    actor.role === 'dm' &&
    isUnattended(state, station) && {
      en: `${station.code} is in ${regimeOf.get(state, station)} and works by itself: remove the permanent route first.`,
      it: `${station.code} è in ${regimeOf.get(state, station)} e funziona da sé: occorre prima rimuovere il tracciato permanente.`,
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

/** For whoever works the PdS: the DCO under remote control, the DM when it is staffed, and either in J-DL. */
export const inItsRegime: readonly Condition<AtStation>[] = [
  connected,
  dmNotUnderRemoteControl,
  dcoNotIn(['SPT'], 'temporary-gate', '3.1.2'),
  dcoNotIn(['SP', 'SPI'], 'permanent-gate', '3.1.7'),
  dcoNotExcluded,
  dmNotUnattended,
];

export const byItsOperator: readonly Condition<AtStation>[] = [...inItsRegime, noProcedureUnderWay];

/** The rows of the J-DL table that have one operator. */
export const dmsWhenDivided = dcoNotIn(['J-DL'], 'dms-in-j-dl', '3.1.6.2');

export const dcosWhenDivided = condition<AtStation>(
  'dcos-in-j-dl',
  '3.1.6.2',
  ({ state, actor, station }) =>
    actor.role === 'dm' &&
    isDivided(state, station) && {
      en: `${station.code} is in J-DL: the line and its block are the DCO's.`,
      it: `${station.code} è in J-DL: la linea e il blocco spettano al DCO.`,
    },
);

/** The rows that have none. */
export function notWhenDivided(code: string, clauses: readonly string[]): Condition<AtStation> {
  return condition<AtStation>(
    code,
    clauses,
    ({ state, station }) =>
      isDivided(state, station) && {
        en: `This is not allowed in J-DL: ${station.code} must go to SPT first.`,
        it: `Operazione non ammessa in J-DL: ${station.code} va prima portata in SPT.`,
      },
  );
}

export const noPermanentRoute = condition<AtStation>(
  'permanent-route-in-force',
  PERMANENT_ROUTE,
  ({ state, station }) =>
    hasPermanentRoute(state, station) && {
      en: `${station.code} is in ${regimeOf.get(state, station)}: the permanent route must be removed first.`,
      it: `${station.code} è in ${regimeOf.get(state, station)}: occorre prima rimuovere il tracciato permanente.`,
    },
);

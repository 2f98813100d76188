import { aspectOf } from '../block/aspects';
import { circuitBeyond } from '../line/graph';
import type { Signal } from '../line/model';
import { atAStand, status } from '../onboard/feed';
import { signalHas } from '../protection/equipment';
import { isExcluded } from '../protection/modes';
import type { Fields } from '../protocol/formulas';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { oneOf, optional, signal, station, train, type OnTrain } from '../rules/params';
import type { AreaState } from '../rules/state';
import { authority, caseAt, isAtClear, isGiven, operationsFor, type Case } from './authority';
import { lastSaid, say, word } from './communications';
import { postAt } from './posts';
import { onItsApproach } from './spots';
import { atSignalText, signalText } from './wording';

export const ASKING = ['IEAT 26.5.1', 'IEAT 45.5.1'];
const CASES = ['IEAT 26.5.4', 'IEAT 45.5.3'];

type Asking = OnTrain & { readonly signal: Signal; readonly aspect?: string };

export function fieldsOf(state: AreaState, at: Signal, kind: Case): Fields {
  const count = circuitBeyond(at).lineEquipment.crossings.length;
  const light = at.kind.endsWith('home') ? 'avanzamento' : 'avvio';
  return {
    place: atSignalText(state, at),
    signal: signalText(state, at),
    aspect: word(state, `aspect.${kind}`, { count, light }),
  };
}

/** A clear signal trips a train only through the codes. */
function isNeeded(state: AreaState, { train, signal, aspect }: Asking): boolean {
  const kind = caseAt(state, signal, aspect);
  if (!isAtClear(kind)) return operationsFor(state, train, signal, kind).length > 0;
  const { mode, faults = [], code = '75' } = status.get(state, train) ?? {};
  return signalHas(signal, 'RSC') && mode !== 'ISOLATED' && !isExcluded(faults, 'RSC') && code === '75';
}

const needed = condition<Asking>(
  'supero-rosso-not-needed',
  CASES,
  (request) =>
    !isNeeded(request.state, request) && {
      en: `Nothing at signal ${request.signal.name} would trip train ${request.train.number}, so Supero Rosso is not used there.`,
      it: `Al segnale ${request.signal.name} nulla arresterebbe il treno ${request.train.number}: il Supero Rosso non va eseguito.`,
    },
);

const aspectAgrees = condition<Asking>('aspect-disagrees', ASKING, ({ state, signal, aspect }) => {
  const kind = caseAt(state, signal, aspect);
  const agrees =
    aspect === undefined ||
    (aspect === 'stop'
      ? !isAtClear(kind)
      : aspect === kind && (kind !== 'red-yellow-yellow' || aspectOf(state, signal).endsWith('yellow')));
  return (
    !agrees && {
      en: `The centre does not have signal ${signal.name} showing "${aspect}".`,
      it: `Al posto centrale il segnale ${signal.name} non risulta con aspetto "${aspect}".`,
    }
  );
});

export const requestSuperoRosso = command({
  type: 'supero-rosso.request',
  title: { en: 'Ask for Supero Rosso', it: 'Richiesta di Supero Rosso' },
  clause: 'IEAT 26.5.1',
  roles: ['driver'],
  params: {
    train,
    station,
    signal,
    aspect: optional(
      oneOf(['stop', 'steady', 'red-yellow-yellow', 'clear'], { en: 'aspect', it: 'aspetto' }),
    ),
  },
  requires: [onItsApproach(ASKING), atAStand(ASKING), aspectAgrees, needed],
  effect: (request) => {
    const { state, train, signal, aspect } = request;
    const kind = caseAt(state, signal, aspect);
    say(request, 'driver', [postAt(state, signal)], {
      formula: 'supero-rosso.request',
      fields: fieldsOf(state, signal, kind),
    });
    if (!isGiven(state, request))
      authority.set(state, train, { status: 'requested', signal: signal.id, case: kind });
  },
  notice: lastSaid,
});

import { aspectOf } from '../block/aspects';
import { circuitBeyond, present } from '../line/graph';
import type { Signal } from '../line/model';
import { atAStand, status } from '../onboard/feed';
import { signalHas } from '../protection/equipment';
import { isExcluded } from '../protection/modes';
import type { Fields } from '../protocol/formulas';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { oneOf, optional, signal, station, train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { authority, caseAt, isAtClear, operationsFor, signalOf, type Case } from './authority';
import { lastSaid, say, sentences, word } from './communications';
import { operationsText, wayAllows } from './pass-order';
import { byItsPost, postAt } from './posts';
import { atSignalText, onItsApproach } from './spots';
import { termsOfPassing } from './terms';

const ASKING = ['IEAT 26.5.1', 'IEAT 45.5.1'];
const CASES = ['IEAT 26.5.4', 'IEAT 45.5.3'];

type Asking = OnTrain & { readonly signal: Signal; readonly aspect?: string };

function fieldsOf(state: AreaState, at: Signal, kind: Case): Fields {
  const count = circuitBeyond(at).lineEquipment.crossings.length;
  return { place: atSignalText(state, at), aspect: word(state, `aspect.${kind}`, { count }) };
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

function isAlreadyGiven(state: AreaState, { train, signal }: Asking): boolean {
  const held = authority.get(state, train);
  return held?.signal === signal.id && held.status !== 'requested';
}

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
    if (!isAlreadyGiven(state, request))
      authority.set(state, train, { status: 'requested', signal: signal.id, case: kind });
  },
  notice: lastSaid,
});

function answering(state: AreaState, train: Train): { signal: Signal; kind: Case } | undefined {
  const at = signalOf(state, train);
  return at && { signal: at, kind: caseAt(state, at, authority.get(state, train)?.case) };
}

const byWhoWasAsked = byItsPost<OnTrain>([...ASKING, 'IEAT 26.8.1'], ({ state, train }) => {
  const at = signalOf(state, train);
  return at && postAt(state, at);
});

function isRequested({ state, train }: Request<OnTrain>): boolean {
  return authority.get(state, train)?.status === 'requested';
}

const requested = condition<OnTrain>(
  'not-requested',
  ASKING,
  (request) =>
    !isRequested(request) && {
      en: `Train ${request.train.number} is not asking for Supero Rosso.`,
      it: `Il treno ${request.train.number} non sta chiedendo il Supero Rosso.`,
    },
);

const signalLetsIt = condition<OnTrain>('signal-shows-only-stop', [...ASKING, 'IEAT 26.5.2'], (request) => {
  const found = isRequested(request) ? answering(request.state, request.train) : undefined;
  return (
    found?.kind === 'stop' && {
      en: `Signal ${found.signal.name} shows only stop: light its avanzamento or avvio, or order the train past it.`,
      it: `Il segnale ${found.signal.name} è solo a via impedita: occorre attivare l'avanzamento o l'avvio, oppure prescriverne il superamento.`,
    }
  );
});

export const grantSuperoRosso = command({
  type: 'supero-rosso.grant',
  title: { en: 'Grant Supero Rosso', it: 'Nulla osta al Supero Rosso' },
  clause: 'IEAT 26.5.1',
  roles: OPERATORS,
  params: { train },
  requires: [
    requested,
    byWhoWasAsked,
    signalLetsIt,
    wayAllows<OnTrain>((request) =>
      [signalOf(request.state, request.train)].find((each) => isRequested(request) && each?.kind === 'block'),
    ),
  ],
  effect: (request) => {
    const { state, train } = request;
    const { signal, kind } = present(answering(state, train), 'a request');
    const way = kind === 'permissive' || kind === 'crossings' ? termsOfPassing(state, signal).sentences : [];
    const terms = sentences([...operationsText(state, operationsFor(state, train, signal, kind)), ...way]);
    say(request, postAt(state, signal), ['driver'], {
      formula: 'supero-rosso.grant',
      fields: { ...fieldsOf(state, signal, kind), terms },
    });
    authority.set(state, train, { status: 'granted', signal: signal.id, case: kind });
  },
  notice: lastSaid,
});

const revocable = condition<OnTrain>('nothing-to-refuse', ASKING, ({ state, train }) => {
  const held = authority.get(state, train);
  return (
    (!held || (held.case === 'flashing' && !held.ordered)) && {
      en: `Train ${train.number} has no request or authority to take back. That of a flashing light ends with the light.`,
      it: `Il treno ${train.number} non ha richieste né autorizzazioni da revocare. Quella della luce lampeggiante cessa con la luce.`,
    }
  );
});

export const refuseSuperoRosso = command({
  type: 'supero-rosso.refuse',
  title: { en: 'Refuse it, or take it back', it: 'Diniego o revoca del Supero Rosso' },
  clause: 'IEAT 26.5.1',
  roles: OPERATORS,
  params: { train },
  requires: [revocable, byWhoWasAsked],
  effect: (request) => {
    const { state, train } = request;
    const at = present(signalOf(state, train), 'a request');
    say(request, postAt(state, at), ['driver'], {
      formula: 'supero-rosso.refuse',
      fields: { place: atSignalText(state, at) },
    });
    authority.set(state, train, undefined);
  },
  notice: lastSaid,
});

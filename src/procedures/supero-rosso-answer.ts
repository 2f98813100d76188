import { present } from '../line/graph';
import type { Signal } from '../line/model';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { authority, caseAt, isByFlashing, operationsFor, signalOf, type Case } from './authority';
import { lastSaid, say, sentences } from './communications';
import { operationsText, wayAllows } from './pass-order';
import { byItsPost, postAt } from './posts';
import { ASKING, fieldsOf } from './supero-rosso-request';
import { termsOfPassing } from './terms';
import { atSignalText } from './wording';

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

/** The train that the light is for has no need to ask. */
const notAnothersLight = condition<OnTrain>('light-for-another-train', 'IEAT 26.5.2', (request) => {
  const found = isRequested(request) ? answering(request.state, request.train) : undefined;
  return (
    found?.kind === 'flashing' && {
      en: `Signal ${found.signal.name} is flashing for the train of the routing order, which is not ${request.train.number}.`,
      it: `Il segnale ${found.signal.name} lampeggia per il treno dell'ordine di istradamento, che non è il ${request.train.number}.`,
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
    notAnothersLight,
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
    (!held || isByFlashing(held)) && {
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

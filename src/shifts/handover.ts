import { present } from '../line/graph';
import type { Signer } from '../messages/posts';
import { changeLines, changesBetween } from '../protocol/shifts';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { dco, held, knownDco, list, NO_CLAUSE, notes, onDuty, surname } from './conditions';
import { changeDuty, distinct, holder, knownDcos, lastSheet, named, offer, personOf } from './duty';
import { requests, signatureOf, signedList, withdrawOffer } from './duty';
import { fingerprintOf, inForce } from './in-force';

type Reading = { readonly list?: string };

const notTheHolder = condition<object>(
  'already-on-duty',
  NO_CLAUSE,
  ({ state, actor }) =>
    holder.get(state)?.id === actor.id && { en: 'You are on duty already.', it: 'Sei già in servizio.' },
);

export const request = command({
  type: 'shift.request',
  title: { en: 'Ask to take over', it: 'Richiesta delle consegne' },
  clause: null,
  roles: ['dco'],
  params: { surname },
  requires: [held, notTheHolder],
  effect: (given) => requests.set(given.state, distinct([...requests.get(given.state), signatureOf(given)])),
});

/** The ROC's list stands until the new holder has signed it. */
const notJustAssigned = condition<object>(
  'list-not-signed',
  NO_CLAUSE,
  ({ state, actor }) =>
    offer.get(state)?.reassigned === true &&
    holder.get(state)?.id === actor.id && {
      en: "Sign the list of the ROC's reassignment first.",
      it: "Firmare prima l'elenco della riassegnazione del ROC.",
    },
);

const asRead = condition<Reading>(
  'list-changed',
  NO_CLAUSE,
  ({ state, list }) =>
    list !== undefined &&
    list !== fingerprintOf(inForce(state)) && {
      en: 'What is in force has changed since you read the list. Read it again.',
      it: "Quanto è in atto è cambiato dopo la lettura dell'elenco. Rileggerlo.",
    },
);

export const offerHandover = command({
  type: 'shift.offer',
  title: { en: 'Sign the handover, as the outgoing DCO', it: 'Firma delle consegne del DCO cessante' },
  clause: null,
  roles: ['dco'],
  params: { dco, notes, list, surname },
  requires: [onDuty, notJustAssigned, knownDco, asRead],
  effect: (given) => {
    const { state, dco, notes } = given;
    const [to] = dco === undefined ? requests.get(state) : named(knownDcos(state), dco);
    offer.set(state, { by: signatureOf(given), to });
    signedList.set(state, { list: inForce(state), notes });
  },
});

const offeredToYou = condition<object>('no-handover', NO_CLAUSE, ({ state, actor }) => {
  const waiting = offer.get(state);
  if (!waiting)
    return { en: 'No signed handover is waiting.', it: 'Non ci sono consegne firmate in attesa.' };
  const { to } = waiting;
  return (
    to &&
    to.id !== actor.id && { en: `The handover is for ${to.name}.`, it: `Le consegne sono per ${to.name}.` }
  );
});

/** A fixed terminal passes from one person to the next, who signs with another surname. */
const twoSigners = condition<Signer>('same-signer', NO_CLAUSE, (given) => {
  const outgoing = offer.get(given.state)?.by;
  return (
    outgoing?.id === given.actor.id &&
    [outgoing.name, given.actor.name].includes(signatureOf(given).name) && {
      en: 'A handover takes two people. On the same terminal, the incoming DCO signs with their own surname.',
      it: 'Le consegne richiedono due persone. Sullo stesso terminale il subentrante firma con il proprio cognome.',
    }
  );
});

/** Without a fingerprint, it is the outgoing DCO's list that is being signed. */
const nothingUnseen = condition<Reading>('list-changed', NO_CLAUSE, (given) => {
  const signed = signedList.get(given.state);
  if (!signed) return false;
  const now = inForce(given.state);
  const [fingerprint, changes] = [fingerprintOf(now), changesBetween(signed.list, now)];
  if (given.list === undefined ? !changes : given.list === fingerprint) return false;
  const [en, it] = (['en', 'it'] as const).map((language) =>
    changes ? ` ${changeLines(changes, language).join('; ')}.` : '',
  );
  return {
    en: `What is in force has changed.${en} Read list ${fingerprint}, and sign that.`,
    it: `Quanto è in atto è cambiato.${it} Leggere e firmare l'elenco ${fingerprint}.`,
  };
});

export const accept = command({
  type: 'shift.accept',
  title: { en: 'Sign the handover, as the incoming DCO', it: 'Firma delle consegne del DCO subentrante' },
  clause: null,
  roles: ['dco'],
  params: { list, surname },
  requires: [offeredToYou, twoSigners, nothingUnseen],
  effect: (given) => {
    const { state } = given;
    const { by, reassigned } = present(offer.get(state), 'the offer');
    const signed = present(signedList.get(state), 'the signed list');
    const incoming = signatureOf(given);
    changeDuty(state, {
      ...(reassigned
        ? { kind: 'acknowledged', from: lastSheet.get(state)?.from, roc: by }
        : { kind: 'handed-over', from: personOf(by), outgoing: by }),
      to: personOf(incoming),
      incoming,
      ...signed,
      changes: changesBetween(signed.list, inForce(state)),
    });
  },
});

const yoursToCancel = condition<object>('nothing-to-cancel', NO_CLAUSE, ({ state, actor }) => {
  const waiting = offer.get(state);
  const askers = requests.get(state);
  const parties = [
    ...askers,
    ...(waiting && !waiting.reassigned ? [waiting.by, waiting.to] : []),
    askers.length > 0 ? holder.get(state) : undefined,
  ];
  return (
    !parties.some((party) => party?.id === actor.id) && {
      en: 'You have no handover to cancel.',
      it: 'Non hai consegne da annullare.',
    }
  );
});

export const cancel = command({
  type: 'shift.cancel',
  title: { en: 'Cancel the handover', it: 'Annullamento delle consegne' },
  clause: null,
  roles: ['dco'],
  params: {},
  requires: [yoursToCancel],
  effect: ({ state, actor }) => {
    const isHolder = holder.get(state)?.id === actor.id;
    const waiting = offer.get(state);
    if (!waiting?.reassigned && (isHolder || waiting?.to?.id === actor.id)) withdrawOffer(state);
    requests.set(state, isHolder ? [] : requests.get(state).filter(({ id }) => id !== actor.id));
  },
});

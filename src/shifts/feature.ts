import { shortText } from '../messages/params';
import { isBinding, itemText, SHEET_WORDS, SHIFT, type Named } from '../protocol/shifts';
import type { Language } from '../protocol/text';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import type { Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { dco, held, knownDco, NO_CLAUSE, notes, onDuty, surname, type Naming } from './conditions';
import { changeDuty, dutyOf, holder, knownDcos, lastSheet, named, offer, personOf } from './duty';
import { signatureOf, signedList } from './duty';
import { accept, cancel, offerHandover, request } from './handover';
import { inForce } from './in-force';

/** Time to read a long list. */
const READING_SECONDS = 180;

function holding(state: AreaState): Named | undefined {
  const found = holder.get(state);
  return found && personOf(found);
}

const vacant = condition<object>('area-held', NO_CLAUSE, ({ state }) => {
  const name = holder.get(state)?.name;
  return (
    name !== undefined && {
      en: `${name} is on duty: the area passes by a handover, or by the ROC.`,
      it: `È in servizio ${name}: l'area passa con le consegne, o tramite il ROC.`,
    }
  );
});

const take = command({
  type: 'shift.take',
  title: { en: 'Take duty', it: 'Presa di servizio' },
  clause: null,
  roles: ['dco'],
  params: { surname },
  requires: [vacant],
  effect: (given) => {
    const { state } = given;
    const incoming = signatureOf(given);
    // What the last DCO wrote on leaving was meant for this one.
    const { outgoing, notes } = lastSheet.get(state) ?? {};
    const left = outgoing && notes !== undefined && { notes: `${outgoing.name}: ${notes}` };
    changeDuty(state, { kind: 'taken', to: personOf(incoming), incoming, list: inForce(state), ...left });
  },
  notice: ({ state }) => {
    const notes = lastSheet.get(state)?.notes;
    return notes !== undefined && { en: `Notes left by ${notes}`, it: `Annotazioni di ${notes}` };
  },
});

const end = command({
  type: 'shift.end',
  title: { en: 'End duty with nobody following', it: 'Fine del servizio senza subentrante' },
  clause: null,
  roles: ['dco'],
  params: { notes, surname },
  requires: [onDuty],
  confirmation: {
    class: 'protected',
    withinSeconds: READING_SECONDS,
    consequence: ({ state }) => {
      const binding = inForce(state).filter(isBinding);
      const listed = (language: Language, heading: string): string =>
        binding.length === 0
          ? SHEET_WORDS.nothing[language]
          : [heading, ...binding.map((item) => `• ${itemText(item, language)}`)].join('\n');
      return {
        en: `Nobody will be on duty, and any DCO may command. ${listed('en', 'You leave in force:')}`,
        it: `Nessuno sarà in servizio e ogni DCO potrà comandare. ${listed('it', 'Restano in atto:')}`,
      };
    },
  },
  effect: (given) => {
    const { state, notes } = given;
    const outgoing = signatureOf(given);
    changeDuty(state, { kind: 'ended', from: holding(state), outgoing, list: inForce(state), notes });
  },
});

function assignee(state: AreaState, dco: string | undefined): Named | undefined {
  return dco === undefined ? undefined : named(knownDcos(state), dco)[0];
}

const anotherDco = condition<Naming>('already-on-duty', NO_CLAUSE, ({ state, dco }) => {
  const to = assignee(state, dco);
  return (
    to !== undefined &&
    to.id === holder.get(state)?.id && {
      en: `${to.name} is on duty already.`,
      it: `${to.name} è già in servizio.`,
    }
  );
});

const reassign = command({
  type: 'shift.reassign',
  title: { en: 'Reassign the area', it: "Riassegnazione dell'area" },
  clause: null,
  roles: ['roc'],
  params: { reason: shortText({ en: 'reason', it: 'motivo' }), dco, surname },
  requires: [knownDco, anotherDco, when<Naming>(({ dco }) => dco === undefined, held)],
  confirmation: {
    class: 'protected',
    consequence: ({ state, dco }) => {
      const [from, to] = [holder.get(state)?.name, assignee(state, dco)?.name];
      return {
        en:
          (from ? `${from} loses the area at once, with no handover. ` : '') +
          (to
            ? `${to} will hold it, and can command after signing the list of what is in force.`
            : 'Nobody will be on duty, and any DCO may command.'),
        it:
          (from ? `${from} perde subito l'area, senza consegne. ` : '') +
          (to
            ? `L'area passa a ${to}, che potrà comandare dopo aver firmato l'elenco di quanto è in atto.`
            : 'Nessuno sarà in servizio e ogni DCO potrà comandare.'),
      };
    },
  },
  effect: (given) => {
    const { state, dco, reason } = given;
    const [roc, to] = [signatureOf(given), assignee(state, dco)];
    const signed = { list: inForce(state), notes: reason };
    changeDuty(state, { kind: to ? 'reassigned' : 'vacated', from: holding(state), to, roc, ...signed });
    if (!to) return;
    offer.set(state, { by: roc, to, reassigned: true });
    signedList.set(state, signed);
  },
});

export const shiftsFeature: Feature = {
  commands: [take, request, offerHandover, accept, cancel, end, reassign],
  centreControls: { [SHIFT]: (state) => JSON.stringify(dutyOf(state)) },
};

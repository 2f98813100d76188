import { longText, shortText, SIGNER } from '../messages/params';
import { condition } from '../rules/condition';
import { optional, word } from '../rules/params';
import { holder, knownDcos, named } from './duty';

/** Disp. 52/2001 says nothing of shifts, so nothing here cites it. */
export const NO_CLAUSE = [];

export const { surname } = SIGNER;
export const notes = optional(longText({ en: 'notes', it: 'annotazioni' }));
/** An actor's id or name. */
export const dco = optional(shortText({ en: 'DCO', it: 'DCO' }));
/** The fingerprint of the list that the signer has read. */
export const list = optional(word({ en: 'list', it: 'elenco' }));

export const onDuty = condition<object>(
  'not-the-holder',
  NO_CLAUSE,
  ({ state, actor }) =>
    holder.get(state)?.id !== actor.id && {
      en: 'Only the DCO on duty can do this.',
      it: 'Operazione riservata al DCO in servizio.',
    },
);

export const held = condition<object>(
  'nobody-on-duty',
  NO_CLAUSE,
  ({ state }) => !holder.get(state) && { en: 'Nobody is on duty.', it: 'Nessuno è in servizio.' },
);

export type Naming = { readonly dco?: string };

export const knownDco = condition<Naming>('unknown-dco', NO_CLAUSE, ({ state, dco }) => {
  const count = dco === undefined ? 1 : named(knownDcos(state), dco).length;
  if (count > 1)
    return {
      en: `Several DCOs are called "${dco}": give the id.`,
      it: `Più DCO si chiamano "${dco}": indicare l'id.`,
    };
  return (
    count === 0 && {
      en: `No DCO "${dco}" is connected to this area or has asked for it.`,
      it: `Nessun DCO "${dco}" è collegato a quest'area o ne ha chiesto le consegne.`,
    }
  );
});

import type { Line } from '../line/model';
import { signed, type Signer } from '../messages/posts';
import { coversStation, type Actor } from '../protocol/actor';
import { reason, type Reason } from '../protocol/outcome';
import { isWatching, SHEET_SLOT, SHIFT } from '../protocol/shifts';
import type { Duty, Named, ShiftSheet, Signature, SignedList } from '../protocol/shifts';
import type { Request } from '../rules/condition';
import { dropPending } from '../rules/pending';
import { atCentre, lastingSlot, type AreaState, type Watched } from '../rules/state';

type Offer = NonNullable<Duty['offer']>;

const AREA = atCentre(SHIFT);
const NOBODY: readonly Named[] = [];

interface AreaSlot<Value> {
  readonly get: (state: AreaState) => Value;
  readonly set: (state: AreaState, value: Value) => void;
}

/** Who is at the desk has nothing to do with the line file, or with the kind of field. */
function ofArea<Value extends readonly Named[] | Signature | Offer | SignedList | ShiftSheet | undefined>(
  name: string,
  initial: Value,
): AreaSlot<Value> {
  const stored = lastingSlot<Watched, Value>(name, initial, 'field');
  return { get: (state) => stored.get(state, AREA), set: (state, value) => stored.set(state, AREA, value) };
}

export const holder = ofArea<Signature | undefined>('shift-holder', undefined);
export const requests = ofArea<readonly Named[]>('shift-requests', NOBODY);
export const offer = ofArea<Offer | undefined>('shift-offer', undefined);
/** What was signed for the offer. */
export const signedList = ofArea<SignedList | undefined>('shift-signed-list', undefined);
/** The record has the earlier ones. */
export const lastSheet = ofArea<ShiftSheet | undefined>(SHEET_SLOT, undefined);
/** The DCOs who, in this shift, were connected when somebody named them. */
const present = ofArea<readonly Named[]>('shift-present', NOBODY);

/** The server vouches for a DCO who is connected: the rules know of no connections. */
export type PresentEvent = { readonly type: 'shift.present'; readonly dco: Named };

export function notePresent(state: AreaState, { dco }: PresentEvent): void {
  present.set(state, [...present.get(state).filter(({ id }) => id !== dco.id), dco]);
}

export function dutyOf(state: AreaState): Duty {
  return {
    holder: holder.get(state),
    requests: [...requests.get(state)],
    offer: offer.get(state),
    sheets: lastSheet.get(state)?.number ?? 0,
  };
}

export function personOf({ id, name }: Named): Named {
  return { id, name };
}

/** Each once, under the first name given. */
export function distinct(people: readonly Named[]): Named[] {
  return people.filter(({ id }, index) => people.findIndex((each) => each.id === id) === index).map(personOf);
}

/** Those with that id or, if there is none, with that name. */
export function named(people: readonly Named[], idOrName: string): Named[] {
  const byId = people.filter(({ id }) => id === idOrName);
  return distinct(byId.length > 0 ? byId : people.filter(({ name }) => name === idOrName));
}

export function knownDcos(state: AreaState): Named[] {
  return [...requests.get(state), ...present.get(state), ...[holder.get(state) ?? []].flat()];
}

/** Whoever has one cannot hold the area: that PdS would be left with no DCO who may command it. */
export function stationOutside(actor: Actor, { stations }: Line): string | undefined {
  return [...stations.keys()].find((code) => !coversStation(actor, code));
}

export function signatureOf(request: Request<Signer>): Signature {
  const { time, signature } = signed(request);
  return { id: request.actor.id, name: signature, time };
}

export function withdrawOffer(state: AreaState): void {
  offer.set(state, undefined);
  signedList.set(state, undefined);
}

/** Gives the area to the sheet's `to`, or to nobody, and records the sheet. */
export function changeDuty(state: AreaState, sheet: Omit<ShiftSheet, 'number' | 'time'>): void {
  const { to } = sheet;
  const former = holder.get(state);
  // What one DCO began, the next must not finish, nor find in the way. Only a DCO's command is exclusive.
  dropPending(state, ({ by, exclusive }) => by === former?.id || (exclusive === true && by !== to?.id));
  holder.set(state, to && { ...personOf(to), time: state.now });
  requests.set(state, NOBODY);
  present.set(state, NOBODY);
  withdrawOffer(state);
  lastSheet.set(state, { number: dutyOf(state).sheets + 1, time: state.now, ...sheet });
}

/** Why this actor may do nothing in the area but read, and work towards a handover. */
export function offDutyReason(state: AreaState, actor: Actor): Reason | undefined {
  const held = holder.get(state);
  if (!held || !isWatching(actor, { holder: held, offer: offer.get(state) })) return undefined;
  if (held.id === actor.id)
    return reason('list-not-signed', null, {
      en: 'The ROC has assigned the area to you. Read and sign the list of what is in force first.',
      it: "Il ROC ti ha assegnato l'area. Leggere e firmare prima l'elenco di quanto è in atto.",
    });
  return reason('not-on-duty', null, {
    en: `${held.name} is on duty in this area, and you are watching. Ask to take over.`,
    it: `In quest'area è in servizio ${held.name}: sei in sola visione. Chiedere le consegne.`,
  });
}

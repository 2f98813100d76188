import { Refusal } from '../platform/refusal';
import { coversArea, coversStation, type Actor } from '../protocol/actor';
import type { Grant } from './grant';

type Jurisdiction = Pick<Grant, 'areas' | 'stations'>;

/** Whether a jurisdiction lies wholly inside an actor's own. One without a limit lies inside no limited one. */
export function isWithin(actor: Actor, { areas, stations }: Jurisdiction): boolean {
  return (
    (areas?.every((area) => coversArea(actor, area)) ?? !actor.areas) &&
    (stations?.every((station) => coversStation(actor, station)) ?? !actor.stations)
  );
}

export function requireWithin(granter: Actor, granted: Jurisdiction): void {
  if (isWithin(granter, granted)) return;
  const limits = [granter.areas, granter.stations].flatMap((codes) => codes?.join(', ') ?? []).join(' · ');
  throw new Refusal(403, 'jurisdiction', {
    en: `${granter.name} can grant only a jurisdiction within their own: ${limits}.`,
    it: `${granter.name} può assegnare solo una giurisdizione compresa nella propria: ${limits}.`,
  });
}

/** Refuses to take an admin's rights away unless one of those who would remain can do all that they could. */
export function requireSuccessor(holder: Actor, remaining: readonly Actor[]): void {
  if (holder.role !== 'admin' || remaining.some((each) => each.role === 'admin' && isWithin(each, holder)))
    return;
  throw new Refusal(409, 'last-admin', {
    en: `${holder.name} is the last admin of their jurisdiction. Make another first, or force the change.`,
    it: `${holder.name} è l'ultimo amministratore della sua giurisdizione. Crearne prima un altro, o forzare la modifica.`,
  });
}

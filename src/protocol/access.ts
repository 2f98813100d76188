import type { Actor, Role } from './actor';
import type { Entry } from './record';
import type { Text } from './text';

/** The record of sign-ins, rights and exports is kept as if it were this area, which no line can be called. */
export const ACCESS_AREA = '@access';

export const ACCESS_READERS: readonly Role[] = ['auditor', 'admin'];

/** Such a reader is shown only what concerns their jurisdiction, and cannot export the record. */
export function readsPartOfAccess({ role, areas, stations }: Actor): boolean {
  return areas !== undefined || (role === 'admin' && stations !== undefined);
}

/** Failed sign-ins that were counted, not recorded one by one. Each list keeps only its first few keys. */
export interface CountedFailures {
  readonly since: string;
  readonly attempts: number;
  readonly usernames: Readonly<Record<string, number>>;
  readonly addresses: Readonly<Record<string, number>>;
}

/** The `command` of an entry of the access record. `holder` is whose rights or account it concerns. */
export type AccessEvent =
  | { readonly type: 'session.sign-in'; readonly address?: string; readonly expires: string }
  | { readonly type: 'session.sign-in-failed'; readonly address: string; readonly holder?: Actor }
  | ({ readonly type: 'session.sign-ins-failed' } & CountedFailures)
  | { readonly type: 'session.sign-out' }
  | { readonly type: 'token.connect'; readonly address: string }
  | { readonly type: 'token.create'; readonly holder: Actor; readonly expires?: string }
  | {
      readonly type: 'token.revoke' | 'user.create' | 'user.password' | 'user.remove';
      readonly holder: Actor;
    }
  | { readonly type: 'user.change'; readonly holder: Actor; readonly former: Actor }
  | {
      readonly type: 'area.add' | 'area.withdraw' | 'line.replace';
      readonly area: string;
      /** The name of the uploaded file. */
      readonly source?: string;
      /** A simulation that was not at rest was thrown away. */
      readonly discarded?: true;
    }
  | {
      readonly type: 'record.export';
      readonly area: string;
      readonly format: string;
      /** The export holds entries later than `after`, up to `until`. */
      readonly after: number;
      readonly until: number;
      readonly filters: Readonly<Record<string, string>>;
      readonly address?: string;
    };

export interface AccessPage {
  readonly entries: Entry[];
  readonly next: number | null;
}

export function accessEventOf({ command }: Pick<Entry, 'command'>): AccessEvent {
  return command as AccessEvent;
}

/** Nothing for a terminal, or for the server itself. */
export function usernameOf({ id }: Actor): string | undefined {
  return /^user:(.+)$/.exec(id)?.[1];
}

/** In brief, it leaves out the ids of tokens and people. */
export function describeAccess(entry: Pick<Entry, 'command'>, { isBrief = false } = {}): Text {
  const event = accessEventOf(entry);
  const { en, it } = describeEvent(event, isBrief);
  if (!('address' in event) || !event.address) return { en, it };
  return { en: `${en}, from ${event.address}`, it: `${it}, da ${event.address}` };
}

const CHANGES = {
  'token.create': { en: 'Token created', it: 'Token creato' },
  'token.revoke': { en: 'Token revoked', it: 'Token revocato' },
  'user.create': { en: 'User created', it: 'Utente creato' },
  'user.change': { en: 'User changed', it: 'Utente modificato' },
  'user.password': { en: 'Password changed', it: 'Password cambiata' },
  'user.remove': { en: 'User removed', it: 'Utente rimosso' },
  'area.add': { en: 'Area added', it: 'Area aggiunta' },
  'area.withdraw': { en: 'Area withdrawn', it: 'Area ritirata' },
  'line.replace': { en: 'Line replaced', it: 'Linea sostituita' },
};

function describeEvent(event: AccessEvent, isBrief: boolean): Text {
  switch (event.type) {
    case 'session.sign-in':
      return { en: 'Signed in', it: 'Accesso' };
    case 'session.sign-in-failed':
      return {
        en: `Failed sign-in as ${event.holder?.name ?? 'an unknown user'}`,
        it: `Accesso non riuscito come ${event.holder?.name ?? 'utente sconosciuto'}`,
      };
    case 'session.sign-ins-failed': {
      const counts = Object.entries({ ...event.usernames, ...event.addresses });
      const detail = `${event.attempts} (${counts.map(([key, count]) => `${key} ×${count}`).join(', ')})`;
      return { en: `More failed sign-ins: ${detail}`, it: `Altri accessi non riusciti: ${detail}` };
    }
    case 'session.sign-out':
      return { en: 'Signed out', it: 'Uscita' };
    case 'token.connect':
      return { en: 'Terminal connected', it: 'Terminale collegato' };
    case 'record.export': {
      const filters = Object.entries(event.filters).map(([name, value]) => `, ${name}=${value}`);
      const detail = `${event.area} (${event.format}${filters.join('')})`;
      return { en: `Export of ${detail}`, it: `Esportazione di ${detail}` };
    }
    case 'area.add':
    case 'area.withdraw':
    case 'line.replace': {
      const { en, it } = change(event.type, event.source ? `${event.area} (${event.source})` : event.area);
      return event.discarded
        ? { en: `${en}, discarding the simulation`, it: `${it}, scartando la simulazione` }
        : { en, it };
    }
    case 'user.change':
      return change(
        event.type,
        `${holderText(event.former, isBrief)} → ${holderText(event.holder, isBrief)}`,
      );
    default:
      return change(event.type, holderText(event.holder, isBrief));
  }
}

function change(type: keyof typeof CHANGES, detail: string): Text {
  const { en, it } = CHANGES[type];
  return { en: `${en}: ${detail}`, it: `${it}: ${detail}` };
}

function holderText({ id, name, role, areas = [], stations = [], train }: Actor, isBrief: boolean): string {
  return `${name} (${[role, areas, stations, train ?? [], isBrief ? [] : id].flat().join(', ')})`;
}

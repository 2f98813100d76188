import type { z } from 'zod';
import type { Actor, Role } from './actor';
import type { Entry } from './record';
import type * as schemas from './shift-schema';
import type { Language, Text } from './text';
import { isMachine } from './voice';

// Who holds an area, and the sheets that record each change. No zod: the console shares this.

export type Named = z.infer<typeof schemas.namedSchema>;
export type Item = z.infer<typeof schemas.itemSchema>;
export type Duty = z.infer<typeof schemas.dutySchema>;
export type Signature = NonNullable<Duty['holder']>;
export type SignedList = z.infer<typeof schemas.signedListSchema>;
export type ShiftSheet = z.infer<typeof schemas.sheetSchema>;
export type Changes = NonNullable<ShiftSheet['changes']>;
export type ShiftView = z.infer<typeof schemas.shiftViewSchema>;
export type SheetPage = z.infer<typeof schemas.sheetPageSchema>;

const text = (en: string, it = en): Text => ({ en, it });

/** The kind of the centre's control, and how every command of a shift begins. */
export const SHIFT = 'shift';
export const SHEET_SLOT = 'shift-sheet';
export const SHIFT_READERS = ['dco', 'roc', 'instructor', 'auditor', 'admin'] as const satisfies Role[];

/** In the order of the list. */
export const GROUP_TITLES: Readonly<Record<Item['group'], Text>> = {
  regimes: text('Regimes', 'Regimi'),
  works: text('Works and lines out of service', 'Lavori e fuori servizio'),
  signalling: text('Signalling and block', 'Segnalamento e blocco'),
  trains: text('Trains: orders and holds', 'Treni: prescrizioni e vincoli'),
  running: text('Slowdowns and running data', 'Rallentamenti e dati di circolazione'),
  messages: text('Open messages', 'Messaggi aperti'),
  alarms: text('Alarms and faults', 'Allarmi e guasti'),
  traffic: text('Traffic at this moment, for information', 'Circolazione in atto, per conoscenza'),
};

export const SHEET_TITLES: Readonly<Record<ShiftSheet['kind'], Text>> = {
  taken: text('Duty taken', 'Presa di servizio'),
  'handed-over': text('Handover', 'Passaggio di consegne'),
  ended: text('Duty ended', 'Fine del servizio'),
  reassigned: text('Reassigned by the ROC', 'Riassegnazione del ROC'),
  vacated: text('Left vacant by the ROC', 'Area lasciata vacante dal ROC'),
  acknowledged: text('Reassignment acknowledged', 'Presa visione della riassegnazione'),
};

export const SHEET_WORDS = {
  outgoing: text('Outgoing DCO', 'DCO cessante'),
  roc: text('ROC'),
  incoming: text('Incoming DCO', 'DCO subentrante'),
  nobody: text('nobody', 'nessuno'),
  notes: text('Notes', 'Annotazioni'),
  reason: text('Reason', 'Motivo'),
  inForce: text('In force', 'In atto'),
  nothing: text('Nothing out of the ordinary is in force.', 'Nessuna anormalità in atto.'),
  changes: text('Changed between the two signatures', 'Variazioni fra le due firme'),
  added: text('New', 'Nuovo'),
  removed: text('Ended', 'Cessato'),
} satisfies Record<string, Text>;

export const SIGNERS = ['outgoing', 'roc', 'incoming'] as const;

export function isShiftCommand({ type }: { readonly type: string }): boolean {
  return type.startsWith(`${SHIFT}.`);
}

/** From the value of `centre/shift`. A record from before it existed has none. */
export function parseDuty(control: string | undefined): Duty {
  return control?.startsWith('{') ? (JSON.parse(control) as Duty) : { requests: [], sheets: 0 };
}

/** A DCO may not command while another holds the area, nor before signing for one that the ROC has assigned. */
export function isWatching(actor: Actor, { holder, offer }: Pick<Duty, 'holder' | 'offer'>): boolean {
  if (!holder || actor.role !== 'dco' || isMachine(actor)) return false;
  return holder.id !== actor.id || offer?.reassigned === true;
}

/** Traffic is listed, but moves too fast to be signed for. */
export function isBinding({ group }: Item): boolean {
  return group !== 'traffic';
}

export function identityOf({ key, gist, text }: Item): string {
  return `${key} ${gist ?? text.en}`;
}

export function changesBetween(before: readonly Item[], after: readonly Item[]): Changes | undefined {
  const without = (items: readonly Item[], others: readonly Item[]): Item[] => {
    const known = new Set(others.map(identityOf));
    return items.filter((item) => isBinding(item) && !known.has(identityOf(item)));
  };
  const [added, removed] = [without(after, before), without(before, after)];
  return added.length + removed.length > 0 ? { added, removed } : undefined;
}

export function grouped(list: readonly Item[]): { group: Item['group']; items: Item[] }[] {
  return (Object.keys(GROUP_TITLES) as Item['group'][])
    .map((group) => ({ group, items: list.filter((item) => item.group === group) }))
    .filter(({ items }) => items.length > 0);
}

export function itemText({ about, text }: Item, language: Language): string {
  return `${about[language]}: ${text[language]}`;
}

/** One line for each change. */
export function changeLines({ added, removed }: Changes, language: Language): string[] {
  return [
    ...added.map((item) => `${SHEET_WORDS.added[language]}, ${itemText(item, language)}`),
    ...removed.map((item) => `${SHEET_WORDS.removed[language]}, ${itemText(item, language)}`),
  ];
}

/** Such as "DCO 1 → DCO 2". */
export function successionText({ from, to }: ShiftSheet, language: Language): string {
  return [from, to].map((person) => person?.name ?? SHEET_WORDS.nobody[language]).join(' → ');
}

export function notesTitle({ roc }: Pick<ShiftSheet, 'roc'>): Text {
  return roc ? SHEET_WORDS.reason : SHEET_WORDS.notes;
}

/** The sheet that an entry made. A `line.load` makes none, though it carries the last one over. */
export function sheetIn(entry: Pick<Entry, 'command' | 'inner'>): ShiftSheet | undefined {
  const sheet = entry.command.id === undefined ? undefined : entry.inner[`${SHEET_SLOT}:${SHIFT}`];
  return (sheet ?? undefined) as ShiftSheet | undefined;
}

/** All that was signed for, in one line. */
export function describeSheet(sheet: ShiftSheet, language: Language): string {
  const { kind, number, list, notes, changes } = sheet;
  const binding = list.filter(isBinding).map((item) => itemText(item, language));
  return [
    `${SHEET_TITLES[kind][language]} n. ${number}: ${successionText(sheet, language)}`,
    ...SIGNERS.map((signer) => sheet[signer] && `${SHEET_WORDS[signer][language]}: ${sheet[signer].name}`),
    notes && `${notesTitle(sheet)[language]}: «${notes}»`,
    binding.length > 0
      ? `${SHEET_WORDS.inForce[language]}: ${binding.join('; ')}`
      : SHEET_WORDS.nothing[language],
    changes && `${SHEET_WORDS.changes[language]}: ${changeLines(changes, language).join('; ')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

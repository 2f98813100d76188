import { describeChanges, valueText } from './change-text';
import { citation } from './citation';
import { describeHolds, describePlan } from './dispatch-text';
import { describeDisturbance, DISTURBANCE_TITLES, isDisturbance } from './disturbance-text';
import type { EntryKind } from './entry-kinds';
import { describeExerciseEvent, isExerciseEvent } from './exercise-events';
import { describeMessage, signatureOf, surnameOf } from './message-text';
import { MESSAGE_TYPES, messageIn, type Message } from './messages';
import { ROUTINE_KINDS, TRAIN_PREFIX } from './onboard';
import { isForm, labelled, messageIdText } from './parameter-text';
import type { Break, Finding } from './proof';
import type { Entry } from './record';
import type { Catalogue } from './resources';
import { describeSheet, isShiftCommand, sheetIn } from './shifts';
import type { Language, Text } from './text';
import { describeVoiceAttach, isVoiceAttach } from './voice';

export { ENTRY_KIND_TITLES, ENTRY_KINDS, type EntryKind } from './entry-kinds';

type Params = Catalogue['commands'][number]['params'];

const text = (en: string, it = en): Text => ({ en, it });

const EVENT_TITLES: Readonly<Record<string, Text>> = {
  'line.load': text('Line loaded', 'Linea caricata'),
  'area.start': text('Area restarted', 'Area riavviata'),
  'field.report': text('Field report', 'Controlli dal campo'),
  'field.lost': text('Field lost', 'Campo non raggiungibile'),
  'clock.due': text('Deadline', 'Scadenza'),
  'clock.set': text('Simulated clock', 'Orologio simulato'),
  'message.carry': text('Message taken over from the original', "Messaggio ripreso dall'originale"),
  'area.close': text('Training area closed', 'Area di addestramento chiusa'),
  'timetable.load': text('Timetable loaded', 'Orario caricato'),
  'dispatch.plan': text('Traffic plan', 'Piano di circolazione'),
  'shift.present': text('DCO connected', 'DCO collegato'),
  'cab.take': text('Cab taken', 'Presa della cabina'),
  'cab.release': text('Cab released', 'Rilascio della cabina'),
  ...DISTURBANCE_TITLES,
  'record.alarm': text('The record is damaged', 'Registro danneggiato'),
  'record.clear': text('The record verifies again', 'Registro di nuovo verificato'),
  'record.accept': text('Damage to the record accepted', 'Danno al registro accettato'),
};

const NOTABLE = /^[^/]+\/(train|route|signal|regime|degraded|block|link)(\/|$)/;

export function kindOf(entry: Entry): EntryKind {
  const { command, outcome, changes } = entry;
  const { type, id } = command;
  if (outcome.status === 'refused') return 'refusal';
  if (type.startsWith(MESSAGE_TYPES)) return 'message';
  if (isShiftCommand(command) || sheetIn(entry)) return 'shift';
  if (type.startsWith('voice.')) return 'voice';
  if (type === 'dispatch.held') return 'held';
  if (type === 'dispatch.plan') return 'plan';
  const keys = Object.keys(changes);
  if (type === 'ssb.report') return keys.every(isRoutineKey) ? 'routine' : 'onboard';
  if (type.startsWith('ssb.')) return 'onboard';
  if (id !== undefined) {
    const isSaid = type === 'order.routing' || keys.some((key) => key.endsWith('/communications'));
    return isSaid && outcome.result.notice ? 'communication' : 'command';
  }
  if (type === 'field.lost' || type.startsWith('record.')) return 'alarm';
  if (type !== 'field.report' && type !== 'clock.due') return 'system';
  if (keys.some((key) => key.includes('/alarm/') && changes[key] !== 'none')) return 'alarm';
  if (keys.some((key) => key.includes('/messages'))) return 'message';
  return keys.some((key) => NOTABLE.test(key)) ? 'field' : 'routine';
}

/** What a filter finds it under: whatever raises an alarm, such as a train's report, is among the alarms too. */
export function kindsOf(entry: Entry): EntryKind[] {
  const raises = Object.entries(entry.changes).some(
    ([key, value]) => value === 'raised' && key.includes('/alarm/'),
  );
  return raises ? [kindOf(entry), 'alarm'] : [kindOf(entry)];
}

/** The message that an entry is about. A `line.load` is about none, though it carries the open ones over. */
export function messageOf(entry: Entry): Message | undefined {
  return entry.command.type === 'line.load' ? undefined : messageIn(entry);
}

function isRoutineKey(key: string): boolean {
  const [owner, , kind = ''] = key.split('/');
  return owner === TRAIN_PREFIX && ROUTINE_KINDS.includes(kind);
}

/**
 * An entry in one line, save for the line breaks that a person typed. `confirmed` is the command that a
 * `command.confirm` or `command.cancel` is about: see `Archive.confirmedBy`.
 */
export function describeEntry(entry: Entry, catalogue: Catalogue, confirmed?: Entry): Text {
  const say = (language: Language): string =>
    [headline(entry, catalogue, language, confirmed), signing(entry, language), sequel(entry, language)]
      .filter(Boolean)
      .join(' — ');
  return { en: say('en'), it: say('it') };
}

function headline(entry: Entry, catalogue: Catalogue, language: Language, confirmed?: Entry): string {
  const { command, changes } = entry;
  const { type } = command;
  if (type === 'field.report' || type === 'clock.due') {
    const told = describeChanges(changes, language);
    if (told) return told;
    if (Object.keys(changes).some((key) => key.includes('/messages')))
      return text('A confirmation is overdue', 'Conferma di un messaggio in ritardo')[language];
  }
  if (type === 'ssb.report' && entry.outcome.status === 'accepted') return describeReport(entry, language);
  if (type === 'dispatch.held') return describeHolds(entry, language);
  if (isExerciseEvent(command)) return describeExerciseEvent(command)[language];
  if (isVoiceAttach(command)) return describeVoiceAttach(command)[language];
  const sheet = sheetIn(entry);
  if (sheet) return describeSheet(sheet, language);
  if (confirmed) {
    const verb = type === 'command.cancel' ? text('Cancel', 'Annullamento') : text('Confirm', 'Conferma');
    return `${verb[language]}: ${headline(confirmed, catalogue, language)}`;
  }
  const known = catalogue.commands.find((each) => each.type === type);
  const title = (known?.title ?? EVENT_TITLES[type])?.[language] ?? type;
  const message = messageOf(entry);
  if (message) return describeMessage(message, entry, title, language);
  const values =
    known && (isForm(known) || isShiftCommand(known))
      ? filledIn(entry, known.params, language).join(', ')
      : particulars(entry, known?.params, language).filter(Boolean).join(' ');
  return values ? `${title} · ${values}` : title;
}

function filledIn({ command }: Entry, params: Params, language: Language): string[] {
  return params.flatMap((param) => {
    const value = plain(command[param.name]);
    if (value === '' || param.name === 'surname') return [];
    return labelled(param, param.values ? valueText(value, language) : value, language);
  });
}

function signing(entry: Entry, language: Language): string {
  return surnameOf(entry) && !sheetIn(entry)
    ? `${text('signed', 'firmato')[language]} ${signatureOf(entry)}`
    : '';
}

/** The news first, since a list may cut the line short. */
function describeReport({ command, changes }: Entry, language: Language): string {
  const news =
    describeChanges(changes, language) || `${text('Train', 'Treno')[language]} ${plain(command.train)}`;
  const km = plain(command.km);
  return `${news} · ${plain(command.mode)}, ${plain(command.speed)} km/h${km && `, km ${km}`}`;
}

function particulars(entry: Entry, params: Params | undefined, language: Language): string[] {
  const { command } = entry;
  const word = (name: string): string => plain(command[name]);
  if (isDisturbance(command)) return [describeDisturbance(command, language)];
  switch (command.type) {
    case 'ssb.data':
      return [`${word('train')}: ${word('length')} m, ${word('brakedMass')}%, ${word('maxSpeed')} km/h`];
    case 'record.alarm': {
      const { area, message } = command.finding as Finding;
      return [`${area}: ${message[language]}`];
    }
    case 'record.accept': {
      const { area, by, reason } = command.break as Break;
      return [`${area}, ${by}: «${reason}»`];
    }
    case 'message.reminder':
    case 'message.carry':
      return [`${text('message', 'messaggio')[language]} ${messageIdText(word('message'))}`];
    case 'clock.set':
      return [command.rate === 0 ? text('paused', 'in pausa')[language] : `×${word('rate')}`];
    case 'shift.present':
      return [(command.dco as { name: string }).name];
    case 'dispatch.plan':
      return [describePlan(entry, language)];
    case 'line.load':
      return [plain((command.line as { name?: string } | undefined)?.name)];
    case 'command.confirm':
    case 'command.cancel':
      return [];
  }
  if (!params) return ['train', 'station', 'stations', 'source'].map(word);
  return params.map(({ name, noun, values, input }) => {
    if (values) return valueText(word(name), language);
    return input === 'number' && word(name) ? `${noun[language]} ${word(name)}` : word(name);
  });
}

function plain(value: unknown): string {
  if (Array.isArray(value)) return value.map(plain).join(',');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** What came of it. */
function sequel(entry: Entry, language: Language): string {
  const { status, reasons, result } = entry.outcome;
  if (status === 'confirm') return text('to be confirmed', 'da confermare')[language];
  if (status === 'refused') {
    const why = reasons.map(
      ({ message, translations, clause }) =>
        `${language === 'it' ? translations.it : message}${clause === null ? '' : ` (${citation(clause)})`}`,
    );
    return `${text('refused', 'rifiutato')[language]}: ${why.join(' ')}`;
  }
  return (messageOf(entry) ?? sheetIn(entry)) ? '' : (result.notice?.[language] ?? '');
}

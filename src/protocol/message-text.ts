import { holdsPost, MESSAGE_KINDS, postLabel, type Addressee, type Message } from './messages';
import { messageIdText } from './parameter-text';
import type { Entry } from './record';
import type { Language } from './text';

const DRAFT = { en: 'draft', it: 'bozza' };
const FOR = { en: 'for', it: 'per' };

/** What each command leaves on the addressee that it is for. */
const MARKS: Readonly<Record<string, (addressee: Addressee) => { time: number } | undefined>> = {
  'message.confirm': ({ confirmation }) => confirmation,
  'message.accept': ({ acceptance }) => acceptance,
  'message.reject': ({ rejections }) => rejections.at(-1),
  'message.remind': ({ reminders }) => reminders.at(-1),
  'message.complete': ({ completion }) => completion,
  'message.annotate': ({ completion }) => completion,
};

/** The agent who signed at a fixed terminal. A person's own access signs with its name alone (All. 2, 2.1.1). */
export function surnameOf({ actor, command: { surname } }: Entry): string | undefined {
  return typeof surname === 'string' && !actor.id.startsWith('user:') ? surname : undefined;
}

/** Such as "Rossi (dco)", as on the message. */
export function signatureOf(entry: Entry): string {
  const surname = surnameOf(entry);
  return surname ? `${surname} (${entry.actor.name})` : entry.actor.name;
}

/** The message itself where it is written, and otherwise what was done to it, for whom, and what was typed then. */
export function describeMessage(message: Message, entry: Entry, title: string, language: Language): string {
  const { id, kind, number, from, to } = message;
  const { command } = entry;
  const { command: writtenBy, title: kindTitle } = MESSAGE_KINDS[kind];
  const serial = number === undefined ? DRAFT[language] : `n. ${number}`;
  const name = `${kindTitle[language]}, ${postLabel(from)} ${serial} (${messageIdText(id)})`;
  const whole = `${name} → ${labels(to, ', ')}: ${message.text[language]}`;
  if (command.type === writtenBy) return whole;
  const whom = labels(concerned(message, entry), ' / ');
  const typed = command.text ?? command.reason;
  const done = [title, whom && `(${FOR[language]} ${whom})`, typeof typed === 'string' && `«${typed}»`];
  return `${done.filter(Boolean).join(' ')} · ${whole}`;
}

/** A command need not name its addressee when there is no doubt: it is then the one that was marked last. */
function concerned({ to }: Message, { actor, command }: Entry): Addressee[] {
  const markOf = MARKS[command.type];
  if (!markOf) return [];
  const isOwn = command.type === 'message.confirm';
  const given = isOwn ? actor.role === 'dm' && command.station : command.post;
  const marked = to.filter((each) => markOf(each) && (!isOwn || holdsPost(actor, each.post)));
  const named = marked.filter(({ post }) => post === given);
  const latest = Math.max(...marked.map((each) => markOf(each)?.time ?? 0));
  return named.length > 0 ? named : marked.filter((each) => markOf(each)?.time === latest);
}

function labels(addressees: readonly Addressee[], separator: string): string {
  return addressees.map(({ post }) => postLabel(post)).join(separator);
}

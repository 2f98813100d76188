import { CENTRE_PREFIX } from '../protocol/controls';
import { parseHeld } from '../protocol/held';
import { signatureOf, surnameOf } from '../protocol/message-text';
import { isCentralPost } from '../protocol/messages';
import { TRAIN_PREFIX } from '../protocol/onboard';
import type { Entry } from '../protocol/record';
import { messageOf } from '../protocol/timeline';

/** Whom and what an entry concerns. */
export interface Subjects {
  readonly trains: readonly string[];
  readonly stations: readonly string[];
  readonly person: { readonly id: string; readonly name: string };
}

/** The describer labels an unidentified train with a question mark. */
const NOT_A_NUMBER = /^(none$|unknown$|\?)/;
/** The controls of a PdS whose value is a train's number. */
const NAMES_A_TRAIN = ['train', 'routing-order'];
/** The slot that changes as a train leaves a circuit, when no control names it. */
const EXTENT = 'train-extent:';
/** A slot of one of a PdS's elements, such as `axle-count-resets:CAS/B1.1`. */
const ELEMENT_SLOT = /^[a-z-]+:([\w-]+)\//;

/** What the entry itself shows. `Stories` adds what only other entries can tell. */
export function subjectsOf(entry: Entry): Subjects {
  const { actor, command, changes, inner } = entry;
  const trains = new Set([...names(command.train), ...names(command.trains)]);
  const stations = new Set([...names(command.station), ...names(command.stations)]);

  for (const [key, value] of Object.entries(changes)) {
    const [owner = '', kind = ''] = key.split('/', 2);
    if (owner === TRAIN_PREFIX) trains.add(kind);
    else stations.add(owner);
    if (owner !== TRAIN_PREFIX && NAMES_A_TRAIN.includes(kind)) trains.add(value);
  }
  for (const key of Object.keys(inner)) {
    if (key.startsWith(EXTENT)) trains.add(key.slice(EXTENT.length));
    const owner = ELEMENT_SLOT.exec(key)?.[1];
    if (owner !== undefined) stations.add(owner);
  }
  // A plan is about the trains that it has stand aside or wait, not all those that it lists.
  for (const train of names(command.arrangements)) trains.add(train);
  for (const reason of Object.values(command.held ?? {})) {
    const held = parseHeld(String(reason));
    if (held?.station) stations.add(held.station);
  }
  for (const key of Object.keys(command.indications ?? {})) stations.add(key.split('/', 1)[0] ?? '');

  const message = messageOf(entry);
  for (const train of message?.trains ?? []) trains.add(train);
  // A refused message was never made, but its command says whom it was for.
  const posts = message ? [message.from, ...message.to.map(({ post }) => post)] : names(command.to);
  for (const post of posts) if (!isCentralPost(post)) stations.add(post);

  return {
    trains: [...trains].filter((train) => !NOT_A_NUMBER.test(train)),
    stations: [...stations].filter((code) => code !== CENTRE_PREFIX && code !== TRAIN_PREFIX),
    person: { id: actor.id, name: actor.name },
  };
}

/** All that the `person` filter finds an entry under. */
export function personNamesOf(entry: Entry): string[] {
  const { id, name } = entry.actor;
  const surname = surnameOf(entry);
  return surname ? [id, name, surname.trim(), signatureOf(entry)] : [id, name];
}

/** A parameter is a name, names with commas between them, or a list of names or of the field's announcements. */
function names(value: unknown): string[] {
  if (typeof value === 'string') return value.split(/, */);
  if (Array.isArray(value)) return value.flatMap(names);
  return typeof value === 'object' && value !== null && 'train' in value ? names(value.train) : [];
}

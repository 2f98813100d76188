import { describeAlarm, TRAIN_ALARMS, type TrainAlarmKind } from '../protocol/alarms';
import { signatureOf } from '../protocol/message-text';
import { TRAIN_PREFIX } from '../protocol/onboard';
import type { Entry } from '../protocol/record';
import type { Language } from '../protocol/text';
import { kindOf, type EntryKind } from '../protocol/timeline';
import type { Head } from '../recorder/chain';
import { subjectsOf } from '../recorder/subjects';

const MAX_NAMES = 500;

/** How often each name occurs, in the order in which they first did. Names beyond the first few share one count. */
export class Tally<Name extends string = string> {
  readonly counts = new Map<Name, number>();
  others = 0;

  add(name: Name): void {
    const count = this.counts.get(name);
    if (count === undefined && this.counts.size >= MAX_NAMES) this.others++;
    else this.counts.set(name, (count ?? 0) + 1);
  }
}

/** What a report says of its entries as a whole. */
export class Summary {
  entries = 0;
  first: Head | undefined;
  last: Head | undefined;
  readonly kinds = new Tally<EntryKind>();
  readonly trains = new Tally();
  readonly people = new Tally();
  readonly alarms = new Tally();
  /** By clause; the empty name is for refusals that cite none. */
  readonly refusals = new Tally();

  constructor(private readonly language: Language) {}

  add(entry: Entry): void {
    const { actor, outcome, changes } = entry;
    this.entries++;
    this.first ??= entry;
    this.last = entry;
    this.kinds.add(kindOf(entry));
    for (const train of subjectsOf(entry).trains) this.trains.add(train);
    if (!['system', 'field', 'train'].includes(actor.role) || actor.id.startsWith('local:'))
      this.people.add(`${signatureOf(entry)} (${actor.role})`);
    for (const clause of new Set(outcome.reasons.map(({ clause }) => clause ?? '')))
      this.refusals.add(clause);
    for (const [key, value] of Object.entries(changes))
      if (value === 'raised' && key.includes('/alarm/')) this.alarms.add(this.alarmName(key));
  }

  private alarmName(key: string): string {
    const [owner = '', name = ''] = key.split('/alarm/');
    const isOfTrain = owner.startsWith(`${TRAIN_PREFIX}/`) && Object.hasOwn(TRAIN_ALARMS, name);
    const alarm = isOfTrain ? TRAIN_ALARMS[name as TrainAlarmKind] : describeAlarm(name);
    return `${owner.split('/').at(-1) ?? ''}: ${alarm[this.language]}`;
  }
}

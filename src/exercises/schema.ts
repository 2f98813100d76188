import { z } from 'zod';
import { splitText } from '../area/command-text';
import { flagSchema, listOf } from '../line/fields';
import { injectionSchema } from '../protocol/cab';
import { delaySchema, type Disturbance } from '../protocol/disturbances';
import { PLAYED_ROLES } from '../protocol/exercises';
import { InputError } from '../protocol/input-error';
import { codeSchema } from '../protocol/names';
import { TRAIN_FAULT_KINDS } from '../protocol/train-faults';
import { parseFieldEvent } from '../scenarios/field-events';
import { commandText, CONDITIONS, duration, id, MAX_ITEMS, parsed } from './fields';
import { TIMING, TRIGGER, whole, wording, words } from './fields';
import type { Move, Objective, Penalty, ScriptStep, Timed } from './model';

const COLLEAGUES = ['dco', 'dm', 'roc', 'dci', 'maintainer', 'escort', 'branch-dco'] as const;
const TIME_LIMIT_MS = { least: 60_000, most: 4 * 3_600_000 };

/** In `after`, the step or the objective above. */
const PREVIOUS = 'previous';

function fault(text: string): Disturbance {
  const { data } = injectionSchema.safeParse(valuesOf(text, 'fault'));
  if (data) return { type: 'fault.inject', ...data };
  throw new InputError(`must be a train, one of ${TRAIN_FAULT_KINDS.join(', ')}, and perhaps a place`);
}

const DELAY = 'must be a train, 1 to 240 minutes and perhaps a stop, such as 21301 5m BEL';

function delay(text: string): Disturbance {
  const { minutes = '', ...rest } = valuesOf(text, 'minutes');
  const { data } = delaySchema.safeParse({ ...rest, minutes: Number(/^(\d+)m$/.exec(minutes)?.[1]) });
  if (data) return { type: 'delay.inject', ...data };
  throw new InputError(DELAY);
}

function valuesOf(text: string, second: string): Record<string, string> {
  return splitText(`usage: ${text}`).params(['train', second, 'place'], ['place']);
}

function timed({ at, wait }: { at?: number; wait?: number }): Timed {
  return { ...(at !== undefined && { atMs: at }), ...(wait !== undefined && { waitMs: wait }) };
}

const byColleague = Object.fromEntries(COLLEAGUES.map((role) => [role, commandText.optional()]));
const ACTIONS = ['field', 'fault', 'delay', ...COLLEAGUES] as const;

const step = z
  .strictObject({
    id: id.optional(),
    ...TRIGGER,
    ...TIMING,
    field: parsed('must be an event such as point.fail CAS 5', parseFieldEvent).optional(),
    fault: parsed('must be a train and a fault, such as 21301 false-trip', fault).optional(),
    delay: parsed(DELAY, delay).optional(),
    ...(byColleague as Record<(typeof COLLEAGUES)[number], z.ZodOptional<typeof commandText>>),
    from: wording.optional(),
    says: wording.optional(),
  })
  .refine((found) => ACTIONS.filter((key) => found[key]).length <= 1, 'must do one thing: give each a "-"')
  .refine(({ from, says }) => !from === !says, 'must have "from" and "says" together')
  .transform((found) => {
    const { after, before, when, unless, command, at, wait, field, fault, delay, from, says } = found;
    const [colleague] = COLLEAGUES.flatMap((role) =>
      found[role] ? { role, command: found[role].fields, text: found[role].text } : [],
    );
    const isSetup = [after, when, unless, command, at, wait].every((part) => part === undefined);
    const trigger = { after, before, when, unless, command, ...timed(found) };
    return { id: found.id, isSetup, ...trigger, effect: field ?? fault ?? delay, colleague, from, says };
  });

const MARKED = { id, title: wording, clause: words('must be a clause').optional(), ...TRIGGER };
const NO_TRIGGER = 'must have a "command", "when" or "unless"';

const objective = z
  .strictObject({
    ...MARKED,
    points: whole(1, 1000),
    hint: wording.optional(),
    within: duration.optional(),
    shownAfter: CONDITIONS.after,
  })
  .refine(({ command, when, unless }) => command ?? when ?? unless, NO_TRIGGER)
  .transform(({ within, ...rest }): Objective => ({ ...rest, withinMs: within }));

const penalty: z.ZodType<Penalty> = z
  .strictObject({
    ...MARKED,
    points: whole(0, 1000),
    attempted: flagSchema.default(false),
    fails: flagSchema.default(false),
  })
  .refine(({ command, when, unless }) => command ?? when ?? unless, NO_TRIGGER)
  .refine(({ command, attempted }) => command ?? !attempted, 'must have a "command" beside "attempted"');

const move = z
  .strictObject({ give: commandText, ...CONDITIONS, ...TIMING })
  .transform(({ give, at, wait, ...rest }): Move => ({
    text: give.text,
    give: give.fields,
    ...rest,
    ...timed({ at, wait }),
  }));

function some<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .min(1, 'must not be empty')
    .max(MAX_ITEMS, `must not have more than ${MAX_ITEMS} entries`);
}

function chained<T extends { id: string; after?: readonly string[] }>(items: T[]): T[] {
  return items.map((item, index) => ({
    ...item,
    after: item.after?.map((other) => (other === PREVIOUS ? (items[index - 1]?.id ?? other) : other)),
  }));
}

const TRAINEE = 'must be dco, or dm and a PdS, such as "dm BEL"';
const START = "must be a time of day, such as '08:00'";

export const exerciseSchema = z.strictObject({
  title: wording,
  teaches: wording,
  briefing: wording,
  line: words("must be a shipped line's name or a line file's path").default('school'),
  start: z
    .string(START)
    .regex(/^([01]?\d|2[0-3]):[0-5]\d$/, START)
    .transform((time) => time.padStart(5, '0')),
  trains: words('must be a table of calls, with its header').optional(),
  trainee: parsed(TRAINEE, (text) => {
    const [name, station, extra] = text.split(/\s+/);
    const role = PLAYED_ROLES.find((each) => each === name?.toLowerCase());
    if (!role || extra !== undefined || (role === 'dm') !== (station !== undefined))
      throw new InputError(TRAINEE);
    return { role, station };
  }).prefault('dco'),
  unattended: listOf(codeSchema, MAX_ITEMS).default([]),
  timeLimit: duration.refine(
    (ms) => TIME_LIMIT_MS.least <= ms && ms <= TIME_LIMIT_MS.most,
    'must be from 1m to 4h',
  ),
  passMark: whole(1, 100).default(70),
  costs: z.strictObject({ hint: whole(0, 1000).default(5), refusal: whole(0, 1000).default(5) }).prefault({}),
  script: some(step)
    .transform((steps): ScriptStep[] =>
      chained(steps.map((each, index) => ({ ...each, id: each.id ?? `step.${index + 1}` }))),
    )
    .default([]),
  objectives: some(objective).transform(chained),
  penalties: some(penalty).default([]),
  solution: some(move),
  mistakes: some(
    z.strictObject({ name: words('must be a text'), moves: some(move), loses: listOf(id, MAX_ITEMS) }),
  ).default([]),
});

import { z } from 'zod';
import { itemsOf, listSchema } from '../messages/params';
import { SIDES, trainNumberSchema } from '../protocol/names';
import { MAX_DETENTION_MINUTES, parseExtra, UNDETERMINED, type Extra } from '../protocol/succession';
import { oneOf, optional, quantity, type AtStation, type OnTrain, type Param } from '../rules/params';

export const TRAIN_LIST = 'All. 3, 1.4';
export const ARRIVALS = 'All. 3, 2.3';
export const DEPARTURES = 'All. 3, 2.4';

export type AtCall = AtStation & OnTrain;

const MAX_TRAINS = 50;
const TRAINS_ERROR = `must list 2 to ${MAX_TRAINS} train numbers, each once`;

function isOrder(numbers: readonly string[]): boolean {
  const areNumbers = numbers.every((number) => trainNumberSchema.safeParse(number).success);
  return areNumbers && numbers.length > 1 && new Set(numbers).size === numbers.length;
}

export const trains: Param<readonly string[]> = {
  schema: listSchema(MAX_TRAINS, TRAINS_ERROR).refine((list) => isOrder(itemsOf(String(list))), {
    error: TRAINS_ERROR,
    when: ({ issues }) => issues.length === 0,
  }),
  find: itemsOf,
  noun: { en: 'trains', it: 'treni' },
};

const SIDE = { en: 'side', it: 'lato' };

export const side = oneOf(SIDES, SIDE);
export const sides = optional(oneOf([...SIDES, 'both'] as const, SIDE));

const wholeMinutes = quantity({ en: 'minutes', it: 'minuti' }, 1, MAX_DETENTION_MINUTES, 1);
const DELAY_ERROR = `must be a whole number from 1 to ${MAX_DETENTION_MINUTES}, or "${UNDETERMINED}"`;

/** Without them there is no end in sight. */
export const minutes = optional(wholeMinutes);

export const delay: Param<Extra> = {
  schema: z
    .union([z.number(), z.string()], DELAY_ERROR)
    .refine((value) => value === UNDETERMINED || wholeMinutes.schema.safeParse(value).success, DELAY_ERROR)
    .describe(`minutes: ${DELAY_ERROR}`),
  find: (text) => parseExtra(text),
  noun: wholeMinutes.noun,
};

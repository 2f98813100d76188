import { readsAllMessages } from '../protocol/messages';
import { fold, ownPosts, type Criteria } from './criteria';

// A search in the terms that the database's `message_terms` gives to each entry.

/** Milliseconds since the epoch: `start` is in it, `end` is not. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Terms {
  /** An entry must have one term of each group, */
  readonly groups: readonly (readonly string[])[];
  /** and every run of characters of this. */
  readonly text: string;
}

const TIME_BITS = { finest: 8, step: 4, coarsest: 40 };
const MAX_TIME_TERMS = 32;
/** More of a text would narrow the search no further. */
const TEXT_LENGTH = 40;

/** Every message of the span that meets the criteria has an entry with these, and so may others. */
export function termsOf(criteria: Criteria, span: Span): Terms {
  const { reader, post, direction, train, kind, status, text = '' } = criteria;
  const own = ownPosts(reader);
  const groups = [
    timeTerms(span),
    postTerms(post === undefined ? direction && own : [post], direction),
    readsAllMessages(reader) ? undefined : postTerms(own),
    ...Object.entries({ train, kind, status }).map(([name, value]) =>
      value === undefined ? undefined : [`${name}:${value}`],
    ),
  ];
  return {
    groups: groups.filter((group) => group !== undefined),
    text: fold(text)
      .slice(0, TEXT_LENGTH)
      .replace(/[\p{Cc}\p{Cs}]/gu, ''),
  };
}

function postTerms(
  posts: readonly string[] | undefined,
  direction?: Criteria['direction'],
): string[] | undefined {
  const ends = direction === undefined ? ['from', 'to'] : [direction === 'out' ? 'from' : 'to'];
  return posts?.flatMap((post) => ends.map((end) => `${end}:${post}`));
}

/** The span in a few slices of time, as thin as can be. */
function timeTerms({ start, end }: Span): string[] {
  let bits = TIME_BITS.finest;
  while (bits < TIME_BITS.coarsest && end - start > MAX_TIME_TERMS * 2 ** bits) bits += TIME_BITS.step;
  const [first, last] = [Math.floor(start / 2 ** bits), Math.floor((end - 1) / 2 ** bits)];
  return Array.from({ length: last - first + 1 }, (_, index) => `time:${bits}:${first + index}`);
}

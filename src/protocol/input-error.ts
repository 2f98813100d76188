import type { Text } from './text';

/** A string has no Italian of its own. */
export type Problem = string | Text;

/** A mistake in what the user supplied. Each problem is a sentence that says where it is and why. */
export class InputError extends Error {
  /** In English. */
  readonly problems: readonly string[];
  readonly texts: readonly Text[];

  constructor(problems: Problem | readonly Problem[]) {
    const texts = [problems].flat().map((each) => (typeof each === 'string' ? { en: each, it: each } : each));
    const list = texts.map(({ en }) => en);
    super(list.join('\n'));
    this.name = 'InputError';
    this.problems = list;
    this.texts = texts;
  }
}

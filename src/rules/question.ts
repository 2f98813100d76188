import type { AreaState, Contribution } from './state';

/** What a feature asks of those that it does not know, such as what else a signal must wait for. */
export interface Question<About, Answer> {
  /** The answers of every feature together. */
  readonly ask: (state: AreaState, about: About) => Answer[];
  readonly answeredBy: (answer: (state: AreaState, about: About) => readonly Answer[]) => Contribution;
}

export function question<About, Answer>(name: string): Question<About, Answer> {
  type Answerer = (state: AreaState, about: About) => readonly Answer[];
  return {
    ask: (state, about) => {
      const answers: Answer[] = [];
      for (const answer of state.contributionsTo(name) as Answerer[]) answers.push(...answer(state, about));
      return answers;
    },
    answeredBy: (part) => ({ to: name, part }),
  };
}

/** A question to which one yes is enough. */
export interface Poll<About> {
  readonly holds: (state: AreaState, about: About) => boolean;
  readonly when: (answer: (state: AreaState, about: About) => boolean) => Contribution;
}

export function poll<About>(name: string): Poll<About> {
  type Answerer = (state: AreaState, about: About) => boolean;
  return {
    holds: (state, about) =>
      (state.contributionsTo(name) as Answerer[]).some((answer) => answer(state, about)),
    when: (part) => ({ to: name, part }),
  };
}

/** Something that one feature sees happen, and that others act on. */
export interface Occurrence<About> {
  readonly announce: (state: AreaState, about: About) => void;
  readonly followedBy: (sequel: (state: AreaState, about: About) => void) => Contribution;
}

export function occurrence<About>(name: string): Occurrence<About> {
  type Sequel = (state: AreaState, about: About) => void;
  return {
    announce: (state, about) => {
      for (const sequel of state.contributionsTo(name) as Sequel[]) sequel(state, about);
    },
    followedBy: (part) => ({ to: name, part }),
  };
}

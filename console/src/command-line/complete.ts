import { text } from '../language/text';
import type { CommandEntry } from '../offers/scene';
import { assignWords, CommandTextError, splitText } from '../protocol';
import { GO, resolve } from './interpret';
import {
  choicesFor,
  plain,
  stationChoices,
  takesSeveral,
  trainChoices,
  type Choice,
  type Parameter,
  type Vocabulary,
} from './vocabulary';
import { LINE_WORDS } from './words';

const MAX_SUGGESTIONS = 50;
/** The word being typed, which may have an open quote, and the `name=` before it. */
const LAST_WORD = /^((?:(?:[^\s"]|"[^"]*")*\s)*)(?:([A-Za-z]+)=)?(.*)$/;

export interface Suggestion extends Choice {
  /** The whole line, once it is taken. */
  line: string;
  entry?: CommandEntry;
}

export interface Completion {
  /** The command being typed, and the parameter that comes now. */
  entry?: CommandEntry;
  parameter?: Parameter;
  suggestions: Suggestion[];
}

/** How the text could go on from its end. */
export function complete(typed: string, vocabulary: Vocabulary): Completion {
  const [, before = '', name, word = ''] = LAST_WORD.exec(typed) ?? [];
  if (GO.test(before))
    return { suggestions: destinations(typed.replace(GO, ''), GO.exec(typed)?.[0] ?? '', vocabulary) };
  const type = before.trim().split(/\s/)[0]?.toLowerCase();
  const entry = vocabulary.catalogue.commands.find((each) => each.type === type);
  if (!entry) return { suggestions: beginnings(typed.trim(), vocabulary) };

  const given = givenIn(before, entry);
  const free = given ? entry.params.filter((each) => !(each.name in given)) : [];
  const parameter = name === undefined ? free[0] : free.find((each) => each.name === name);
  if (!given || !parameter) return { entry, suggestions: [] };
  const earlier = takesSeveral(parameter) ? word.slice(0, word.lastIndexOf(',') + 1) : '';
  const stem = before + (name === undefined ? '' : `${name}=`) + earlier;
  const choices = choicesFor(parameter, resolve(entry.params, given, vocabulary), vocabulary);
  const values = matching(word.slice(earlier.length).replaceAll('"', ''), choices).map((choice) => ({
    ...choice,
    line: `${stem}${choice.value} `,
  }));
  const byName = free
    .filter((each) => name === undefined && word !== '' && each.optional && each.name.startsWith(word))
    .map((each) => ({ value: `${each.name}=`, title: each.noun, line: `${before}${each.name}=` }));
  return { entry, parameter, suggestions: [...values, ...byName] };
}

function givenIn(before: string, { type, params }: CommandEntry): Record<string, string> | undefined {
  try {
    const names = params.map(({ name }) => name);
    return assignWords(type, splitText(before).words, names);
  } catch (error) {
    if (error instanceof CommandTextError) return undefined;
    throw error;
  }
}

function beginnings(sought: string, vocabulary: Vocabulary): Suggestion[] {
  const types = vocabulary.commands
    // The dialog gives these.
    .filter(({ type }) => !type.startsWith('command.'))
    .map((entry): Suggestion => ({ value: entry.type, title: entry.title, entry, line: `${entry.type} ` }));
  const go = { value: 'go', title: LINE_WORDS.go, line: 'go ' };
  if (sought === '') return [...types.slice(0, 1), go, ...types.slice(1, MAX_SUGGESTIONS)];
  // A type that is not this role's, or is misspelt, must not be completed to another command.
  const isType = /^[a-z-]+\.\S*$/i.test(sought);
  const commands = isType ? types.filter(({ value }) => value.startsWith(plain(sought))) : types;
  return matching(sought, [...commands, go, ...destinations(sought, 'go ', vocabulary)]);
}

function destinations(sought: string, stem: string, vocabulary: Vocabulary): Suggestion[] {
  const trains = trainChoices(vocabulary).map(({ value }) => ({ value, title: text('Train', 'Treno') }));
  return matching(sought.trim(), [...stationChoices(vocabulary.line.layout.stations), ...trains]).map(
    (choice) => ({
      ...choice,
      line: stem + choice.value,
    }),
  );
}

/** The very value first, then those that begin so, then those whose words, in either language, begin with its words. */
function matching<Each extends Choice>(typed: string, choices: readonly Each[]): Each[] {
  const sought = plain(typed);
  const wordsOf = (phrase: string): string[] =>
    plain(phrase)
      .split(/[^\p{L}\p{N}]+/u)
      .filter(Boolean);
  const soughtWords = wordsOf(sought);
  const hasWords = (phrase: string): boolean =>
    soughtWords.length > 0 &&
    soughtWords.every((start) => wordsOf(phrase).some((word) => word.startsWith(start)));
  const tests: ((choice: Choice) => boolean)[] = [
    ({ value }) => plain(value) === sought,
    ({ value }) => plain(value).startsWith(sought),
    ({ title }) => title !== undefined && [title.en, title.it].some((each) => plain(each).startsWith(sought)),
    ({ value, title }) =>
      title !== undefined && [title.en, title.it].some((each) => hasWords(`${value} ${each}`)),
  ];
  return [...new Set(tests.flatMap((test) => choices.filter(test)))].slice(0, MAX_SUGGESTIONS);
}

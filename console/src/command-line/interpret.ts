import type { Params } from '../offers/scene';
import { CommandTextError, readCommandText, type Text } from '../protocol';
import type { Command } from '../state/command-desk';
import {
  choicesFor,
  namedBy,
  stationChoices,
  takesSeveral,
  trainChoices,
  type Parameter,
  type Vocabulary,
} from './vocabulary';
import { LINE_WORDS } from './words';

/** The console's own word, in English and in Italian. No command's type is without a dot. */
export const GO = /^\s*(?:go|vai)(?:\s+|$)/i;

export type Meaning = { command: Command } | { station: string } | { train: string } | { mistake: Text };

/** What Enter would do with this text. */
export function interpret(typed: string, vocabulary: Vocabulary): Meaning {
  const name = typed
    .replace(GO, '')
    .trim()
    .replace(/^"(.*)"$/, '$1');
  const station = namedBy(name, stationChoices(vocabulary.line.layout.stations));
  if (station) return { station: station.value };
  const train = namedBy(name, trainChoices(vocabulary));
  if (train) return { train: train.value };
  if (GO.test(typed)) return { mistake: name ? LINE_WORDS.nowhere(name) : LINE_WORDS.whereTo };
  try {
    const parametersOf = (type: string): Parameter[] | undefined =>
      vocabulary.catalogue.commands.find((entry) => entry.type === type.toLowerCase())?.params;
    const { type, params } = readCommandText(typed, parametersOf);
    return {
      command: { type: type.toLowerCase(), params: resolve(parametersOf(type) ?? [], params, vocabulary) },
    };
  } catch (error) {
    if (error instanceof CommandTextError) return { mistake: error.text };
    throw error;
  }
}

/** Puts the server's spelling for names typed in another case, or in full. Any other value is left for it to judge. */
export function resolve(parameters: readonly Parameter[], typed: Params, vocabulary: Vocabulary): Params {
  const params: Record<string, string> = {};
  for (const parameter of parameters) {
    const value = typed[parameter.name];
    if (value === undefined) continue;
    const choices = choicesFor(parameter, params, vocabulary);
    params[parameter.name] = (takesSeveral(parameter) ? value.split(',') : [value])
      .map((item) => namedBy(item, choices)?.value ?? item)
      .join();
  }
  return params;
}

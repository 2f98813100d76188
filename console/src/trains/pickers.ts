// The parameters of a call or an order, as lists to choose from. The likeliest choice is made already.
import { valueText } from '../language/commands';
import { EXCHANGE } from '../language/exchange';
import { text } from '../language/text';
import { headingsOf, signalsAhead, stationsAhead } from '../line/signals-ahead';
import type { CommandEntry, Params } from '../offers/scene';
import { parseExclusions, parseList, type Text } from '../protocol';
import type { TrainScene } from './train-scene';

export interface Choice {
  /** The same from one moment to the next, unlike its place in the list. */
  id: string;
  label: Text;
  params: Params;
}

export interface Picker {
  label: Text;
  choices: readonly Choice[];
  chosen: Choice;
}

interface Question {
  label: Text;
  choices: (scene: TrainScene, entry: CommandEntry, soFar: Params) => Choice[];
  /** The id of the choice to start from, if not the first. */
  likeliest?: (scene: TrainScene) => string | undefined;
}

const choice = (label: Text, params: Params = {}): Choice => ({
  id: Object.values(params).join('/'),
  label,
  params,
});

function valuesOf(parameter: string): Question['choices'] {
  return (_, { params }) =>
    (params.find(({ name }) => name === parameter)?.values ?? []).map((value) =>
      choice(valueText(parameter, value), { [parameter]: value }),
    );
}

function signalChoices({ line, described }: TrainScene, places: number, word = text): Choice[] {
  return (described ? signalsAhead(line, described, places) : []).map(({ station, name }) =>
    choice(word(`${line.placeName(station)} ${name}`), { station, signal: name }),
  );
}

function placesAhead({ line, described }: TrainScene, parameter: string): Choice[] {
  if (!described) return [];
  return headingsOf(described)
    .flatMap((heading) => stationsAhead(line, described.front.place, heading))
    .map(({ code, name }) => choice(text(name), { [parameter]: code }));
}

/** An order to exclude is given at the last PdS before the fault, or on the way to it (IEAT 26.6). */
function startsOfExclusion(scene: TrainScene): Choice[] {
  const { line, described } = scene;
  if (!described) return [];
  const { place, station, section } = described.front;
  const adjacent = section?.stretch
    ? headingsOf(described).flatMap((heading) => stationsAhead(line, place, heading)[0]?.code ?? [])
    : [station];
  return [
    ...adjacent.map((code) => choice(EXCHANGE.fromPlace(line.placeName(code)), { station: code })),
    ...signalChoices(scene, section?.stretch ? 2 : 1, EXCHANGE.atSignal),
  ];
}

/** What its SSB says has failed on board, and the centre has yet to be told of. */
function untoldFailure({ controls }: TrainScene): string | undefined {
  if (controls.read('ssb-mode') === 'ISOLATED') return 'SSB';
  const told = parseExclusions(controls.read('exclusions')).filter(({ cause }) => cause === 'onboard');
  return parseList(controls.read('faults'))
    .flatMap((fault) => /^(\w+)-onboard$/.exec(fault)?.[1]?.toUpperCase() ?? [])
    .find((failed) => !told.some(({ name }) => name === failed));
}

function causeShown({ controls }: TrainScene): string {
  const error = controls.read('error');
  return error === 'none' && controls.read('code') === 'AC' ? 'no-code' : error;
}

const SIGNAL: Question = {
  label: EXCHANGE.signal,
  choices: (scene) => signalChoices(scene, 1),
  likeliest: ({ controls }) => parseList(controls.read('passing'))[0],
};

const QUESTIONS: Readonly<Record<string, readonly Question[]>> = {
  'order.pass': [SIGNAL],
  'supero-rosso.request': [
    SIGNAL,
    {
      label: EXCHANGE.aspect,
      choices: (...asked) => [choice(EXCHANGE.asKnown), ...valuesOf('aspect')(...asked)],
    },
  ],
  'restart.request': [
    { label: EXCHANGE.cause, choices: valuesOf('cause'), likeliest: causeShown },
    {
      label: EXCHANGE.standing,
      choices: (scene) => [choice(EXCHANGE.atNoSignal), ...signalChoices(scene, 0, EXCHANGE.atSignal)],
    },
  ],
  'slowdown.report': [{ label: EXCHANGE.progress, choices: valuesOf('progress') }],
  'exclusion.report': [
    { label: EXCHANGE.function, choices: valuesOf('function'), likeliest: untoldFailure },
    {
      label: EXCHANGE.until,
      choices: (scene, _, soFar) => [
        choice(EXCHANGE.endOfRun),
        ...placesAhead(scene, 'station'),
        ...(soFar.function === 'RSC' ? signalChoices(scene, 1) : []),
      ],
    },
  ],
  'exclusion.order': [
    { label: EXCHANGE.function, choices: valuesOf('function') },
    {
      label: EXCHANGE.where,
      choices: (scene, _, soFar) =>
        startsOfExclusion(scene).filter(({ params }) => soFar.function !== 'RSC' || !params.signal),
    },
    {
      label: EXCHANGE.until,
      choices: (scene, _, { station, signal }) =>
        signal ? [] : placesAhead(scene, 'until').filter(({ id }) => id !== station),
    },
  ],
};

/** `picked` holds the operator's own choices, by the English label of their picker. */
export function fillIn(
  entry: CommandEntry,
  scene: TrainScene,
  picked: Readonly<Record<string, string>> = {},
): { pickers: Picker[]; params: Params } {
  const pickers: Picker[] = [];
  let params: Params = { train: scene.controls.number };
  for (const { label, choices: choicesOf, likeliest } of QUESTIONS[entry.type] ?? []) {
    const choices = choicesOf(scene, entry, params);
    const withId = (wanted?: string): Choice | undefined => choices.find(({ id }) => id === wanted);
    const chosen = withId(picked[label.en]) ?? withId(likeliest?.(scene)) ?? choices[0];
    if (!chosen) continue;
    pickers.push({ label, choices, chosen });
    params = { ...params, ...chosen.params };
  }
  return { pickers, params };
}

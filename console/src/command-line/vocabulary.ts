import { valueText } from '../language/commands';
import { stateText, type ControlKind } from '../language/states';
import { text } from '../language/text';
import { alarmsAt } from '../line/alarms';
import type { LineIndex } from '../line/line-index';
import { requestsAt } from '../line/maintenance';
import { allPosts } from '../messages/tasks';
import type { CommandEntry, Params } from '../offers/scene';
import { postLabel, type Actor, type Catalogue, type StationLayout, type Text } from '../protocol';
import type { ControlStore } from '../state/control-store';

export type Parameter = CommandEntry['params'][number];

/** What the command line knows of the area. */
export interface Vocabulary {
  actor: Actor;
  line: LineIndex;
  catalogue: Catalogue;
  /** Those of the operator's role. */
  commands: readonly CommandEntry[];
  controls: ControlStore;
  /** Those on the line first, then the timetable's. */
  trains: readonly string[];
}

export interface Choice {
  value: string;
  /** Another name, by which it is found too. */
  title?: Text;
  /** How it stands now. */
  state?: Text;
}

/** For each parameter that names an element, the kind of control that every such element has. */
const CONTROLS: Readonly<Record<string, ControlKind>> = {
  route: 'route',
  linePoint: 'block',
  signal: 'signal',
  point: 'point',
  crossing: 'crossing',
  shoe: 'shoe',
  circuit: 'circuit',
  track: 'circuit',
  zone: 'zone',
  key: 'key',
};

const BY_NAME = new Intl.Collator('en', { numeric: true });

export function stationChoices(stations: readonly Pick<StationLayout, 'code' | 'name'>[]): Choice[] {
  return stations.map(({ code, name }) => ({ value: code, title: text(name) }));
}

export function trainChoices({ trains }: Vocabulary): Choice[] {
  return trains.map((value) => ({ value }));
}

/** The values that a parameter is known to take, given those before it. Empty for free text and numbers. */
export function choicesFor(parameter: Parameter, given: Params, vocabulary: Vocabulary): Choice[] {
  const { line, actor } = vocabulary;
  const { stations, stretches } = line.layout;
  const { name, input, values } = parameter;
  const station = line.stations.get(given.station ?? '');
  if (values) {
    return values
      .filter((value) => name !== 'regime' || (station?.regimes.some((each) => each === value) ?? true))
      .map((value) => ({ value, title: valueText(name, value) }));
  }
  if (input === 'train' || name === 'trains') return trainChoices(vocabulary);
  if (input === 'place') return stationChoices([...stations, ...stretches.flatMap(({ halts }) => halts)]);
  if (input === 'post' || input === 'posts')
    return allPosts(stations).map((post) => ({
      value: post,
      title: text(line.stations.get(post)?.name ?? postLabel(post)),
    }));
  if (name === 'station' || (name === 'until' && !input)) {
    const isOwn = ({ code }: StationLayout): number => Number(actor.stations?.includes(code) ?? true);
    return stationChoices(stations.toSorted((first, second) => isOwn(second) - isOwn(first)));
  }
  return station && !input ? elementChoices(name, station, vocabulary) : [];
}

export function takesSeveral({ name, input, list }: Parameter): boolean {
  return list === true || input === 'posts' || name === 'trains';
}

function elementChoices(parameter: string, station: StationLayout, vocabulary: Vocabulary): Choice[] {
  const controls = vocabulary.controls.of(station.code).get();
  const worded = (value: string): Choice => ({ value, title: valueText(parameter, value) });
  if (parameter === 'alarm') return alarmsAt(station.code, controls).map(({ name }) => worded(name));
  if (parameter === 'request') return requestsAt(controls).map(worded);
  const kind = CONTROLS[parameter];
  if (!kind) return [];
  return controls
    .all(kind)
    .filter(([value]) => parameter !== 'track' || station.tracks.some(({ name }) => name === value))
    .sort(([first], [second]) => BY_NAME.compare(first, second))
    .map(([value, state]) => ({ value, state: stateText(kind, state) }));
}

/** Without case or accents, as people type. */
export function plain(words: string): string {
  return words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The choice that is named in full, by its value or its title, unless that could be either of two. */
export function namedBy(typed: string, choices: readonly Choice[]): Choice | undefined {
  const sought = plain(typed);
  const tests: ((choice: Choice) => boolean)[] = [
    ({ value }) => value === typed,
    ({ value }) => plain(value) === sought,
    ({ title }) => title !== undefined && [title.en, title.it].map(plain).includes(sought),
  ];
  const [found, other] = tests.map((test) => choices.filter(test)).find(({ length }) => length > 0) ?? [];
  return other ? undefined : found;
}

import { DESCRIBER } from '../../describer/words';
import type { Say } from '../../language/language';
import { inWords } from '../../language/states';
import { FACTS, TRAIN_KINDS } from '../../language/terms';
import type { LineIndex } from '../../line/line-index';
import type { Params } from '../../offers/scene';
import { CENTRE_PREFIX, isCentralPost, parseRunningList, postLabel, type Text } from '../../protocol';
import { lineName } from '../../running/interruptions';
import { WEEKDAY_NAMES } from '../../running/words';
import type { ControlStore } from '../../state/control-store';
import { allPosts, isStaffed } from '../tasks';
import { FORM } from '../words';
import type { Field } from './fields';

export interface Choice {
  value: string;
  label: string;
  /** A post that cannot be addressed just now. */
  isBarred?: boolean;
}

interface Context {
  line: LineIndex;
  controls: ControlStore;
  say: Say;
  when: (timeMs: number) => string;
  /** What the form holds so far. */
  values: Params;
  sender?: string;
}

/** The values of the catalogue's lists, in words. */
export const VALUE_NAMES: Readonly<Record<string, Text>> = {
  ...TRAIN_KINDS,
  ...WEEKDAY_NAMES,
  yes: FORM.yes,
  no: FORM.no,
  A: DESCRIBER.sideA,
  B: DESCRIBER.sideB,
  1: FACTS.line(1),
  2: FACTS.line(2),
};

/** PdS and halts, from side A to side B. */
export function placeChoices({ layout: { stations, stretches } }: LineIndex): Choice[] {
  return stretches
    .flatMap(({ halts }, index) => [...halts, ...stations.slice(index, index + 1)])
    .map(({ code, name }) => ({ value: code, label: name }));
}

export function choicesFor(field: Field, { line, controls, say, when, values, sender }: Context): Choice[] {
  const centre = controls.of(CENTRE_PREFIX).get();
  switch (field.kind) {
    case 'post':
    case 'posts':
      return allPosts(line.layout.stations)
        .filter((post) => post !== sender)
        .map((post) => ({
          value: post,
          label: isCentralPost(post) ? postLabel(post) : line.placeName(post),
          isBarred: !isStaffed(post, controls),
        }));
    case 'place':
      return placeChoices(line);
    case 'station':
      return line.layout.stations.map(({ code, name }) => ({ value: code, label: name }));
    case 'linePoint': {
      const station = values.station ?? '';
      return (line.stations.get(station)?.linePoints ?? []).map(({ name }) => ({
        value: name,
        label: `${name} · ${lineName({ station, linePoint: name }, line, say)}`,
      }));
    }
    case 'load':
      return parseRunningList('loads', centre.read('loads')).map(({ id, text }) => ({
        value: id,
        label: `${id} · ${text}`,
      }));
    case 'interruption':
      return parseRunningList('interruptions', centre.read('interruptions'))
        .filter(({ underWay }) => !underWay)
        .map((planned) => ({
          value: planned.id,
          label: [planned.id, lineName(planned, line, say), when(planned.starts), planned.text].join(' · '),
        }));
    default:
      return (field.values ?? []).map((value) => ({ value, label: say(inWords(VALUE_NAMES, value)) }));
  }
}

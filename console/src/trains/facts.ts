import {
  FAULTS,
  LIMIT_CAUSES,
  OPERATIONS,
  TRAIN_CONTROLS,
  TRAIN_DATA,
  TRAIN_FACTS,
} from '../language/controls/onboard';
import { NONE, type Wording } from '../language/controls/wording';
import { EXCHANGE } from '../language/exchange';
import { inWords } from '../language/states';
import { FACTS } from '../language/terms';
import { joined, kilometres, text } from '../language/text';
import type { LineIndex } from '../line/line-index';
import type { Fact } from '../panel/facts';
import { parseExclusions, parseList, parseRestrictions, type Text } from '../protocol';
import { enteredFacts } from '../running/train-data';
import type { TrainControls } from '../state/train-store';

type TrainFact = Fact<string>;

/** A train's state, in words. Its alarms and its exchange have views of their own. */
export function trainFacts(controls: TrainControls, line: LineIndex): TrainFact[] {
  const simple = Object.entries<Wording>(TRAIN_CONTROLS).map(([kind, { label, values, rest }]): TrainFact => {
    const value = controls.read(kind);
    const standing = rest === undefined ? undefined : value === rest ? 'resting' : 'unusual';
    return { kind, label, value: inWords(values, value), standing };
  });
  const facts = [
    ...simple,
    ...enteredFacts(controls),
    ...orderFacts(controls, line),
    ...figureFacts(controls, line),
  ];
  // Of a train that does not report, one line saying so is enough.
  return facts.map((fact) =>
    controls.read(fact.kind ?? '') === 'unknown' ? { ...fact, standing: 'resting' } : fact,
  );
}

const kmh = (value: string | number): Text =>
  Number.isNaN(Number(value)) ? inWords({ none: NONE }, String(value)) : text(`${value} km/h`);

function figureFacts(controls: TrainControls, line: LineIndex): TrainFact[] {
  const fact = (
    kind: string,
    label: Text,
    word: (value: string) => Text,
    standing?: Fact['standing'],
  ): TrainFact => {
    const value = controls.read(kind);
    if (value === 'none') return { kind, label, value: NONE, standing: 'resting' };
    return { kind, label, value: value === 'unknown' ? inWords({}, value) : word(value), standing };
  };
  const cause = inWords(LIMIT_CAUSES, controls.read('limit-cause'));
  const faults = (list: string): Text =>
    joined(
      parseList(list).map((each) => inWords(FAULTS, each)),
      ', ',
    );
  return [
    fact('faults', TRAIN_FACTS.faults, faults, 'unusual'),
    fact('speed', TRAIN_FACTS.speed, kmh),
    fact('limit', TRAIN_FACTS.limit, (limit) => joined([kmh(limit), cause], ', ')),
    fact('ceiling', TRAIN_FACTS.ceiling, kmh),
    fact('km', FACTS.position, (km) => text(`km ${kilometres(Number(km))}`)),
    fact('origin', TRAIN_FACTS.origin, (code) => text(line.placeName(code))),
    fact('data', TRAIN_FACTS.data, dataText),
  ];
}

function dataText(data: string): Text {
  const items = parseList(data).map((item) => {
    const [name = '', value = ''] = item.split('=');
    return TRAIN_DATA[name]?.(value) ?? text(item);
  });
  return joined(items, ', ');
}

function orderFacts(controls: TrainControls, line: LineIndex): TrainFact[] {
  const place = (name: string): Text => placeText(name, line);
  const fact = (kind: string, label: Text, parts: Text[]): TrainFact => ({
    kind,
    label,
    value: joined(parts, ', '),
    standing: 'unusual',
  });
  const [signal, ...operations] = parseList(controls.read('passing'));
  return [
    ...(signal
      ? [
          fact('passing', TRAIN_FACTS.passing, [
            place(signal),
            ...operations.map((each) => inWords(OPERATIONS, each)),
          ]),
        ]
      : []),
    ...parseList(controls.read('overrun')).map((passed) =>
      fact('overrun', TRAIN_FACTS.overrun, [place(passed)]),
    ),
    ...parseRestrictions(controls.read('restrictions')).map((each) =>
      fact('restrictions', TRAIN_FACTS.restriction, [
        LIMIT_CAUSES[each.cause],
        joined([kmh(each.kmh), TRAIN_FACTS.until(place(each.until))], ' '),
      ]),
    ),
    ...parseExclusions(controls.read('exclusions')).map(({ name, cause, from, until }) => {
      const end = TRAIN_FACTS.until(until ? place(until) : EXCHANGE.endOfRun);
      const stretch = joined(from ? [TRAIN_FACTS.from(place(from)), end] : [end], ' ');
      return fact('exclusions', TRAIN_FACTS.exclusion, [
        text(name),
        cause === 'ground' ? TRAIN_FACTS.groundFault : TRAIN_FACTS.onboardFault,
        from && from === until ? EXCHANGE.atSignal(place(from).en) : stretch,
      ]);
    }),
  ];
}

/** A PdS, one of its signals, a km post, or a signal beyond the area. */
function placeText(place: string, line: LineIndex): Text {
  const [code = '', signal] = place.split('/');
  if (!line.stations.has(code))
    return place === 'next-signal' ? TRAIN_FACTS.nextSignal : text(place.replace(/^km/, 'km '));
  return text(signal ? `${line.placeName(code)} ${signal}` : line.placeName(code));
}

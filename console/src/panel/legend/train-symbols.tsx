import type { ReactNode } from 'react';
import { EnteredGlyph } from '../../diagram/entered-slowdowns';
import { MarkGlyph } from '../../diagram/mark-glyphs';
import { SlowdownGlyph } from '../../diagram/slowdown';
import { DelayGlyph, TrainGlyph } from '../../diagram/train-glyph';
import type { Say } from '../../language/language';
import { PROTECTIONS } from '../../language/terms';
import { text } from '../../language/text';
import { MARKS, SHORT_MODES, TRAIN_WORDS } from '../../language/trains';
import type { Entry } from './symbols';

const LATE = { number: '2104', heading: 'A', delay: 7 } as const;

const words = (label: string, className?: string): ReactNode => (
  <text className={className} fontSize={15}>
    {label}
  </text>
);

export function trainSymbols(say: Say): Entry[] {
  return [
    [
      <>
        <TrainGlyph {...LATE} />
        <DelayGlyph {...LATE} />
      </>,
      text('Minutes late at its next call', 'Ritardo alla prossima località'),
    ],
    [<TrainGlyph number="?" heading="B" />, text('Unidentified train', 'Treno non identificato')],
    [<MarkGlyph mark="call" />, MARKS.call],
    [<MarkGlyph mark="alarm" />, MARKS.alarm],
    [<MarkGlyph mark="alarm-seen" />, MARKS['alarm-seen']],
    [words('95/100'), text('Speed and limit, km/h', 'Velocità e limite, km/h')],
    [words('112>100', 'overspeed'), text('Above its limit', 'Oltre il limite')],
    [
      words(say(TRAIN_WORDS.stale), 'stale'),
      text('Its SSB has stopped reporting', 'Il SSB non trasmette più'),
    ],
    [words(say(SHORT_MODES.PREDISPOSIZIONE)), text('Predisposizione')],
    [<SlowdownGlyph speed={60} unmanaged={false} />, text('Slowdown, km/h', 'Rallentamento, km/h')],
    [<SlowdownGlyph speed={60} unmanaged />, text('Slowdown, unmanaged', 'Rallentamento non gestito')],
    [words('BAcc 140', 'note'), text('Block and line speed', 'Blocco e velocità di linea')],
    [
      words(say(PROTECTIONS.both), 'note'),
      text("The stretch's train protection", 'Protezione della marcia sulla tratta'),
    ],
  ];
}

export const RUNNING_SYMBOLS: readonly Entry[] = [
  [<MarkGlyph mark="held" />, MARKS.held],
  [<MarkGlyph mark="routed-by" />, MARKS['routed-by']],
  [<MarkGlyph mark="undetermined" />, MARKS.undetermined],
  [<MarkGlyph mark="dangerous-goods" />, MARKS['dangerous-goods']],
  [<MarkGlyph mark="load" />, MARKS.load],
  [
    <EnteredGlyph speed={30} inForce />,
    text('Slowdown entered by the DCI', 'Rallentamento inserito dal DCI'),
  ],
  [
    <EnteredGlyph speed={30} inForce={false} />,
    text('The same, not yet in force', 'Lo stesso, non ancora in atto'),
  ],
];

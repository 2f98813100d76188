import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { MARKS, TRAIN_WORDS, whereabouts } from '../language/trains';
import type { Circuit } from '../line/line-index';
import { UNIDENTIFIED, type TrainOnLine } from '../line/trains';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { useMarks } from '../trains/use-train';
import { boxAround, TRAIN_HEIGHT, translation, type Position } from './geometry/measures';
import { TrainGlyph, trainWidth } from './glyphs';
import { MarkGlyph } from './mark-glyphs';
import { Selectable } from './selectable';

const MARK_PITCH = 19;

/** The numbers of the trains whose fronts are in one station or stretch. */
export function TrainLabels({
  place,
  berth,
}: {
  place: number;
  berth: (circuit: Circuit) => Position;
}): ReactNode {
  return useValue(useWorkstation().tracker.trains)
    .filter(({ front }) => front.place === place)
    .map((train) => (
      <g key={train.id} transform={translation(berth(train.front))}>
        {train.number === UNIDENTIFIED ? (
          <TrainGlyph number={train.number} heading={train.heading} />
        ) : (
          <TrainLabel train={train} />
        )}
      </g>
    ));
}

function TrainLabel({ train: { number, heading, front } }: { train: TrainOnLine }): ReactNode {
  const { selector } = useWorkstation();
  const say = useSay();
  const marks = useMarks(number);
  const selected = usePart(selector.train, (train) => train === number);
  // The track under it may be the end of the route that is being set.
  const letsClicksThrough = usePart(selector.selection, (selection) => Boolean(selection?.routes.length));
  const state = [whereabouts(front, say), ...marks.map((mark) => say(MARKS[mark]))].join('. ');
  return (
    <Selectable
      label={`${say(TRAIN_WORDS.train(number))}: ${state}`}
      selected={selected}
      box={boxAround({ x: 0, y: 0 }, trainWidth(number) + 10, TRAIN_HEIGHT + 7)}
      activate={() => selector.inspectTrain(number)}
      className="target"
      pointerEvents={letsClicksThrough ? 'none' : undefined}
    >
      <TrainGlyph number={number} heading={heading} />
      {marks.map((mark, index) => (
        <g
          key={mark}
          transform={translation({ x: (index - (marks.length - 1) / 2) * MARK_PITCH, y: -TRAIN_HEIGHT + 1 })}
        >
          <MarkGlyph mark={mark} />
        </g>
      ))}
    </Selectable>
  );
}

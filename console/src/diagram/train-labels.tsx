import { memo, useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { MARKS, TRAIN_WORDS, whereabouts } from '../language/trains';
import { UNIDENTIFIED, type TrainOnLine } from '../line/trains';
import { usePart } from '../state/observable';
import { useWorkstation, type Workstation } from '../state/workstation';
import { marksOf } from '../trains/use-train';
import { boxAround, TRAIN_HEIGHT, translation } from './geometry/measures';
import type { Shape } from './geometry/sheet';
import { berthIn, spreadOut } from './geometry/train-place';
import { Selectable } from './selectable';
import { DelayGlyph, TrainGlyph, trainWidth, type TrainLook } from './train-glyph';
import { DIAGRAM } from './words';

type Shown = TrainOnLine & Required<TrainLook>;

function trainsIn(place: number, { tracker, link, actor }: Workstation): Shown[] {
  return tracker.trains
    .get()
    .filter(({ front }) => front.place === place)
    .map((train) => ({
      ...train,
      delay: tracker.delays.minutes.get().get(train.number) ?? 0,
      marks: train.number === UNIDENTIFIED ? [] : marksOf(link.controls.trains.of(train.number).get(), actor),
      isLastKnown:
        link.controls.of(train.front.station).get().read('circuit', train.front.name) === 'unknown',
    }));
}

/** Renders again only when one of their labels would change. */
function useTrainsIn(shape: Shape): Shown[] {
  const workstation = useWorkstation();
  const { tracker, link } = workstation;
  const station = shape.kind === 'station' ? shape.station.code : shape.stretch.station;
  const subscribe = useCallback(
    (listener: () => void) => {
      const sources = [
        tracker.trains,
        tracker.delays.minutes,
        link.controls.trains.open,
        link.controls.of(station),
      ];
      const stops = sources.map((source) => source.subscribe(listener));
      return () => stops.forEach((stop) => stop());
    },
    [tracker, link, station],
  );
  useSyncExternalStore(subscribe, () =>
    JSON.stringify(
      trainsIn(shape.place, workstation).map((train) => ({ ...train, front: train.front.name })),
    ),
  );
  return trainsIn(shape.place, workstation);
}

/** The numbers of the trains whose fronts are in one station or stretch. */
export const TrainLabels = memo(function TrainLabels({ shape }: { shape: Shape }): ReactNode {
  const labels = useTrainsIn(shape)
    .map((train) => ({ train, berth: berthIn(shape, train.front), width: trainWidth(train) }))
    // One that has run off what is drawn is of no more concern here.
    .filter(
      ({ train, berth }) => !berth.isFurtherOut || train.heading !== (berth.x < berth.left ? 'A' : 'B'),
    );
  return spreadOut(labels).map(({ train, berth, scale, ...at }) => (
    <g key={train.id} transform={`${translation(at)} scale(${scale})`}>
      {berth.isFurtherOut && <FurtherOut width={at.width} />}
      {train.number === UNIDENTIFIED ? <TrainGlyph {...train} /> : <TrainLabel train={train} />}
      <DelayGlyph {...train} />
    </g>
  ));
});

export function FurtherOut({ width }: { width: number }): ReactNode {
  return <path className="further-out" d={`M${-width / 2} ${TRAIN_HEIGHT / 2 + 4}h${width}`} />;
}

function TrainLabel({ train }: { train: Shown }): ReactNode {
  const { number, front, delay, marks, isLastKnown } = train;
  const { selector } = useWorkstation();
  const say = useSay();
  const selected = usePart(selector.train, (each) => each === number);
  // The track under it may be the end of the route that is being set.
  const letsClicksThrough = usePart(selector.selection, (selection) => Boolean(selection?.routes.length));
  const remarks = [
    ...(isLastKnown ? [DIAGRAM.lastKnown] : []),
    ...marks.map((mark) => MARKS[mark]),
    ...(delay > 0 ? [DIAGRAM.late(delay)] : []),
  ];
  return (
    <Selectable
      label={`${say(TRAIN_WORDS.train(number))}: ${[whereabouts(front, say), ...remarks.map(say)].join('. ')}`}
      selected={selected}
      box={boxAround({ x: 0, y: 0 }, trainWidth(train) + 6, TRAIN_HEIGHT + 7)}
      activate={() => selector.inspectTrain(number)}
      className="target"
      pointerEvents={letsClicksThrough ? 'none' : undefined}
    >
      <TrainGlyph {...train} />
    </Selectable>
  );
}

import { useId, type MouseEvent, type ReactNode } from 'react';
import type { Size } from '../diagram/geometry/sheet';
import { useSay } from '../language/language';
import { useWorkstation } from '../state/workstation';
import { PlaceAxis, TimeAxis } from './axes';
import { frameOf } from './frame';
import { placeLabels, type Label } from './labels';
import { Hatchings, RestrictionAreas } from './restrictions';
import { conflictKey, type Actions, type Scene } from './scene';
import { draw, otherLineOutline, outline, type DrawnTrain } from './strokes';
import { MINUTE_MS } from './time-axis';
import type { View } from './view';
import { conflictText } from './words';

/** With less room than this for a minute, the paths are drawn finer. */
const DENSE_PIXELS = 3;

export const DIAMOND = 'M0 -7L7 0L0 7L-7 0Z';

interface Props {
  scene: Scene;
  view: View;
  size: Size;
  /** Absent on paper. */
  actions?: Actions;
}

export function Sheet({ scene, view, size, actions }: Props): ReactNode {
  const { graph, span, now, forecast, trains, tried, conflicts, selected, selectedConflict } = scene;
  const [say, id, { line }] = [useSay(), useId(), useWorkstation()];
  const frame = frameOf(size, span, view, graph.places);
  const { x, y, left, top, width, height, bottom } = frame;
  const places = new Map(graph.places.map((place) => [place.code, place]));
  const ground = {
    frame,
    places,
    now: forecast?.time ?? graph.now,
    conflicts: { forecast: forecast?.conflicts ?? [], trial: conflicts },
  };
  const drawn = trains.flatMap((train) => draw(train, tried.get(train.journey), ground) ?? []);
  const marks = conflicts.map((conflict) => ({ conflict, x: x(conflict.time), y: y(conflict.metres) }));
  const labels = new Map(placeLabels(drawn, frame, marks, selected).map((label) => [label.journey, label]));
  const isDense = x(span.from + MINUTE_MS) - left < DENSE_PIXELS;
  const chosen = conflicts.find((conflict) => conflictKey(conflict) === selectedConflict);
  const standsOut = ({ train }: DrawnTrain): boolean =>
    train.journey === selected ||
    tried.has(train.journey) ||
    (!!train.forecast && train.number === chosen?.other);
  const clicked = (act: () => void) => (event: MouseEvent) => {
    event.stopPropagation();
    act();
  };
  return (
    <svg
      className={`graph-sheet ${isDense ? 'dense' : ''} ${drawn.some(standsOut) ? 'picking' : ''}`}
      viewBox={`0 0 ${size.width} ${size.height}`}
      onClick={() => actions?.select(undefined)}
    >
      <defs>
        <Hatchings id={id} />
        <clipPath id={`${id}plot`}>
          <rect x={left} y={top} width={width} height={height} />
        </clipPath>
      </defs>
      <rect
        className="past-ground"
        x={left}
        y={top}
        width={Math.min(width, Math.max(0, x(now) - left))}
        height={height}
      />
      <TimeAxis frame={frame} zone={graph.timezone} />
      <PlaceAxis frame={frame} places={graph.places} />
      <g clipPath={`url(#${id}plot)`}>
        <RestrictionAreas graph={graph} frame={frame} id={id} />
        {drawn.map((each) => (
          <TrainPaths
            key={each.train.journey}
            drawn={each}
            label={labels.get(each.train.journey)}
            standsOut={standsOut(each)}
            onClick={clicked(() => actions?.select(each.train.journey))}
          />
        ))}
        {marks.map(({ conflict, x, y }, index) => (
          <g
            key={index}
            className={conflict === chosen ? 'conflict-mark chosen' : 'conflict-mark'}
            transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}
            onClick={clicked(() => actions?.selectConflict(conflict))}
          >
            <title>{say(conflictText(conflict, line.placeName(conflict.station)))}</title>
            <path d={DIAMOND} />
            {!isDense && <text x={10}>+{Math.max(1, Math.round(conflict.lossMs / MINUTE_MS))}′</text>}
          </g>
        ))}
      </g>
      {span.from <= now && now <= span.to && (
        <path className="now-line" d={`M${x(now).toFixed(1)} ${bottom}V${top}l-5 -6h10l-5 6`} />
      )}
    </svg>
  );
}

interface PathsProps {
  drawn: DrawnTrain;
  label: Label | undefined;
  standsOut: boolean;
  onClick: (event: MouseEvent) => void;
}

function TrainPaths({ drawn: { train, strokes }, label, standsOut, onClick }: PathsProps): ReactNode {
  return (
    <g
      className={`graph-train ${train.kind ?? ''} ${standsOut ? 'stands-out' : ''}`}
      data-train={train.number}
      onClick={onClick}
    >
      <title>{train.number}</title>
      <path className="grip" d={strokes.map(({ vertices }) => outline(vertices)).join('')} />
      {strokes.map(({ kind, vertices }, index) => (
        <g key={index} className={`graph-stroke ${kind}`}>
          <path d={outline(vertices)} />
          {vertices.some(({ otherLine }) => otherLine) && (
            <path className="other-line" d={otherLineOutline(vertices)} />
          )}
        </g>
      ))}
      {label && (
        <text
          y={-4}
          transform={`translate(${label.x.toFixed(1)} ${label.y.toFixed(1)}) rotate(${label.degrees.toFixed(1)})`}
        >
          {train.number}
        </text>
      )}
    </g>
  );
}

import { memo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { stationNear } from '../line/places';
import { useWorkstation } from '../state/workstation';
import { clamp } from './geometry/measures';
import { OVERVIEW_HEIGHT, OverviewStations, OverviewTrains, Ruler } from './overview-marks';
import { useSize } from './use-size';
import { DIAGRAM } from './words';
import './overview.css';

/** In PdS. */
const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

interface Props {
  /** Places, in order. */
  inView: readonly number[];
  goTo: (place: number) => void;
}

/** The whole line in one strip, for when the diagram cannot show it all. */
export function Overview({ inView, goTo }: Props): ReactNode {
  const { layout } = useWorkstation().line;
  const say = useSay();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const width = useSize(frame)?.width ?? 0;
  const count = layout.stations.length;
  const ruler = new Ruler(width, count);
  // Several PdS share a band, so a step need not move the view; the next must still go on from it.
  const [asked, setAsked] = useState(-1);
  const place = inView.includes(asked) ? asked : (inView[Math.floor(inView.length / 2)] ?? 1);
  const index = clamp(Math.floor((place - 1) / 2), 0, count - 1);
  const go = (station: number): void => {
    const wanted = 2 * clamp(station, 0, count - 1) + 1;
    setAsked(wanted);
    goTo(wanted);
  };

  const point = (event: PointerEvent<HTMLElement>): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      go(ruler.stationAt(event.clientX - event.currentTarget.getBoundingClientRect().x));
  };
  const press = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    go(index + step);
  };
  return (
    <div
      className="overview picture"
      ref={setFrame}
      role="slider"
      tabIndex={0}
      aria-label={say(DIAGRAM.overview)}
      aria-valuemin={1}
      aria-valuemax={count}
      aria-valuenow={index + 1}
      aria-valuetext={stationNear(layout, place)?.name}
      onPointerDown={point}
      onPointerMove={point}
      onKeyDown={press}
    >
      {runsOf(inView).map(([first, last], run) => (
        <div key={run} className="in-view" style={ruler.span(first, last)} />
      ))}
      {width > 0 && <Marks width={width} />}
    </div>
  );
}

const Marks = memo(function Marks({ width }: { width: number }): ReactNode {
  const ruler = new Ruler(width, useWorkstation().line.layout.stations.length);
  // Apart, so that a train's move does not have every PdS painted again.
  return [OverviewStations, OverviewTrains].map((Layer, index) => (
    <svg key={index} width={width} height={OVERVIEW_HEIGHT} aria-hidden>
      <Layer ruler={ruler} />
    </svg>
  ));
});

function runsOf(places: readonly number[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const place of places) {
    const run = runs.at(-1);
    if (run?.[1] === place - 1) run[1] = place;
    else runs.push([place, place]);
  }
  return runs;
}

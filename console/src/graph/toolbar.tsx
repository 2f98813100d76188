import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { Text } from '../protocol';
import type { Actions, Scene } from './scene';
import { dateAt, daySpan, type Span } from './time-axis';
import type { Train } from './trains';
import { ZOOM_STEP } from './use-gestures';
import type { Move } from './view';
import { GRAPH } from './words';

const BY_NUMBER = new Intl.Collator('en', { numeric: true });

interface Props {
  scene: Scene;
  follows: boolean;
  actions: Actions;
  move: (move: Move) => void;
  /** Without a span, the present. */
  show: (span?: Span) => void;
}

export function Toolbar({ scene, follows, actions, move, show }: Props): ReactNode {
  const say = useSay();
  const { graph, span, now, trains, selected = '' } = scene;
  const date = dateAt(follows ? now : (span.from + span.to) / 2, graph.timezone);
  // A date is typed through others that are no day of any timetable.
  const [typed, setTyped] = useState<string>();
  const chooseDay = ({ value, validity }: HTMLInputElement): void => {
    const isDay = value !== '' && validity.valid;
    setTyped(isDay ? undefined : value);
    if (isDay) show(daySpan(value, graph.timezone));
  };
  const zoom = (axis: Text, by: keyof Move): ReactNode => (
    <div className="switch" role="group" aria-label={say(axis)}>
      <span className="muted">{say(axis)}</span>
      <button type="button" aria-label={say(WORDS.zoomOut)} onClick={() => move({ [by]: 1 / ZOOM_STEP })}>
        −
      </button>
      <button type="button" aria-label={say(WORDS.zoomIn)} onClick={() => move({ [by]: ZOOM_STEP })}>
        +
      </button>
    </div>
  );
  const nameOf = ({ number, journey }: Train): string =>
    trains.some((other) => other.number === number && other.journey !== journey) ? journey : number;
  return (
    <div className="graph-toolbar">
      <button type="button" aria-pressed={follows} onClick={() => show()}>
        {follows && <span aria-hidden>▸ </span>}
        {say(GRAPH.now)}
      </button>
      <label>
        {say(GRAPH.day)}
        <input
          type="date"
          min="1971-01-01"
          max="2198-12-31"
          value={typed ?? date}
          onChange={({ target }) => chooseDay(target)}
          onBlur={() => setTyped(undefined)}
        />
      </label>
      <button type="button" onClick={() => show(daySpan(date, graph.timezone))}>
        {say(GRAPH.wholeDay)}
      </button>
      {zoom(GRAPH.time, 'timeZoom')}
      {zoom(GRAPH.distance, 'lineZoom')}
      <select
        aria-label={say(GRAPH.train)}
        value={selected}
        onChange={({ target }) => actions.select(target.value || undefined)}
      >
        <option value="">{say(GRAPH.train)}…</option>
        {trains
          .toSorted((first, second) => BY_NUMBER.compare(first.number, second.number))
          .map((train) => (
            <option key={train.journey} value={train.journey}>
              {nameOf(train)}
            </option>
          ))}
      </select>
      <button type="button" onClick={() => print()}>
        {say(GRAPH.print)}
      </button>
    </div>
  );
}

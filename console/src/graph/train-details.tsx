import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { FACTS, TRAIN_KINDS } from '../language/terms';
import { WORDS } from '../language/words';
import { describeHeld, parseHeld } from '../protocol';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { TrackChoice, useBoundOrder, useChoiceAt } from './choices';
import { ConflictList } from './conflict-list';
import { orderAround } from './drafts';
import type { Actions, Scene } from './scene';
import { clockText, MINUTE_MS } from './time-axis';
import { rowsOf, type Row, type Timing } from './timings';
import { departures, type Train } from './trains';
import { GRAPH, minutesText } from './words';

interface Props {
  train: Train;
  scene: Scene;
  actions: Actions;
}

export function TrainDetails({ train, scene, actions }: Props): ReactNode {
  const [say, { link, line }] = [useSay(), useWorkstation()];
  const { number, kind, heading, forecast } = train;
  const held = parseHeld(usePart(link.controls.trains.of(number), (controls) => controls.read('held')));
  const rows = rowsOf(train, scene.graph.places);
  const end =
    (train.planned ? rows.at(-1)?.place : scene.graph.places.at(heading === 'B' ? -1 : 0))?.name ?? '';
  const conflicts = scene.conflicts.filter((each) => forecast && [each.train, each.other].includes(number));
  return (
    <section aria-label={say(GRAPH.selected)}>
      <header>
        <h2 className="graph-number">{number}</h2>
        <span className="muted">
          {say(kind ? TRAIN_KINDS[kind] : GRAPH.unplanned)}, {say(FACTS.towards(end))}
        </span>
        <button type="button" className="quiet" onClick={() => actions.select(undefined)}>
          {say(WORDS.close)}
        </button>
      </header>
      {held && forecast?.state === 'running' && (
        <p className="notice">{say(describeHeld({ ...held, station: line.placeName(held.station) }))}</p>
      )}
      {forecast && (
        <p>
          {forecast.lateMs === undefined
            ? say(forecast.state === 'overdue' ? GRAPH.overdue : GRAPH.notThrough)
            : `${say(GRAPH.delayAtEnd)}: ${say(minutesText(forecast.lateMs))}`}
        </p>
      )}
      <ConflictList conflicts={conflicts} scene={scene} actions={actions} />
      <table>
        <thead>
          <tr>
            {[GRAPH.place, GRAPH.planned, GRAPH.running, GRAPH.delay, GRAPH.track].map((title) => (
              <th key={title.en}>{say(title)}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <TimingRow key={row.place.code} row={row} train={train} scene={scene} actions={actions} />
          ))}
        </tbody>
      </table>
      {forecast && <p className="muted">{say(GRAPH.forecastInItalics)}</p>}
    </section>
  );
}

function TimingRow({ row, train, scene: { graph, forecast }, actions }: Props & { row: Row }): ReactNode {
  const say = useSay();
  const { place, planned, arrival, departure, track, lateMs } = row;
  const { number, heading } = train;
  const leaving =
    useChoiceAt(actions)(place.code) && forecast ? departures(forecast, place.code, heading) : [];
  const bound = useBoundOrder(place.code, heading);
  const mayOrder = train.forecast && leaving.length > 1 && leaving.some((each) => each.number === number);
  const times = (...timings: (Timing | undefined)[]): ReactNode =>
    timings
      .flatMap((each) => (each ? { ...each, reading: say(clockText(each.time, graph.timezone)) } : []))
      .filter(({ reading }, index, all) => reading !== all[index - 1]?.reading)
      .map(({ reading, isForecast }) => <span key={reading}>{isForecast ? <i>{reading}</i> : reading}</span>);
  const due = (time?: number): Timing | undefined =>
    time === undefined ? undefined : { time, isForecast: false };
  const minutes = Math.trunc((lateMs ?? 0) / MINUTE_MS);
  return (
    <tr>
      <th scope="row">{place.name}</th>
      <td className="muted">{times(due(planned?.arrival), due(planned?.departure))}</td>
      <td>{times(arrival, departure)}</td>
      <td className={minutes > 0 ? 'notice' : 'muted'}>
        {lateMs !== undefined && `${minutes > 0 ? '+' : minutes < 0 ? '−' : ''}${Math.abs(minutes)}′`}
      </td>
      <td>
        <TrackChoice train={train} place={place.code} track={track} actions={actions} />
      </td>
      <td>
        {mayOrder && forecast && (
          <button
            type="button"
            aria-label={say(GRAPH.orderAt(place.name))}
            title={say(GRAPH.orderAt(place.name))}
            onClick={() =>
              actions.draft?.(orderAround(forecast, { station: place.code, side: heading, bound }, [number]))
            }
          >
            ↑↓
          </button>
        )}
      </td>
    </tr>
  );
}

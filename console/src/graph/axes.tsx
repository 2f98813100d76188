import type { ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { kilometres } from '../language/text';
import { formatTime } from '../language/time';
import type { GraphPlace } from '../protocol';
import { useValue } from '../state/observable';
import type { Frame } from './frame';
import { clockChanges, ticksOf } from './time-axis';
import { GRAPH } from './words';

const DATE_WIDTH = 115;
const HALF_LABEL = 16;
const NAME_HEIGHT = 12;
const NAME_LENGTH = 19;

export function TimeAxis({ frame, zone }: { frame: Frame; zone: string }): ReactNode {
  const [say, current] = [useSay(), useValue(language)];
  const { x, left, right, top, bottom } = frame;
  const ticks = ticksOf(frame, zone, frame.width);
  const days = ticks.filter(({ startsDay }) => startsDay).map(({ time }) => time);
  const hasRoom = days.every((time) => x(time) - left > DATE_WIDTH);
  return (
    <g className="time-axis">
      {ticks.map(({ time, label, isHour, startsDay }) => (
        <g key={time} transform={`translate(${x(time).toFixed(1)})`}>
          <line
            className={startsDay ? 'midnight' : isHour ? 'hour' : label && 'round'}
            y1={top}
            y2={bottom}
          />
          {label && x(time) < right + HALF_LABEL && (
            <text className={isHour ? 'tick hour' : 'tick'} y={top - 8}>
              {say(label)}
            </text>
          )}
        </g>
      ))}
      {[...(hasRoom ? [frame.from] : []), ...days]
        .filter((time) => x(time) < right - DATE_WIDTH)
        .map((time) => (
          <text key={time} className="date" x={x(time)} y={top - 26}>
            {formatTime(time, zone, 'date', current)}
          </text>
        ))}
      {clockChanges(frame, zone).map(({ time, was, becomes }) => (
        <g key={time} className="clock-change" transform={`translate(${x(time).toFixed(1)})`}>
          <line y1={top} y2={bottom} />
          <text x={5} y={top + 11}>
            {say(GRAPH.clocksChange)}: {was} → {becomes}
          </text>
        </g>
      ))}
    </g>
  );
}

/** Where names would overlap, a PdS is named before a halt. */
export function PlaceAxis({ frame, places }: { frame: Frame; places: readonly GraphPlace[] }): ReactNode {
  const { y, left, right, top, bottom } = frame;
  const inSight = places.filter(({ metres }) => top <= y(metres) && y(metres) <= bottom);
  const named: GraphPlace[] = [];
  for (const place of inSight.toSorted(
    (first, second) => Number(first.kind === 'halt') - Number(second.kind === 'halt'),
  )) {
    if (named.every(({ metres }) => Math.abs(y(metres) - y(place.metres)) >= NAME_HEIGHT)) named.push(place);
  }
  return inSight.map((place) => {
    const { code, name, km, metres, kind } = place;
    return (
      <g
        key={code}
        className={kind === 'halt' ? 'graph-place minor' : 'graph-place'}
        transform={`translate(0 ${y(metres).toFixed(1)})`}
      >
        <title>{name}</title>
        <line x1={left} x2={right} />
        {named.includes(place) && (
          <>
            <text x={left - 50}>
              {name.length > NAME_LENGTH ? `${name.slice(0, NAME_LENGTH - 1)}…` : name}
            </text>
            <text className="chainage" x={left - 5}>
              {kilometres(km)}
            </text>
          </>
        )}
      </g>
    );
  });
}

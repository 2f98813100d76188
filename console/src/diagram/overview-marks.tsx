import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { alarmsAt, isUnacknowledged } from '../line/alarms';
import type { TrainOnLine } from '../line/trains';
import type { LineLayout, Side, StationLayout } from '../protocol';
import { useValue } from '../state/observable';
import { useStationPart, useWorkstation } from '../state/workstation';
import { Flags, flagWidth, type Flag } from './flag-glyphs';
import { regimeFlag } from './flags';
import { clamp, textWidth } from './geometry/measures';
import { MarkGlyph } from './mark-glyphs';
import { isSilent } from './silence';

// In pixels.
export const OVERVIEW_HEIGHT = 52;
const RAIL_Y = 34;
const NAME_SIZE = 11.5;

/** Spaces the PdS evenly, and gives each place half of that. */
export class Ruler {
  readonly pitch: number;

  constructor(
    readonly width: number,
    stations: number,
  ) {
    this.pitch = width / (stations + 0.5);
  }

  /** `share` is how far into the place, from side A. */
  x(place: number, share = 0.5): number {
    return ((place + share) * this.pitch) / 2;
  }

  span(first: number, last: number): { left: number; width: number } {
    return { left: this.x(first, 0), width: this.x(last, 1) - this.x(first, 0) };
  }

  stationAt(x: number): number {
    return Math.round(x / this.pitch - 0.75);
  }
}

/** Each is named, or has its code, or else only every so many have theirs. */
export function OverviewStations({ ruler }: { ruler: Ruler }): ReactNode {
  const { stations } = useWorkstation().line.layout;
  const room = Math.max(...stations.map(({ code }) => textWidth(code, NAME_SIZE))) + 6;
  const every = Math.ceil(room / ruler.pitch);
  const labelOf = ({ name, code }: StationLayout): string =>
    textWidth(name, NAME_SIZE) < ruler.pitch ? name : code;
  return (
    <>
      <path className="overview-rail" d={`M0 ${RAIL_Y}H${ruler.width}`} />
      {stations.map((station, index) => {
        const x = ruler.x(2 * index + 1);
        return (
          <g key={station.code} transform={`translate(${x} ${RAIL_Y})`}>
            <title>{station.name}</title>
            {index % every === 0 && clamp(x, room / 2 - 3, ruler.width - room / 2 + 3) === x && (
              <text className="overview-name" y={9 - RAIL_Y} fontSize={NAME_SIZE}>
                {labelOf(station)}
              </text>
            )}
            <OverviewStation code={station.code} room={ruler.pitch} />
          </g>
        );
      })}
    </>
  );
}

function OverviewStation({ code, room }: { code: string; room: number }): ReactNode {
  const say = useSay();
  const label = useStationPart(code, (controls) => regimeFlag(controls, say).label);
  const tone = useStationPart(code, (controls) =>
    isSilent(controls) ? 'unknown' : regimeFlag(controls, say).tone,
  );
  const alarm = useStationPart(code, (controls) => {
    const alarms = alarmsAt(code, controls).filter(({ state }) => state !== 'shelved');
    if (alarms.length === 0) return undefined;
    return alarms.some(isUnacknowledged) ? 'alarm' : 'alarm-seen';
  });
  const flag = { label: tone === 'unknown' && label !== '?' ? `${label} ?` : label, tone };
  const width = flagWidth(flag) * 0.8;
  const isRoomy = width + 30 < room;
  return (
    <>
      {isRoomy ? (
        <g transform={`translate(${-width / 2}) scale(0.8)`}>
          <Flags flags={[flag]} side="B" />
        </g>
      ) : (
        <RegimeDot tone={tone} />
      )}
      {alarm && (
        <g transform={isRoomy ? `translate(${width / 2 + 9}) scale(0.85)` : 'translate(0 -12) scale(0.8)'}>
          <MarkGlyph mark={alarm} />
        </g>
      )}
    </>
  );
}

const DOTS: Partial<Record<Flag['tone'], string>> = {
  remote: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0z',
  barred: 'M-4 -4L4 4M-4 4L4 -4',
  request: 'M0 -5L5 0L0 5L-5 0z',
  plain: 'M0 -5V5',
};

/** For when there is no room to spell a regime. Each has a shape of its own. */
export function RegimeDot({ tone }: { tone: Flag['tone'] }): ReactNode {
  return (
    <g className={`flag regime-dot ${tone}`}>
      {tone === 'unknown' ? (
        <>
          <rect x={-5} y={-7} width={10} height={14} rx={2} />
          <text>?</text>
        </>
      ) : (
        <path d={DOTS[tone] ?? 'M-4 -4h8v8h-8z'} />
      )}
    </g>
  );
}

/** Those towards side B above the rail, and the others below it. */
export function OverviewTrains({ ruler }: { ruler: Ruler }): ReactNode {
  const { tracker, line } = useWorkstation();
  const path = useValue(tracker.trains).map((train) =>
    trainArrow(
      ruler.x(train.front.place, shareOf(train, line.layout)),
      RAIL_Y + (train.heading === 'B' ? -12 : 12),
      train.heading,
    ),
  );
  return <path className="overview-train" d={path.join('')} />;
}

export function trainArrow(x: number, y: number, heading: Side | undefined): string {
  if (!heading) return `M${x - 3} ${y - 3}h6v6h-6z`;
  const forwards = heading === 'B' ? 1 : -1;
  return `M${x - 4 * forwards} ${y - 4}l${9 * forwards} 4l${-9 * forwards} 4z`;
}

function shareOf({ front: { place, order } }: TrainOnLine, { stretches }: LineLayout): number {
  const sections = place % 2 === 0 ? stretches[place / 2]?.lines[0]?.sections.length : undefined;
  return sections ? (order + 0.5) / sections : 0.5;
}

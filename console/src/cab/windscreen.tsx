import type { ReactNode } from 'react';
import type { CabView } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { SignalHead } from './signal-head';
import { useTravel } from './use-travel';

// The vanishing point is the origin. A thing is drawn at its size beside the cab, and scaled by its distance.

/** At this distance things are half their size: a long lens, so that a signal shows in time. */
const HALF_SIZE_METRES = 70;
const SIGHT_METRES = 1500;
const GROUND = 210;
const SLEEPERS = { everyMetres: 5, count: 40 };
const MASTS = { everyMetres: 60, count: 10 };
const PLATFORM = { beforeMetres: 170, beyondMetres: 15 };
/** A far signal is drawn no smaller than this, as its light carries further than its shape. */
const LEAST_HEAD_SCALE = 0.3;

const scaleAt = (metres: number): number => HALF_SIZE_METRES / (HALF_SIZE_METRES + Math.max(metres, -40));

function distancesOf({ everyMetres, count }: typeof MASTS, travelledMetres: number): number[] {
  return Array.from(
    { length: count },
    (_, index) => (count - index - 1) * everyMetres - (travelledMetres % everyMetres),
  );
}

/** It repeats what `LineAhead` says in words. */
export function Windscreen({ view, isLive }: { view: CabView; isLive: boolean }): ReactNode {
  const { line } = useWorkstation();
  const { totalMetres, sinceFrameMetres } = useTravel(view, isLive);
  const { nextStop, signals } = view;
  return (
    <svg className="windscreen" viewBox="-600 -230 1200 430" preserveAspectRatio="xMidYMid slice" aria-hidden>
      <path
        className="hills"
        d="M-900 1V-30l170-40 140 35 130-62 150 60 110-22L-40-8l150-14 130-46 120 34 150-58 180 52 210-20V1z"
      />
      <rect className="land" x={-900} width={1800} height={600} />
      <path className="ballast" d={strip(-190, 190, Infinity, -40)} />
      {distancesOf(SLEEPERS, totalMetres).map((metres, index) => (
        <path key={index} className="sleeper" d={strip(-125, 125, metres + 1.8, metres)} />
      ))}
      <path className="rails" d={strip(-84, -76, Infinity, -40) + strip(76, 84, Infinity, -40)} />
      {nextStop && nextStop.metres < SIGHT_METRES && (
        <Platform metres={nextStop.metres - sinceFrameMetres} name={line.placeName(nextStop.place)} />
      )}
      {distancesOf(MASTS, totalMetres).map((metres, index) => (
        <path
          key={index}
          className="pylon"
          d={`M330 ${GROUND}V-290M330 -270H-10M330 -200L0 -268`}
          transform={`scale(${scaleAt(metres)})`}
        />
      ))}
      {signals
        .filter(({ metres }) => metres < SIGHT_METRES)
        .toReversed()
        .map((signal) => {
          const scale = scaleAt(signal.metres - sinceFrameMetres);
          return (
            <g key={`${signal.station}/${signal.name}`}>
              <path className="post" d={`M-215 ${GROUND}V-60`} transform={`scale(${scale})`} />
              <g
                transform={`translate(${-215 * scale} ${-60 * scale}) scale(${Math.max(2 * scale, LEAST_HEAD_SCALE)})`}
              >
                <SignalHead signal={signal} />
              </g>
            </g>
          );
        })}
    </svg>
  );
}

/** Its board stands where the front of the train should stop. */
function Platform({ metres, name }: { metres: number; name: string }): ReactNode {
  const [far, near] = [metres + PLATFORM.beyondMetres, metres - PLATFORM.beforeMetres];
  const width = 20 + 13 * name.length;
  return (
    <g className="stopping-place">
      <path d={strip(165, 480, far, near)} />
      <path className="edge" d={strip(180, 190, far, near)} />
      <g transform={`scale(${scaleAt(metres)}) translate(${190 + width / 2} 20)`}>
        <path className="post" d={`M0 0V${GROUND - 20}`} />
        <rect x={-width / 2} y={-22} width={width} height={44} />
        <text y={8}>{name}</text>
      </g>
    </g>
  );
}

/** A piece of the ground, between two offsets from the middle of the track and two distances. */
function strip(left: number, right: number, farMetres: number, nearMetres: number): string {
  const [far, near] = [scaleAt(farMetres), scaleAt(nearMetres)];
  return `M${left * far} ${GROUND * far}H${right * far}L${right * near} ${GROUND * near}H${left * near}z`;
}

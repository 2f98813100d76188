import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { CabView } from '../protocol';
import { Indicator } from './indicator';
import { CAB, distance } from './words';

const SWEEP_DEGREES = 250;
const TICK_KMH = 10;
const RIM = 104;

export function Speedometer({ view }: { view: CabView }): ReactNode {
  const say = useSay();
  const { speedKmh, permittedKmh, target, braking, faults, data } = view;
  const labelKmh = data.maxSpeedKmh > 200 ? 50 : 20;
  const topKmh = (Math.floor(data.maxSpeedKmh / labelKmh) + 1) * labelKmh;
  const degreesAt = (kmh: number): number => (Math.min(kmh / topKmh, 1) - 0.5) * SWEEP_DEGREES;
  const turnedTo = (kmh: number): { transform: string } => ({ transform: `rotate(${degreesAt(kmh)}deg)` });
  const ticks = Array.from({ length: topKmh / TICK_KMH + 1 }, (_, index) => index * TICK_KMH);
  // With the dial failed the monitor gives the speed, unless that has failed too (IEAT 47.2).
  const hasFigure = !faults.includes('speed-display-total');
  const hasNeedle = hasFigure && !faults.includes('speed-display');
  const figure = hasFigure ? String(Math.ceil(speedKmh)) : '—';
  return (
    <div className={`speedometer ${braking}`}>
      <svg
        viewBox="-120 -120 240 212"
        role="img"
        aria-label={`${say(CAB.speedometer)}: ${figure} km/h. ${say(CAB.permitted)}: ${permittedKmh} km/h`}
      >
        <path className="rim" d={arc(degreesAt(0), degreesAt(topKmh))} />
        <path className="rim allowed" d={arc(degreesAt(0), degreesAt(permittedKmh))} />
        {ticks.map((kmh) => (
          <g key={kmh}>
            <line className="tick" y1={-97} y2={kmh % labelKmh ? -92 : -86} style={turnedTo(kmh)} />
            {kmh % labelKmh === 0 && <text {...pointAt(degreesAt(kmh), 73)}>{kmh}</text>}
          </g>
        ))}
        <path className="permitted" d="M0 -99l-8 -18h16z" style={turnedTo(permittedKmh)} />
        {hasNeedle && <path className="needle" d="M-4 -28L-1 -94h2L4 -28z" style={turnedTo(speedKmh)} />}
        <circle r={32} />
        <text className="figure">{figure}</text>
        <text y={43}>{hasNeedle ? 'km/h' : say(CAB.failed)}</text>
        <text className="permitted" y={76}>
          ▼ {say(CAB.permitted)} {permittedKmh}
        </text>
      </svg>
      <p>
        {target && say(CAB.target(target.kmh, distance(target.metres)))}
        {target?.releaseKmh !== undefined && ` · ${say(CAB.releaseAt(target.releaseKmh))}`}
      </p>
      <div className="indicators">
        <Indicator name={say(CAB.warning)} colour="yellow" isLit={braking === 'warning'} />
        <Indicator name={say(CAB.braking)} colour="red" isLit={braking === 'emergency'} />
      </div>
    </div>
  );
}

/** Degrees are clockwise from the top. */
function pointAt(degrees: number, radius: number): { x: number; y: number } {
  const radians = (degrees * Math.PI) / 180;
  return { x: radius * Math.sin(radians), y: -radius * Math.cos(radians) };
}

function arc(fromDegrees: number, toDegrees: number): string {
  const [from, to] = [pointAt(fromDegrees, RIM), pointAt(toDegrees, RIM)];
  return `M${from.x} ${from.y}A${RIM} ${RIM} 0 ${Number(toDegrees - fromDegrees > 180)} 1 ${to.x} ${to.y}`;
}

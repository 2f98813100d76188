import { along } from '../../line/geography';
import { metresAtKm } from '../../line/kilometres';
import { parseSlowdowns } from '../../protocol/running';
import { metresPerSecond } from '../../timetable/running';
import type { Limits, Target } from '../braking';
import { rateTo } from '../outlook';
import type { Driver } from './state';

const NONE: Limits = { ceiling: Infinity, targets: [] };

/** The slowdowns and the speed limit entered at the centre. No beacon carries them, so only the driver keeps to them. */
export function notifiedLimits({ state, radio, ssb: { motion } }: Driver): Limits {
  state.slowdowns = latest(radio.hear('slowdowns'), state.slowdowns);
  state.speedLimit = latest(radio.hear('speed-limit'), state.speedLimit);
  if (state.slowdowns === undefined && state.speedLimit === undefined) return NONE;

  const { line, heading, path, outlook, frontMetres, rearMetres } = motion;
  const segments = [...path, ...outlook.reaches.map(({ segment }) => segment)];
  const lines = segments.flatMap(({ circuit }) => circuit.lineTrack?.line ?? []);
  let ceiling = metresPerSecond(Number(state.speedLimit ?? Infinity));
  const targets: Target[] = [];
  for (const slowdown of parseSlowdowns(state.slowdowns)) {
    if (slowdown.line !== undefined && lines.length > 0 && !lines.includes(slowdown.line)) continue;
    const ends = [slowdown.fromKm, slowdown.toKm].map((km) => along(heading, metresAtKm(line, km)));
    const [metres, speed] = [Math.min(...ends), metresPerSecond(slowdown.speedKmh)];
    if (frontMetres < metres) targets.push({ metres, speed, rate: rateTo(outlook, metres) });
    else if (rearMetres < Math.max(...ends)) ceiling = Math.min(ceiling, speed);
  }
  return { ceiling, targets };
}

function latest(heard: string | undefined, known: string | undefined): string | undefined {
  if (heard === undefined || heard === 'unknown') return known;
  return heard === 'none' ? undefined : heard;
}

import { along } from '../../line/geography';
import { metresAtKm } from '../../line/kilometres';
import type { Segment, Slowdown } from '../../line/model';
import { CODE_DISTANCE_METRES, codeLimitKmh } from '../../protection/codes';
import { modeCeilingKmh } from '../../protection/modes';
import { opposite } from '../../protocol/names';
import type { SsbFault } from '../../protocol/onboard';
import { metresPerSecond } from '../../timetable/running';
import { brakingRateOn, drag, net, speedBefore, type Limits, type Target } from '../braking';
import type { Motion } from '../motion';
import type { Outlook } from '../outlook';
import { hasRsc, modeOn, systemOn } from './mode';
import { brakingGradeOf } from './receiver';
import type { Ssb } from './state';

// What the line allows whatever the signals show (SRS SCMT 6.9 to 6.11).

/** Each braking grade above the first is taken as this much more descent. */
const GRADE_PER_MILLE = 4;
/** Without codes, a train keeps to a speed from which service braking stops it in this distance. */
const STOPPING_METRES = 1500;
/** A train may be this far into a section before it acts on the new code. */
const REACTION_METRES = 100;

export interface Extent {
  readonly slowdown: Slowdown;
  readonly fromMetres: number;
  readonly toMetres: number;
}

/** The slowdowns on the line tracks of some segments. */
export function slowdownsOn({ line, heading }: Motion, segments: readonly Segment[]): Extent[] {
  const lineTracks = new Set(segments.flatMap(({ circuit }) => circuit.lineTrack ?? []));
  return [...lineTracks]
    .flatMap((track) => track.stretch.slowdowns.filter(({ lineTracks }) => lineTracks.includes(track)))
    .map((slowdown) => ({
      slowdown,
      fromMetres: along(heading, metresAtKm(line, slowdown.km[opposite(heading)])),
      toMetres: along(heading, metresAtKm(line, slowdown.km[heading])),
    }));
}

/** The braking that the grade allows for, which serves every limit of the line (SRS SCMT 6.10.1.5.3). */
function gradeRateOn({ stock }: Motion, head: Segment): number {
  return net(stock.braking, drag((brakingGradeOf({ head }) - 1) * GRADE_PER_MILLE));
}

/** By the worst descent and the worst grade as far as a point. */
function lineRateTo(motion: Motion, metres: number): number {
  return motion.outlook.reaches
    .filter(({ startMetres }) => startMetres < metres)
    .reduce((least, { segment, rate }) => Math.min(least, rate, gradeRateOn(motion, segment)), Infinity);
}

/** By the braking grade, and under code 270 by the distance in which the speed of code 180 must be reached. */
function brakingSpeedOn({ state, motion }: Ssb, head: Segment): number {
  const { circuit } = head;
  const system = systemOn(state, circuit);
  if (system === 'level-2') return Infinity;
  const grade = brakingGradeOf({ head });
  const rate = Math.min(brakingRateOn(circuit, motion.heading, motion.stock), gradeRateOn(motion, head));
  if (!hasRsc(state, circuit, system)) return speedBefore(0, rate, STOPPING_METRES);
  const speed = metresPerSecond(codeLimitKmh('180', state.data, grade));
  return speedBefore(speed, rate, CODE_DISTANCE_METRES - REACTION_METRES);
}

function speedOn(ssb: Ssb, segment: Segment): number {
  const { state, motion } = ssb;
  const mode = modeOn(state, segment.circuit, systemOn(state, segment.circuit));
  const ceilingKmh = modeCeilingKmh(mode, motion.line.definition.rules.ceilings, state.data.crew);
  return Math.min(metresPerSecond(Math.min(segment.speedKmh, ceilingKmh)), brakingSpeedOn(ssb, segment));
}

interface Profile {
  readonly outlook: Outlook;
  readonly faults: readonly SsbFault[];
  readonly speed: number;
  readonly targets: readonly Target[];
  readonly slowdowns: readonly (Extent & { readonly rate: number })[];
}

const profiles = new WeakMap<Ssb, Profile>();

/** It changes only when the train enters a segment, points move, or a function is excluded. */
function profileOf(ssb: Ssb): Profile {
  const { motion, state } = ssb;
  const { outlook } = motion;
  const known = profiles.get(ssb);
  if (known?.outlook === outlook && known.faults === state.faults) return known;

  const speed = speedOn(ssb, motion.head);
  const targets: Target[] = [];
  let before = { speed, segment: motion.head };
  for (const { segment, startMetres } of outlook.reaches) {
    const isAlike =
      segment.circuit === before.segment.circuit && segment.speedKmh === before.segment.speedKmh;
    const next = isAlike ? before.speed : speedOn(ssb, segment);
    if (next < before.speed)
      targets.push({ metres: startMetres, speed: next, rate: lineRateTo(motion, startMetres) });
    before = { speed: next, segment };
  }
  const segments = [...motion.path, ...outlook.reaches.map(({ segment }) => segment)];
  const slowdowns = slowdownsOn(motion, segments).map((extent) => ({
    ...extent,
    rate: lineRateTo(motion, extent.fromMetres),
  }));
  const profile = { outlook, faults: state.faults, speed, targets, slowdowns };
  profiles.set(ssb, profile);
  return profile;
}

/** Line speeds and slowdowns hold until the rear of the train has cleared them. */
export function lineLimits(ssb: Ssb): Limits {
  const { path, frontMetres, rearMetres } = ssb.motion;
  const { speed, targets, slowdowns } = profileOf(ssb);
  let ceiling = path.reduce((least, { speedKmh }) => Math.min(least, metresPerSecond(speedKmh)), speed);
  const ahead = [...targets];
  for (const { slowdown, fromMetres, toMetres, rate } of slowdowns) {
    const slow = metresPerSecond(slowdown.speedKmh);
    if (frontMetres < fromMetres) ahead.push({ metres: fromMetres, speed: slow, rate });
    else if (rearMetres < toMetres) ceiling = Math.min(ceiling, slow);
  }
  return { ceiling, targets: ahead };
}

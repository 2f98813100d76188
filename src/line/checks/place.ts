import { CENTRE_PREFIX } from '../../protocol/controls';
import { isCentralPost } from '../../protocol/messages';
import { TRAIN_PREFIX } from '../../protocol/onboard';
import { SIDES } from '../../protocol/names';
import { contradicts } from '../conflicts';
import { endOf, settingsOf } from '../graph';
import type { Circuit, PointSetting, Station } from '../model';
import type { Plan } from '../plan-schema';
import { linePointsOf, SIDE_CROSSING } from '../plans';
import type { Problem } from '../yaml-source';
import type { Draft } from './draft';
import { trialStation } from './working';

const PDS_FIELDS = [
  'control',
  'dmTracks',
  'crossing',
  'rtb',
  'stabling',
  'degradeCodes',
  'infill',
  'reducedRelease',
  'branches',
  'onward',
] as const;

export function haltProblems(place: Draft): Problem[] {
  return PDS_FIELDS.filter((field) => place[field] !== undefined).map((field) => ({
    path: [field],
    message: 'belongs to a PdS, and a halt is not one',
  }));
}

/** Whether what a place says fits its plan, which is sound. */
export function placeProblems(place: Draft, plan: Plan): Problem[] {
  const problems = [
    ...nameProblems(place, plan),
    ...controlProblems(place),
    ...branchProblems(place, plan),
    ...signalProblems(place, plan),
  ];
  const tracks = (names: string[] = []): string[] => names.filter((name) => Object.hasOwn(plan.tracks, name));
  const [dmTracks, stabling] = [tracks(place.dmTracks), tracks(place.stabling)];
  if (dmTracks.length + stabling.length === 0 && !place.branches) return problems;
  return [...problems, ...workingProblems(place, trialStation(plan, { dmTracks, stabling }))];
}

function* nameProblems(place: Draft, plan: Plan): Generator<Problem> {
  const lacks = `the ${place.plan ?? ''} plan has no`;
  for (const field of ['dmTracks', 'stabling'] as const) {
    for (const track of place[field] ?? []) {
      if (!Object.hasOwn(plan.tracks, track)) yield { path: [field], message: `${lacks} track ${track}` };
    }
  }
  for (const name of place.rtb ?? []) {
    if (!linePointsOf(plan).includes(name)) yield { path: ['rtb'], message: `${lacks} line point ${name}` };
  }
  for (const name of Object.keys(place.branches ?? {})) {
    if (!plan.branches?.includes(name))
      yield { path: ['branches', name], message: `${lacks} branch ${name}` };
  }
  if (place.crossing && Object.hasOwn(plan.crossings, SIDE_CROSSING.name)) {
    yield {
      path: ['crossing'],
      message: `adds ${SIDE_CROSSING.name}, but the plan has a crossing of that name`,
    };
  }
}

function* signalProblems(place: Draft, plan: Plan): Generator<Problem> {
  for (const field of ['infill', 'reducedRelease'] as const) {
    const signals = place[field] && trialStation(plan, {}).signals;
    for (const name of place[field] ?? []) {
      if ((signals?.get(name)?.kind ?? 'block') === 'block')
        yield { path: [field], message: `the ${place.plan ?? ''} plan has no signal ${name}` };
    }
  }
}

function* controlProblems({
  code,
  control = 'remote',
  dmTracks = [],
  stabling = [],
}: Draft): Generator<Problem> {
  if (code === TRAIN_PREFIX)
    yield { path: ['code'], message: "begins the keys of the trains' controls; choose another" };
  if (code === CENTRE_PREFIX)
    yield { path: ['code'], message: "begins the keys of the centre's controls; choose another" };
  if (code && isCentralPost(code))
    yield { path: ['code'], message: 'is the address of a central post in messages; choose another' };
  if (control === 'remote') return;
  const needs = `needs control "remote", not "${control}"`;
  if (dmTracks.length > 0) yield { path: ['dmTracks'], message: `gives regime J-DL, which ${needs}` };
  if (stabling.length > 0) yield { path: ['stabling'], message: `is a function of regime J, which ${needs}` };
}

function* branchProblems({ branches, control, given }: Draft, plan: Plan): Generator<Problem> {
  if (plan.branches && control === 'unconnected') {
    yield {
      path: ['control'],
      message: 'a PdS in TP/NC takes no commands, so its plan cannot have a branch',
    };
  }
  if (!branches && given.includes('branches')) return;
  for (const name of plan.branches?.filter((each) => !branches?.[each]) ?? []) {
    yield {
      path: ['branches'],
      message: `must describe the plan's branch, as in ${name}: { worked: ctc, towards: Name }`,
    };
  }
}

function* workingProblems({ branches = {} }: Draft, station: Station): Generator<Problem> {
  for (const [name, { permanent }] of Object.entries(branches)) {
    const branch = station.linePoints.get(name)?.branch;
    if (permanent && branch && !branch.straight) {
      const message =
        'needs a way to a telecontrolled track with every point normal, clear of both running lines';
      yield { path: ['branches', name, 'permanent'], message };
    }
  }
  for (const { name, circuits } of station.zones.values()) {
    if (new Set(circuits.map((circuit) => station.dmAmbit.has(circuit))).size > 1) {
      yield {
        path: ['dmTracks'],
        message: `zone ${name} would lie in both ambits, whose boundary must also divide the zones`,
      };
    }
  }
  for (const { name, track, isolation } of station.stabling.values()) {
    const fault = track.local
      ? 'is outside the telecontrolled area'
      : station.runningLines.some((running) => running.track === track)
        ? 'is on a running line'
        : !isIsolated(track, isolation) &&
          'cannot be made independent: a powered point must close each of its ends';
    if (fault) yield { path: ['stabling'], message: `track ${name} ${fault}` };
  }
}

/** Whether a vehicle that runs away from a track stays off every line point, other track and running line. */
function isIsolated(track: Circuit, isolation: PointSetting[]): boolean {
  const running = track.station.runningLines.flatMap(({ routes }) =>
    routes.B.flatMap(({ segments }) => segments),
  );
  return SIDES.every((side) => {
    const reached = new Set(endOf(track, side).towards[side]);
    for (const segment of reached) {
      if (contradicts(settingsOf(segment), isolation) || segment.circuit.kind === 'siding') continue;
      if (segment.circuit.kind !== 'throat' || running.includes(segment)) return false;
      for (const next of segment.ends[side].towards[side]) reached.add(next);
    }
    return true;
  });
}

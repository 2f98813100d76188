import { onTheLine } from '../messages/extent';
import { fromKm, isAmongFirst, remarks, runningLine, serial, speed, toKm } from '../messages/params';
import { lastIn, nextIn } from '../messages/store';
import { motion } from '../onboard/feed';
import { orderedLimits, type Limit } from '../onboard/limits';
import { frontOf } from '../onboard/whereabouts';
import { formatSlowdowns, type EnteredSlowdown } from '../protocol/running';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import type { Feature } from '../rules/feature';
import { optional } from '../rules/params';
import { CENTRE, type AreaState, type Train } from '../rules/state';
import { centreList } from './list';
import { ends, starts } from './params';
import { endsInFuture, periodOf } from './period';
import { SPEED_ENTRIES } from './train-data';

// The slowdowns that the DCI enters, sudden or planned (All. 2, 3.5).

const SERIES = 'slowdowns';

/** Every PdS watches them, and so every train that is on the line. */
const slowdowns = centreList<EnteredSlowdown>('slowdowns', ({ line }) => [CENTRE, ...line.stations.values()]);

export function slowdownsInForce(state: AreaState): EnteredSlowdown[] {
  return slowdowns.get(state).filter(({ inForce }) => inForce);
}

const enter = command({
  type: 'slowdown.enter',
  title: { en: 'Enter a slowdown', it: 'Inserimento di un rallentamento' },
  clause: SPEED_ENTRIES,
  roles: ['dci'],
  params: { fromKm, toKm, speed, line: runningLine, starts: optional(starts), ends: optional(ends), remarks },
  requires: [onTheLine(SPEED_ENTRIES), endsInFuture(SPEED_ENTRIES)],
  effect: (request) => {
    const { state, fromKm, toKm, speed, line, remarks } = request;
    const period = periodOf(request);
    slowdowns.add(state, {
      id: String(nextIn(state, SERIES)),
      fromKm: Math.min(fromKm, toKm),
      toKm: Math.max(fromKm, toKm),
      speedKmh: speed,
      line: line && Number(line),
      ...period,
      starts: Math.max(period.starts, state.now),
      inForce: false,
      text: remarks,
    });
  },
  result: ({ state }) => ({ slowdown: String(lastIn(state, SERIES)) }),
});

const stillListed = condition<{ readonly slowdown: string }>(
  'slowdown-over',
  SPEED_ENTRIES,
  ({ state, slowdown }) =>
    !slowdowns.get(state).some(({ id }) => id === slowdown) && {
      en: `Slowdown ${slowdown} is already over.`,
      it: `Il rallentamento ${slowdown} è già cessato.`,
    },
);

const remove = command({
  type: 'slowdown.remove',
  title: { en: 'Remove the slowdown', it: 'Cessazione del rallentamento' },
  clause: SPEED_ENTRIES,
  roles: ['dci'],
  params: {
    slowdown: serial({ en: 'slowdown', it: 'rallentamento' }, (state, id) =>
      isAmongFirst(id, lastIn(state, SERIES)),
    ),
  },
  requires: [stillListed],
  effect: ({ state, slowdown }) => slowdowns.drop(state, ({ id }) => id === slowdown),
});

function followTimes(state: AreaState): void {
  slowdowns.expire(state, ({ ends = Infinity }) => ends);
  const all = slowdowns.get(state);
  const begins = ({ inForce, starts }: EnteredSlowdown): boolean => !inForce && starts <= state.now;
  if (all.some(begins))
    slowdowns.set(
      state,
      all.map((each) => (begins(each) ? { ...each, inForce: true } : each)),
    );
  for (const { starts } of all) if (starts > state.now) state.wakeAt(CENTRE, starts);
}

/** Within a PdS the centre cannot tell one line from the other, and holds a train only to those on both. */
function limitsOn(state: AreaState, train: Train): Limit[] {
  const inForce = slowdownsInForce(state);
  const [front, km] = inForce.length > 0 ? [frontOf(state, train), motion.get(state, train)?.km] : [];
  if (!front || km === undefined) return [];
  return inForce
    .filter(
      ({ fromKm, toKm, line }) =>
        fromKm <= km && km <= toKm && (line === undefined || line === front.lineTrack?.line),
    )
    .map(({ speedKmh, starts }) => ({ cause: 'slowdown', kmh: speedKmh, since: starts }));
}

export const enteredSlowdownsFeature: Feature = {
  commands: [enter, remove],
  contributes: [orderedLimits.answeredBy(limitsOn)],
  settleCentre: followTimes,
  centreControls: { slowdowns: (state) => JSON.stringify(slowdowns.get(state)) },
  trainControls: {
    slowdowns: (state, train) =>
      frontOf(state, train) ? formatSlowdowns(slowdownsInForce(state)) : 'unknown',
  },
};

import type { LinePoint, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { letterPutOut } from '../regimes/letters';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFaulty, isSound } from '../stations/monitored';
import { byItsOperator, dmNotUnattended, dmsWhenDivided, OPERATORS } from '../stations/operator';

const RTB = ['3.1.1.3', '3.1.2', '3.1.6.2'];

/** The alarm outlasts the reading: the train is soon past the detector. */
const tripped = slot<LinePoint, boolean>('rtb-tripped', false);
const excluded = slot<LinePoint, boolean>('rtb-excluded', false);

function detectorsOf({ linePoints }: Station): LinePoint[] {
  return [...linePoints.values()].filter(({ rtb }) => rtb);
}

/** A detector holds the signals that would send its train on to the next line. */
function hotBoxWaits(state: AreaState, { station, exit, signal }: Route): Wait[] {
  if (!exit) return [];
  return detectorsOf(station)
    .filter((end) => end.signal.heading === signal.heading && !excluded.get(state, end))
    .filter((end) => tripped.get(state, end) || !isSound(state, 'rtb', end))
    .map(({ name }): Wait => `rtb:${name}`);
}

const hasDetector = condition<AtLinePoint>(
  'no-rtb',
  RTB,
  ({ linePoint }) =>
    !linePoint.rtb && {
      en: `There is no hot-box detector at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} non c'è un apparato RTB.`,
    },
);

const alarmToReset = condition<AtLinePoint>('rtb-not-resettable', '2.2.1', ({ state, linePoint }) => {
  if (!linePoint.rtb || (tripped.get(state, linePoint) && !isFaulty(state, 'rtb', linePoint)))
    return undefined;
  return {
    en: `The detector at ${linePoint.name} has no alarm, or still reads hot.`,
    it: `L'RTB del punto ${linePoint.name} non è in allarme, o rileva ancora una boccola calda.`,
  };
});

/** The DM's sealed lever works at an unattended PdS too (3.1.4). */
const byWhoExcludes = [
  ...byItsOperator.filter((each) => each !== dmNotUnattended),
  dmsWhenDivided,
  hasDetector,
];
const common = { clause: '3.1.1.3', roles: OPERATORS, params: { station, linePoint } };

const COMMANDS = [
  command({
    ...common,
    type: 'rtb.exclude',
    title: { en: 'Unlink the hot-box detector from the signals', it: 'Esclusione RTB' },
    requires: byWhoExcludes,
    confirmation: {
      class: 'protected',
      consequence: ({ station, linePoint }) => ({
        en: `The detector at ${linePoint.name} of ${station.name} will no longer hold any signal. You attest that any train it has stopped has been examined.`,
        it: `L'RTB del punto ${linePoint.name} di ${station.name} non tratterrà più alcun segnale. Si attesta che ogni treno da esso arrestato è stato visitato.`,
      }),
    },
    effect: ({ state, linePoint }) => excluded.set(state, linePoint, true),
  }),
  command({
    ...common,
    type: 'rtb.restore',
    title: { en: 'Link it to the signals again', it: 'Annullamento esclusione RTB' },
    requires: byWhoExcludes,
    effect: ({ state, linePoint }) => excluded.set(state, linePoint, false),
  }),
  command({
    ...common,
    type: 'rtb.reset',
    title: {
      en: 'Reset the hot-box alarm, the train examined',
      it: 'Ripristino allarme RTB, visitato il treno',
    },
    clause: '2.2.1',
    roles: ['driver', 'dm', 'maintainer'],
    requires: [hasDetector, alarmToReset],
    effect: ({ state, linePoint }) => tripped.set(state, linePoint, false),
  }),
];

/** RTB: rilevamento termico delle boccole. */
export const hotBoxFeature: Feature = {
  commands: COMMANDS,
  contributes: [
    signalWaits.answeredBy(hotBoxWaits),
    letterPutOut.when((state, route) => hotBoxWaits(state, route).length > 0),
  ],
  settle: (state, station) => {
    for (const end of station.linePoints.values()) {
      if (end.rtb && isFaulty(state, 'rtb', end)) tripped.set(state, end, true);
    }
  },
  controls: (station) =>
    forEach(detectorsOf(station), 'rtb-link', (state, end) =>
      excluded.get(state, end) ? 'excluded' : 'linked',
    ),
  alarms: (station) =>
    detectorsOf(station).map((end) => ({
      kind: 'rtb',
      element: end.name,
      isActive: (state) => tripped.get(state, end),
    })),
};

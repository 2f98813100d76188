import { clearCount, resetAxleCounter } from '../block/axle-counter';
import { firstSection } from '../block/block';
import type { LinePoint, Route } from '../line/model';
import type { Text } from '../protocol/text';
import type { Wait } from '../protocol/waits';
import { isInhibited } from '../routes/inhibition';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition, type Condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { linePoint, station, word, type AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import {
  byItsOperator,
  dmNotUnattended,
  dmNotUnderRemoteControl,
  dmsWhenDivided,
  OPERATORS,
} from '../stations/operator';
import { branchesOf, onBranch } from './branch';

const RESET = '4.2.3.2';

type Device = 'in-service' | 'reset-ordered' | 'unsealed' | 'failed' | 'under-repair' | 'excluded';

/** The device that tells whether a spola is free. Only `in-service` lets a signal lead on to it. */
const device = slot<LinePoint, Device>('shuttle-device', 'in-service');

const STATES: Readonly<Record<Device, Text>> = {
  'in-service': { en: 'in service', it: 'in servizio' },
  'reset-ordered': { en: 'waiting to be reset', it: 'in attesa della liberazione artificiale' },
  unsealed: { en: 'unsealed', it: 'spiombato' },
  failed: {
    en: 'failed, until a maintainer passes it',
    it: "guasto, fino al benestare dell'agente della manutenzione",
  },
  'under-repair': { en: 'under repair', it: 'in lavorazione' },
  excluded: { en: 'excluded', it: 'escluso' },
};

function deviceIs(code: string, clause: string, ...wanted: Device[]): Condition<AtLinePoint> {
  return condition<AtLinePoint>(code, clause, ({ state, linePoint }) => {
    const now = device.get(state, linePoint);
    return (
      !wanted.includes(now) && {
        en: `The spola device at ${linePoint.name} is ${STATES[now].en}.`,
        it: `Il dispositivo della spola del punto ${linePoint.name} è ${STATES[now].it}.`,
      }
    );
  });
}

const departuresInhibited = condition<AtLinePoint>(
  'shuttle-not-inhibited',
  RESET,
  ({ state, linePoint }) =>
    !isInhibited(state, linePoint) && {
      en: `The signals towards ${linePoint.name} must be inhibited first.`,
      it: `Occorre prima inibire i segnali verso il punto ${linePoint.name}.`,
    },
);

const notByRemoteCommand = condition<AtLinePoint>(
  'shuttle-reset-on-site',
  RESET,
  ({ linePoint }) =>
    linePoint.branch?.worked === 'shuttle' && {
      en: "A spola's device is reset on the spot, on an order: see shuttle.order-reset.",
      it: 'Il dispositivo della spola si libera sul posto, su ordine: vedere shuttle.order-reset.',
    },
);

function becomes(next: Device): (request: AtLinePoint & { readonly state: AreaState }) => void {
  return ({ state, linePoint }) => device.set(state, linePoint, next);
}

const params = { station, linePoint };
const seal = word({ en: 'seal', it: 'piombo' });
const onTheSpot = ['driver', 'dm'] as const;

const COMMANDS = [
  command({
    type: 'shuttle.order-reset',
    title: { en: 'Order the crew to reset the spola', it: 'Ordine di liberazione artificiale della spola' },
    clause: RESET,
    roles: OPERATORS,
    params,
    requires: [
      ...byItsOperator,
      dmsWhenDivided,
      ...onBranch('shuttle', deviceIs('shuttle-not-resettable', RESET, 'in-service'), departuresInhibited),
    ],
    confirmation: {
      class: 'protected',
      consequence: ({ station, linePoint }) => ({
        en: `The spola at ${linePoint.name} of ${station.name} may be made to read free. You attest that you have the crew's word that the last train has come back complete.`,
        it: `La spola del punto ${linePoint.name} di ${station.name} potrà essere liberata. Si attesta di avere dal capotreno il giunto dell'ultimo treno.`,
      }),
    },
    effect: becomes('reset-ordered'),
  }),
  command({
    type: 'shuttle.reset',
    title: { en: 'Break the seal and reset it (Tl/Es)', it: 'Azionamento del tasto Tl/Es' },
    clause: RESET,
    roles: onTheSpot,
    params,
    requires: onBranch('shuttle', deviceIs('shuttle-reset-not-ordered', RESET, 'reset-ordered')),
    effect: ({ state, linePoint }) => {
      device.set(state, linePoint, 'unsealed');
      clearCount(state, linePoint);
    },
  }),
  command({
    type: 'shuttle.reseal',
    title: { en: 'Report it sealed again', it: 'Conferma della ripiombatura del tasto Tl/Es' },
    clause: RESET,
    roles: onTheSpot,
    params: { ...params, removed: seal, applied: seal },
    requires: onBranch('shuttle', deviceIs('shuttle-sealed', RESET, 'unsealed')),
    // One attempt is all that is allowed.
    effect: ({ state, linePoint }) =>
      device.set(state, linePoint, isFree(state, firstSection(linePoint)) ? 'in-service' : 'failed'),
  }),
  command({
    type: 'shuttle.exclude',
    title: { en: 'Exclude the spola device', it: 'Esclusione del dispositivo della spola' },
    clause: '4.2.3.3',
    roles: ['dm'],
    params,
    requires: [
      dmNotUnderRemoteControl,
      dmNotUnattended,
      ...onBranch('shuttle', deviceIs('shuttle-not-excludable', '4.2.3.3', 'in-service', 'failed')),
    ],
    effect: becomes('excluded'),
  }),
  command({
    type: 'shuttle.begin-work',
    title: { en: 'Take its key to work on it', it: 'Inizio lavori al dispositivo della spola' },
    clause: '4.2.3.4',
    roles: ['maintainer'],
    params,
    requires: onBranch('shuttle'),
    effect: becomes('under-repair'),
  }),
  command({
    type: 'shuttle.restore',
    title: { en: 'Pass it fit for use', it: 'Benestare alla ripresa con il dispositivo della spola' },
    clause: RESET,
    roles: ['maintainer'],
    params,
    requires: onBranch(
      'shuttle',
      deviceIs('shuttle-needs-no-repair', '4.2.3.4', 'failed', 'under-repair', 'excluded'),
    ),
    effect: becomes('in-service'),
  }),
];

function shuttleWaits(state: AreaState, { exit }: Route): Wait[] {
  return exit?.branch && device.get(state, exit) !== 'in-service' ? [`shuttle:${exit.name}`] : [];
}

/** A branch worked by one train that goes out and comes back (4.1.3, 4.2.3). */
export const shuttleFeature: Feature = {
  commands: COMMANDS,
  contributes: [signalWaits.answeredBy(shuttleWaits), resetAxleCounter.restrainedBy(notByRemoteCommand)],
  controls: (station) => forEach(branchesOf(station, 'shuttle'), 'shuttle', device.get),
};

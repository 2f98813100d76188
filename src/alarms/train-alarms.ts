import { TRAIN_ALARMS, type TrainAlarmKind } from '../protocol/alarms';
import { trainKey } from '../protocol/onboard';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import type { Feature, TrainAlarmSource } from '../rules/feature';
import { oneOf, train, type OnTrain } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { slot, type AreaState, type Train, type Watched } from '../rules/state';
import { acknowledge, awaitsAcknowledgement, followAlarm, status } from './life-cycle';

const lastCause = slot<Watched, string | undefined>('alarm-cause', undefined);

function alarmOf({ number, watchers }: Train, kind: TrainAlarmKind): Watched {
  return { id: trainKey(number, kind), watchers };
}

/** For one whose cause proves never to have been there, so that nobody has to acknowledge it. */
export function withdrawAlarm(state: AreaState, train: Train, kind: TrainAlarmKind): void {
  status.set(state, alarmOf(train, kind), 'none');
}

function follow(state: AreaState, train: Train, { kind, cause, delayMs }: TrainAlarmSource): void {
  const alarm = alarmOf(train, kind);
  const found = cause(state, train);
  if (found !== undefined) {
    const named = typeof found === 'string' ? found : undefined;
    const isNew = named !== undefined && named !== lastCause.get(state, alarm);
    if (isNew && status.get(state, alarm) === 'acknowledged') status.set(state, alarm, 'raised');
    lastCause.set(state, alarm, named);
  }
  const isActive = (): boolean | undefined => (found === undefined ? undefined : found !== false);
  followAlarm(
    state,
    { id: alarm.id, watchers: alarm.watchers, isActive, delayMs: () => delayMs?.(state, train) ?? 0 },
    train.number,
  );
}

const unacknowledged = condition<OnTrain & { alarm: TrainAlarmKind }>(
  'nothing-to-acknowledge',
  COMMAND_TABLE,
  ({ state, train, alarm }) =>
    !awaitsAcknowledgement(state, alarmOf(train, alarm)) && {
      en: `Alarm ${alarm} of train ${train.number} is not waiting to be acknowledged.`,
      it: `L'allarme ${alarm} del treno ${train.number} non attende il riconoscimento.`,
    },
);

const acknowledgeAlarm = command({
  type: 'train-alarm.acknowledge',
  title: { en: "Acknowledge the train's alarm", it: "Riconoscimento dell'allarme del treno" },
  clause: COMMAND_TABLE,
  roles: ['dco', 'dm'],
  params: {
    train,
    alarm: oneOf(Object.keys(TRAIN_ALARMS) as TrainAlarmKind[], { en: 'alarm', it: 'allarme' }),
  },
  requires: [unacknowledged],
  effect: ({ state, train, alarm }) => acknowledge(state, alarmOf(train, alarm)),
});

/** Gives the alarms of trains the life cycle of a PdS's, but no shelf. */
export function trainAlarmsFeature(sources: readonly TrainAlarmSource[]): Feature {
  return {
    commands: [acknowledgeAlarm],
    trainRules: sources.map((source) => (state, train) => follow(state, train, source)),
    trainControls: Object.fromEntries(
      sources.map(({ kind }) => [
        `alarm/${kind}`,
        (state: AreaState, train: Train) => status.get(state, alarmOf(train, kind)),
      ]),
    ),
  };
}

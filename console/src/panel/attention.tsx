import type { ReactNode } from 'react';
import { isDescriberDown } from '../describer/describer-status';
import { DESCRIBER } from '../describer/words';
import { EXCHANGE } from '../language/exchange';
import { useSay, type Say } from '../language/language';
import { text } from '../language/text';
import { TRAIN_WORDS, whereabouts } from '../language/trains';
import { WORDS } from '../language/words';
import { alarmsAt, byUrgency, isUnacknowledged } from '../line/alarms';
import { requestsAt } from '../line/maintenance';
import { toAnswer } from '../lists/offers';
import { requestCall } from '../lists/words';
import { UNIDENTIFIED, type TrainOnLine } from '../line/trains';
import type { MessageAlarm } from '../messages/alarms';
import { officeOf } from '../messages/office';
import { useMessageAlarms } from '../messages/use-office';
import { mayRepair } from '../offers/offers';
import { describeAlarm, TRAIN_ALARMS, type AlarmState } from '../protocol';
import { lineName, toDescribe } from '../running/interruptions';
import { RUNNING } from '../running/words';
import { useValue } from '../state/observable';
import type { TrainControls } from '../state/train-store';
import { useWorkstation, type Workstation } from '../state/workstation';
import { alarmsOf } from '../trains/alarms';
import { ownSteps } from '../trains/steps';
import { TrainAlarmRow } from '../trains/train-alarm-row';
import { AlarmRow } from './alarm-row';
import { AttentionRow } from './attention-row';
import { MaintenanceRow } from './maintenance-row';

interface Item {
  key: string;
  row: ReactNode;
  /** For one that is new, or waits for an answer. */
  announcement?: string;
}

type AlarmItem = Item & { state: AlarmState };

/** All that wants this operator: the messages and calls to answer, the alarms, and a maintainer's requests. */
export function useAttention(): Item[] {
  const workstation = useWorkstation();
  const say = useSay();
  const { controls } = workstation.link;
  useValue(controls.revision);
  const trains = useValue(controls.trains.open);
  const stations = workstation.line.layout.stations.map(({ code }) => code);
  const messageAlarms = useMessageAlarms();
  const described = useValue(workstation.tracker.trains);
  return [
    ...describerFailure(workstation, say),
    ...messageAlarms.map((alarm) => messageItem(alarm, workstation, say)),
    ...interruptions(workstation, say),
    ...stations.flatMap((station) => holdRequests(station, workstation, say)),
    ...trains.flatMap((train) => calls(train, workstation, say)),
    ...byUrgency([
      ...trains.flatMap((train) => trainAlarms(train, say)),
      ...stations.flatMap((station) => stationAlarms(station, workstation, say)),
    ]),
    ...described.flatMap((train) => unknownTrain(train, workstation, say)),
    ...stations.flatMap((station) => repairs(station, workstation)),
  ];
}

function describerFailure({ link, commands }: Workstation, say: Say): Item[] {
  const notifies = commands.some(({ type }) => type === 'message.succession');
  if (!notifies || !isDescriberDown(link.controls.of('centre').get())) return [];
  const show = (): void => officeOf(link).showForm('message.succession', {});
  const row = (
    <AttentionRow tone="calling" about={say(DESCRIBER.failed)} wording={DESCRIBER.notify} show={show} />
  );
  return [{ key: 'describer', row }];
}

function unknownTrain({ id, number, front }: TrainOnLine, workstation: Workstation, say: Say): Item[] {
  const { selector, commandsAt, line } = workstation;
  if (number !== UNIDENTIFIED || !commandsAt(front.station).some(({ type }) => type === 'train.identify'))
    return [];
  const about = `${line.placeName(front.station)}, ${whereabouts(front, say)}`;
  const show = (): void => selector.inspect(front);
  return [
    {
      key: `unknown ${id}`,
      row: <AttentionRow tone="calling" about={about} wording={DESCRIBER.unknown} show={show} />,
      announcement: `${about}: ${say(DESCRIBER.unknown)}`,
    },
  ];
}

function messageItem(alarm: MessageAlarm, { link }: Workstation, say: Say): Item {
  const { post, message, task, heading, wording, causes } = alarm;
  const show = (): void => officeOf(link).showMessage(message);
  const tone = task === 'overdue' || task === 'reminded' ? 'raised' : 'calling';
  return {
    // With its causes, so that a further reminder is announced again.
    key: `message ${post} ${causes.join()} ${wording.en}`,
    row: <AttentionRow tone={tone} about={say(heading)} wording={wording} show={show} />,
    announcement: `${say(heading)}: ${say(wording)}`,
  };
}

function interruptions(workstation: Workstation, say: Say): Item[] {
  const { line, link, commands } = workstation;
  return toDescribe(line, link.controls, commands).map((end) => {
    const about = lineName(end, line, say);
    const show = (): void => officeOf(link).showList('interruptions');
    return {
      key: `interruption ${end.station} ${end.linePoint}`,
      row: <AttentionRow tone="calling" about={about} wording={RUNNING.toDescribe} show={show} />,
      announcement: `${about}: ${say(RUNNING.toDescribe)}`,
    };
  });
}

function holdRequests(post: string, workstation: Workstation, say: Say): Item[] {
  const { line, link, commandsAt, selector } = workstation;
  return toAnswer(post, link.controls.of(post).get(), commandsAt).map(({ request, offers }) => {
    const about = say(TRAIN_WORDS.train(request.train));
    const wording = requestCall(request, line.placeName(post));
    const show = (): void => selector.inspectTrain(request.train);
    return {
      key: `hold ${post} ${request.train} ${request.state} ${request.minutes}`,
      row: <AttentionRow tone="calling" about={about} wording={wording} offers={offers} show={show} />,
      announcement: `${about}: ${say(wording)}`,
    };
  });
}

function calls(train: TrainControls, { actor, catalogue, selector }: Workstation, say: Say): Item[] {
  const about = say(TRAIN_WORDS.train(train.number));
  return ownSteps(train, actor).map(({ command, post }) => {
    const wording = catalogue.commands.find(({ type }) => type === command)?.title ?? text(command);
    const show = (): void => selector.inspectTrain(train.number);
    return {
      key: `call ${train.number} ${command} ${post}`,
      row: (
        <AttentionRow tone="calling" about={about} wording={wording} state={EXCHANGE.yourTurn} show={show} />
      ),
      announcement: `${about}, ${say(TRAIN_WORDS.awaitsYou)}: ${say(wording)}`,
    };
  });
}

function trainAlarms(train: TrainControls, say: Say): AlarmItem[] {
  const about = say(TRAIN_WORDS.train(train.number));
  return alarmsOf(train).map((alarm) => ({
    key: `train ${alarm.train} ${alarm.kind}`,
    state: alarm.state,
    row: <TrainAlarmRow alarm={alarm} about={about} />,
    announcement: isUnacknowledged(alarm) ? `${about}: ${say(TRAIN_ALARMS[alarm.kind])}` : undefined,
  }));
}

function stationAlarms(station: string, { line, link }: Workstation, say: Say): AlarmItem[] {
  return alarmsAt(station, link.controls.of(station).get()).map((alarm) => ({
    key: `alarm ${station} ${alarm.name}`,
    state: alarm.state,
    row: <AlarmRow alarm={alarm} brief />,
    announcement: isUnacknowledged(alarm)
      ? `${say(WORDS.alarmAt(line.placeName(station)))}: ${say(describeAlarm(alarm.name))}`
      : undefined,
  }));
}

function repairs(station: string, { link, commandsAt }: Workstation): Item[] {
  return requestsAt(link.controls.of(station).get())
    .filter(() => mayRepair(commandsAt(station)))
    .map((request) => ({
      key: `repair ${station} ${request}`,
      row: <MaintenanceRow station={station} request={request} />,
    }));
}

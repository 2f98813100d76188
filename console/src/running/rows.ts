// The lists of Disp. 52/2001 All. 2, 2.2 and 3, each item in words and with its commands.
import type { Say } from '../language/language';
import { TRAIN_WORDS } from '../language/trains';
import type { LineIndex } from '../line/line-index';
import type { CommandEntry, Offer } from '../offers/scene';
import { CENTRE_PREFIX, parseRunningList, type RunningLists } from '../protocol';
import type { ControlStore } from '../state/control-store';
import { changeText, daysText } from './change-text';
import { lineName, toDescribe } from './interruptions';
import { offersOf, trainDataOffers } from './offers';
import { enteredFacts } from './train-data';
import { dayText, RUNNING, slowdownText, type ListName } from './words';

export interface Row {
  key: string;
  title: string;
  /** When, or in what state. */
  aside?: string;
  lines: readonly string[];
  tone?: 'calling' | 'in-force';
  /** The id of the message that ordered it. */
  message?: string;
  offers?: readonly Offer[];
}

export interface RunningScene {
  line: LineIndex;
  controls: ControlStore;
  commands: readonly CommandEntry[];
  say: Say;
  /** An instant of the record, as the console's clock shows it. */
  when: (timeMs: number) => string;
}

function listed<Kind extends keyof RunningLists>(
  kind: Kind,
  { controls }: RunningScene,
): RunningLists[Kind][] {
  return parseRunningList(kind, controls.of(CENTRE_PREFIX).get().read(kind));
}

function changeRows(scene: RunningScene): Row[] {
  const { say, line } = scene;
  return listed('running-changes', scene)
    .filter(({ days }) => days.weekdays?.length !== 0)
    .map((change) => ({
      key: String(change.serial),
      title: say(TRAIN_WORDS.train(change.train)),
      aside: say(daysText(change.days)),
      lines: [say(changeText(change, line))],
      message: change.message,
    }))
    .reverse();
}

function stockRows(scene: RunningScene): Row[] {
  const { say } = scene;
  return listed('stock-uses', scene).map(({ train, text, message, date }) => ({
    key: `${train} ${message}`,
    title: say(TRAIN_WORDS.train(train)),
    aside: date === undefined ? say(RUNNING.unplannedGoods) : dayText(date),
    lines: [say(text)],
    message,
  }));
}

function slowdownRows(scene: RunningScene): Row[] {
  const { say, when, commands } = scene;
  return listed('slowdowns', scene).map((slowdown) => {
    const { id, inForce, starts, ends, text } = slowdown;
    const period = `${when(starts)} – ${ends === undefined ? say(RUNNING.untilRemoved) : when(ends)}`;
    return {
      key: id,
      title: say(RUNNING.slowdown(id)),
      aside: say(inForce ? RUNNING.inForce : RUNNING.planned),
      lines: [say(slowdownText(slowdown)), period, ...(text ? [text] : [])],
      tone: inForce ? 'in-force' : undefined,
      offers: offersOf(['slowdown.remove'], { slowdown: id }, commands),
    };
  });
}

function interruptionRows(scene: RunningScene): Row[] {
  const { say, when, line, controls, commands } = scene;
  const all = listed('interruptions', scene);
  const answers = [
    'interruption.describe',
    ...(all.some(({ underWay }) => !underWay) ? ['interruption.associate'] : []),
  ];
  const prompts = toDescribe(line, controls, commands).map((end): Row => ({
    key: `${end.station} ${end.linePoint}`,
    title: lineName(end, line, say),
    lines: [say(RUNNING.toDescribe)],
    tone: 'calling',
    offers: offersOf(answers, end, commands),
  }));
  const entered = all.map(({ id, station, linePoint, planned, underWay, starts, ends, text }): Row => ({
    key: id,
    title: say(RUNNING.interruption(id)),
    aside: [
      planned ? RUNNING.plannedInterruption : RUNNING.unplannedInterruption,
      underWay ? RUNNING.inForce : RUNNING.planned,
    ]
      .map(say)
      .join(', '),
    lines: [lineName({ station, linePoint }, line, say), `${when(starts)} – ${when(ends)}`, text],
    tone: underWay ? 'in-force' : undefined,
    offers: underWay
      ? offersOf(['interruption.describe'], { station, linePoint }, commands)
      : offersOf(['interruption.cancel'], { interruption: id }, commands),
  }));
  return [...prompts, ...entered];
}

function loadRows(scene: RunningScene): Row[] {
  const { say, controls, commands } = scene;
  return listed('loads', scene).map(({ id, text, speedKmh, until }) => {
    const carriers = controls.trains.open
      .get()
      .flatMap((train) => (train.read('load') === id ? train.number : []));
    return {
      key: id,
      title: say(RUNNING.load(id)),
      aside: say(RUNNING.until(dayText(until))),
      lines: [
        speedKmh === undefined ? text : `${text}, ${speedKmh} km/h`,
        ...(carriers.length > 0 ? [say(RUNNING.carriedBy(carriers.join(', ')))] : []),
      ],
      offers: offersOf(['load.withdraw'], { load: id }, commands),
    };
  });
}

function trainRows({ say, controls, commands }: RunningScene): Row[] {
  return controls.trains.open
    .get()
    .map((train) => ({
      key: train.number,
      title: say(TRAIN_WORDS.train(train.number)),
      lines: enteredFacts(train)
        .filter(({ standing }) => standing !== 'resting')
        .map(({ label, value }) => `${say(label)}: ${say(value)}`),
      offers: trainDataOffers(train, commands),
    }))
    .filter(({ lines }) => lines.length > 0);
}

export const ROWS: Record<ListName, (scene: RunningScene) => Row[]> = {
  'running-changes': changeRows,
  'stock-uses': stockRows,
  slowdowns: slowdownRows,
  interruptions: interruptionRows,
  loads: loadRows,
  'train-data': trainRows,
};

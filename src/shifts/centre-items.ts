import { keptMessages } from '../messages/store';
import { centreKey } from '../protocol/controls';
import { MESSAGE_KINDS, parseTray, postLabel, standingOf, trayKey, type Message } from '../protocol/messages';
import { parseRunningList, type RunningChange, type RunningLists } from '../protocol/running';
import type { Item } from '../protocol/shifts';
import type { Text } from '../protocol/text';
import type { AreaState } from '../rules/state';
import { scheduleOf } from '../running/plan';
import { dateText } from '../timetable/wall-clock';
import { text } from './wording';

const CENTRE = text('Centre', 'Posto centrale');

const FAILURES: readonly (readonly [kind: string, value: string, words: Text])[] = [
  ['describer', 'failed', text('The describer is down', 'Train describer guasto')],
  ['record', 'damaged', text('The record fails its verification', 'Il registro non supera la verifica')],
];

export function trainName(number: string): Text {
  return text(`Train ${number}`, `Treno ${number}`);
}

/** What belongs to the whole area. */
export function centreItems(state: AreaState): Item[] {
  const failures = FAILURES.filter(([kind, value]) => state.controls.get(centreKey(kind)) === value).map(
    ([kind, , words]): Item => ({ key: centreKey(kind), group: 'alarms', about: CENTRE, text: words }),
  );
  return [...failures, ...runningItems(state), ...messageItems(state)];
}

function runningItems(state: AreaState): Item[] {
  const at = (instant: number): string => scheduleOf(state).clock(instant).toFormat('dd/MM HH:mm');
  const each = <Kind extends keyof RunningLists>(
    kind: Kind,
    word: (item: RunningLists[Kind]) => [about: Text, words: Text],
    group: Item['group'] = 'running',
  ): Item[] =>
    parseRunningList(kind, state.controls.get(centreKey(kind)))
      .map(word)
      .map(([about, words]) => ({ key: `${centreKey(kind)} ${about.en}`, group, about, text: words }));
  return [
    ...each(
      'interruptions',
      ({ station, linePoint, underWay, starts, ends, text: why }) => {
        const stage = underWay ? text('under way', 'in atto') : text('planned', 'programmata');
        const details = `${at(starts)} – ${at(ends)}: ${why}`;
        return [
          text(`${state.line.stations.get(station)?.name ?? station} ${linePoint}`),
          text(`Interruption ${stage.en}, ${details}`, `Interruzione ${stage.it}, ${details}`),
        ];
      },
      'works',
    ),
    ...each('slowdowns', ({ fromKm, toKm, speedKmh, line, inForce, starts, ends }) => [
      text(`km ${fromKm} – ${toKm}`),
      text(
        `Slowdown to ${speedKmh} km/h on ${line ? `line ${line}` : 'both lines'}` +
          `${inForce ? '' : `, from ${at(starts)}`}${ends === undefined ? '' : `, until ${at(ends)}`}`,
        `Rallentamento a ${speedKmh} km/h ${line ? `sul binario ${line}` : 'sui due binari'}` +
          `${inForce ? '' : `, dal ${at(starts)}`}${ends === undefined ? '' : `, fino al ${at(ends)}`}`,
      ),
    ]),
    ...each('running-changes', (change) => [trainName(change.train), changeText(change)]),
    ...each('stock-uses', ({ train, text: words }) => [trainName(train), words]),
    ...each('loads', ({ id, text: what, until }) => [
      text(`Exceptional load ${id}`, `Trasporto eccezionale ${id}`),
      text(`Authorised until ${until}: ${what}`, `Autorizzato fino al ${dateText(until).it}: ${what}`),
    ]),
  ];
}

function changeText(change: RunningChange): Text {
  const { en, it } = amendmentText(change);
  const days = [...new Set([change.days.from, change.days.until])].map(dateText);
  return text(
    `${en}, ${days.map((day) => day.en).join(' – ')} (message id ${change.message})`,
    `${it}, ${days.map((day) => day.it).join(' – ')} (messaggio id ${change.message})`,
  );
}

function amendmentText(change: RunningChange): Text {
  switch (change.change) {
    case 'runs':
      return text('Runs', 'Effettuato');
    case 'cancelled':
      return change.place
        ? text(`Ends at ${change.place}`, `Limitato a ${change.place}`)
        : text('Cancelled', 'Soppresso');
    case 'stops':
      return text(`Stops at ${change.place}`, `Ferma a ${change.place}`);
    case 'passes':
      return text(`Does not stop at ${change.place}`, `Non ferma a ${change.place}`);
    case 'stock':
      return text('Has other stock', 'Con diverso materiale');
    case 'formed':
      return text(`Formed of the stock of ${change.of}`, `Con il materiale del ${change.of}`);
  }
}

/** The DCO's own, and any that is overdue. Their text stays with those who may read it. */
function messageItems(state: AreaState): Item[] {
  const tray = parseTray(state.controls.get(trayKey('dco')));
  const isOverdue = ({ id }: Message): boolean =>
    tray.some(({ message, task }) => message === id && task === 'overdue');
  const isListed = (message: Message): boolean =>
    message.status === 'draft'
      ? message.from === 'dco'
      : message.status === 'sent' &&
        (message.from === 'dco' || message.to.some(({ post }) => post === 'dco') || isOverdue(message));
  return [...keptMessages(state)]
    .filter(isListed)
    .sort((first, second) => Number(first.id) - Number(second.id))
    .map((message) => {
      const { title } = MESSAGE_KINDS[message.kind];
      const { en, it } = standingText(message);
      const serial = message.number === undefined ? `id ${message.id}` : `n. ${message.number}`;
      const late = isOverdue(message) ? text(' (overdue)', ' (in ritardo)') : text('');
      return {
        key: `message/${message.id}`,
        group: 'messages',
        about: text(`${postLabel(message.from)} ${serial}`),
        text: text(`${title.en}: ${en}${late.en}`, `${title.it}: ${it}${late.it}`),
      };
    });
}

function standingText(message: Message): Text {
  if (message.status === 'draft') return text('a draft, not sent', 'bozza non inviata');
  const posts = (...standings: string[]): string =>
    message.to
      .filter((each) => standings.includes(standingOf(message, each)))
      .map(({ post }) => postLabel(post))
      .join(', ');
  const [awaited, written] = [posts('not-received', 'unconfirmed'), posts('to-accept')];
  return awaited
    ? text(`to be confirmed by ${awaited}`, `attende conferma da ${awaited}`)
    : text(`the confirmation of ${written} is to be judged`, `conferma di ${written} da valutare`);
}

import {
  formatTray,
  MESSAGE_TASKS,
  standingOf,
  type Addressee,
  type Message,
  type TrayItem,
} from '../protocol/messages';
import { CENTRE, keyed, slot, type AreaState, type Watched } from '../rules/state';
import { findMessage, keptMessages, subjectOf } from './store';

/** A tray lists the latest messages for each task, so that drafts cannot hide an arrival. The search finds any. */
const MOST_FOR_A_TASK = 25;

/** By message. It is kept apart, so that a message changes only when somebody does something to it. */
const overdue = slot<Watched, boolean>('message-overdue', false);

function dueTime({ to }: Message): number {
  return to.reduce((first, { due = Infinity }) => Math.min(first, due), Infinity);
}

export function noticeOverdue(state: AreaState): void {
  for (const id of overdue.all(state).keys())
    if (!findMessage(state, id)) overdue.set(state, keyed(id), false);
  for (const message of keptMessages(state)) {
    const due = dueTime(message);
    const isOverdue = due <= state.now;
    if (!isOverdue && due < Infinity) state.wakeAt(CENTRE, due);
    if (isOverdue !== overdue.all(state).has(message.id))
      overdue.set(state, subjectOf(state, message), isOverdue);
  }
}

function addresseeTask(message: Message, addressee: Addressee): TrayItem['task'] | undefined {
  const standing = standingOf(message, addressee);
  if (standing === 'not-received') return 'receive';
  if (standing !== 'unconfirmed') return undefined;
  return addressee.reminders.length + addressee.rejections.length > 0 ? 'reminded' : 'confirm';
}

function tasksOf(state: AreaState, message: Message, post: string): TrayItem['task'][] {
  const { id, status, from, to } = message;
  if (status === 'draft') return from === post ? ['draft'] : [];
  const addressee = to.find((each) => each.post === post);
  const own = addressee && addresseeTask(message, addressee);
  const tasks = own ? [own] : [];
  if (from === post && to.some((each) => standingOf(message, each) === 'to-accept')) tasks.push('accept');
  if ((from === post || post === 'dco' || post === 'roc') && overdue.all(state).has(id))
    tasks.push('overdue');
  return tasks;
}

export function trayOf(state: AreaState, post: string): string {
  const items: TrayItem[] = [];
  for (const message of keptMessages(state))
    for (const task of tasksOf(state, message, post)) items.push({ message: message.id, task });
  items.sort((first, second) => Number(first.message) - Number(second.message));
  const shown = new Set(
    MESSAGE_TASKS.flatMap((task) => items.filter((item) => item.task === task).slice(-MOST_FOR_A_TASK)),
  );
  return formatTray(items.filter((item) => shown.has(item)));
}

import { alarmsFor, type MessageAlarm } from '../../messages/alarms';
import { officeOf } from '../../messages/office';
import { postsOf, tasksOf, type Task } from '../../messages/tasks';
import { CENTRE_PREFIX, isCentralPost } from '../../protocol';
import { calling, type Post, type QueueItem, type Source } from './item';

/** One for the tray of each post that the operator holds. A message is answered where it is read, so none has buttons. */
export function messageSources({ actor, line, link, commands }: Post): Source[] {
  if (!commands.some(({ type }) => type === 'message.confirm')) return [];
  const { open } = officeOf(link);
  return postsOf(actor, line.layout.stations).map((post) => {
    const tray = link.controls.of(isCentralPost(post) ? CENTRE_PREFIX : post);
    const tasks = (): Task[] =>
      tasksOf(actor, [{ code: post }], link.controls).filter((task) => task.post === post);
    // The open messages are fetched only while the tray has something.
    const subscribe = (listener: () => void): (() => void) => {
      let stopFeed: (() => void) | undefined;
      const follow = (): void => {
        const isWanted = tasks().length > 0;
        if (!isWanted) stopFeed?.();
        stopFeed = isWanted ? (stopFeed ?? open.subscribe(listener)) : undefined;
      };
      const stopTray = tray.subscribe(follow);
      follow();
      return () => {
        stopTray();
        stopFeed?.();
      };
    };
    return {
      watch: [tray, { subscribe }],
      items: () => alarmsFor(tasks(), open.get().body?.messages ?? []).map(messageItem),
    };
  });
}

function messageItem({ post, message, task, heading, wording }: MessageAlarm): QueueItem {
  const item = calling({
    // A message that is received goes on waiting for its confirmation.
    key: `message ${post} ${message} ${task === 'receive' ? 'confirm' : task}`,
    station: isCentralPost(post) ? undefined : post,
    about: heading,
    wording,
    show: ({ link }) => officeOf(link).showMessage(message),
  });
  return task === 'overdue' || task === 'reminded' ? { ...item, tone: 'raised' } : item;
}

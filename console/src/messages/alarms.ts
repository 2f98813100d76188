import { joined, text } from '../language/text';
import { MESSAGE_KINDS, postLabel, standingOf, type Addressee, type Message, type Text } from '../protocol';
import { isAlarming, type Task } from './tasks';
import { MESSAGES, TASK_NAMES } from './words';

export interface MessageAlarm extends Task {
  heading: Text;
  wording: Text;
  /** Each is one reason to ring. It rings again for one that was not there when it was silenced. */
  causes: string[];
}

export function isAwaited(message: Message, addressee: Addressee): boolean {
  return ['not-received', 'unconfirmed'].includes(standingOf(message, addressee));
}

/** Such as "Open message no. 3". */
export function messageName({ kind, number }: Message): Text {
  return joined([MESSAGE_KINDS[kind].title, ...(number === undefined ? [] : [MESSAGES.number(number)])], ' ');
}

const labels = (addressees: readonly Addressee[]): string =>
  addressees.map(({ post }) => postLabel(post)).join(', ');

function particulars({ post, task }: Task, message: Message): { wording: Text; causes: string[] } {
  const { from, to } = message;
  if (task === 'overdue') {
    const late = to.filter((each) => isAwaited(message, each));
    return {
      wording: joined([messageName(message), MESSAGES.notConfirmedBy(labels(late))], ', '),
      causes: late.map((each) => `overdue ${each.post} ${each.due}`),
    };
  }
  if (task === 'accept') {
    const written = to.filter((each) => standingOf(message, each) === 'to-accept');
    return {
      wording: joined([messageName(message), text(labels(written))], ', '),
      causes: written.map((each) => `accept ${each.post} ${each.confirmation?.time}`),
    };
  }
  const own = to.find((each) => each.post === post);
  const pressed = [own?.reminders.at(-1), own?.rejections.at(-1)].flatMap((each) => each?.time ?? []);
  return {
    wording: joined([messageName(message), text(`${postLabel(from)} → ${postLabel(post)}`)], ', '),
    causes: pressed.map((time) => `reminded ${post} ${time}`),
  };
}

/** The tray alone raises an alarm. Its message, once fetched, only adds the particulars. */
export function alarmsFor(tasks: readonly Task[], messages: readonly Message[]): MessageAlarm[] {
  return tasks.filter(isAlarming).map((task) => {
    const message = messages.find(({ id }) => id === task.message);
    const { wording, causes } = message
      ? particulars(task, message)
      : { wording: text(`#${task.message}`), causes: [] };
    const own = `${task.task === 'receive' ? 'confirm' : task.task} ${task.post}`;
    return {
      ...task,
      heading: TASK_NAMES[task.task],
      wording,
      causes: [own, ...causes].map((cause) => `${task.message} ${cause}`),
    };
  });
}

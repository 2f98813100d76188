import { EXCHANGE } from '../../language/exchange';
import { stateText } from '../../language/states';
import { joined, text } from '../../language/text';
import { TRAIN_WORDS } from '../../language/trains';
import { isUnacknowledged } from '../../line/alarms';
import type { CommandEntry, Offer } from '../../offers/scene';
import { TRAIN_ALARMS, type Awaited, type Communication, type Actor } from '../../protocol';
import type { TrainControls } from '../../state/train-store';
import { alarmsOf, trainAlarmOffers, type TrainAlarm } from '../../trains/alarms';
import { ownSteps } from '../../trains/steps';
import { answer, calling, type Post, type QueueItem, type Source } from './item';
import { ANSWERS } from './words';

const WITHOUT_ALARMS: readonly Actor['role'][] = ['maintainer', 'escort', 'branch-dco'];

/** The calls that wait for the operator's word, and the alarms of the trains that are theirs to watch. */
export function trainSources(post: Post): Source[] {
  const { actor, link, commands } = post;
  const { open } = link.controls.trains;
  const ownStations = actor.stations?.map((code) => link.controls.of(code));
  const items = (): QueueItem[] => {
    const near = ownStations?.flatMap((controls) =>
      ['train', 'arrivals'].flatMap((kind) =>
        controls
          .get()
          .all(kind)
          .flatMap(([, list]) => list.split(' ')),
      ),
    );
    const isWatched = ({ number }: TrainControls): boolean =>
      !WITHOUT_ALARMS.includes(actor.role) &&
      (actor.train ?? number) === number &&
      (near?.includes(number) ?? true);
    return open
      .get()
      .flatMap((train) => [
        ...calls(train, post),
        ...(isWatched(train) ? alarmsOf(train) : []).map((alarm) => trainAlarmItem(alarm, commands)),
      ]);
  };
  return [{ watch: [open, ...(ownStations ?? [])], items }];
}

export function trainAlarmItem(alarm: TrainAlarm, commands: readonly CommandEntry[]): QueueItem {
  const [about, wording] = [TRAIN_WORDS.train(alarm.train), TRAIN_ALARMS[alarm.kind]];
  const offers = trainAlarmOffers(alarm, commands);
  return {
    key: `train ${alarm.train} ${alarm.kind}`,
    tone: alarm.state,
    about,
    wording,
    state: stateText('alarm', alarm.state),
    offers,
    show: ({ selector }) => selector.inspectTrain(alarm.train),
    announcement: isUnacknowledged(alarm) && offers.length > 0 ? joined([about, wording], ': ') : undefined,
  };
}

function calls(train: TrainControls, { actor, catalogue, commands }: Post): QueueItem[] {
  const about = TRAIN_WORDS.train(train.number);
  return ownSteps(train, actor)
    .filter((step) => commands.some(({ type }) => type === step.command))
    .map((step) => {
      const wording =
        catalogue.commands.find(({ type }) => type === step.command)?.title ?? text(step.command);
      const last = (JSON.parse(train.values.communications ?? '[]') as Communication[]).at(-1);
      return calling({
        key: `call ${train.number} ${step.command} ${step.post}`,
        station: step.post.split(':')[1],
        about,
        wording,
        state: last?.text ?? EXCHANGE.yourTurn,
        offers: answersTo(step, train.number, commands),
        show: ({ selector }) => selector.inspectTrain(train.number),
        announcement: joined([joined([about, TRAIN_WORDS.awaitsYou], ', '), wording], ': '),
      });
    });
}

/** None for a step that has something to choose: the train's panel has its pickers. */
function answersTo({ command, post }: Awaited, train: string, commands: readonly CommandEntry[]): Offer[] {
  // One person may be the DM of several PdS, each with a notice of its own.
  const station = command === 'exclusion.confirm' ? post.split(':')[1] : undefined;
  return [command, ...(command === 'supero-rosso.grant' ? ['supero-rosso.refuse'] : [])].flatMap((type) => {
    const title = ANSWERS[type];
    return title ? answer(commands, type, { train, ...(station && { station }) }, title) : [];
  });
}

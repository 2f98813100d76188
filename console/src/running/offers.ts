import { SHORT_TITLES } from '../language/commands';
import type { CommandEntry, Offer, Params } from '../offers/scene';
import type { TrainControls } from '../state/train-store';
import { hasEntered } from './train-data';
import type { ListName } from './words';

/** For each control of a train, the commands that enter and remove it. */
const TRAIN_DATA: readonly (readonly [kind: string, enter: string, remove?: string])[] = [
  ['composition', 'composition.enter'],
  ['dangerous-goods', 'dangerous-goods.declare', 'dangerous-goods.clear'],
  ['load', 'load.assign', 'load.unassign'],
  ['speed-limit', 'speed-limit.enter', 'speed-limit.remove'],
];

/** The forms that add to each list. Changes to the timetable have too many, which are among the new messages. */
const ADDING: Record<ListName, readonly string[]> = {
  'running-changes': [],
  'stock-uses': ['message.stock-use'],
  slowdowns: ['slowdown.enter'],
  interruptions: ['interruption.plan'],
  loads: ['load.authorise', 'load.assign'],
  'train-data': TRAIN_DATA.map(([, enter]) => enter),
};

export function offersOf(
  types: readonly string[],
  params: Params,
  commands: readonly CommandEntry[],
): Offer[] {
  return types
    .flatMap((type) => commands.find((entry) => entry.type === type) ?? [])
    .map((entry) => ({
      entry,
      title: SHORT_TITLES[entry.type] ?? entry.title,
      params,
      open: entry.params.filter(({ name }) => !Object.hasOwn(params, name)),
    }));
}

export function addingOffers(list: ListName, commands: readonly CommandEntry[]): Offer[] {
  return offersOf(ADDING[list], {}, commands).map((offer) =>
    list === 'train-data' ? offer : { ...offer, title: offer.entry.title },
  );
}

/** The removals come last, so that no other button moves when they come and go. */
export function trainDataOffers(controls: TrainControls, commands: readonly CommandEntry[]): Offer[] {
  const removals = TRAIN_DATA.flatMap(([kind, , remove]) =>
    remove && hasEntered(controls, kind) ? remove : [],
  );
  return offersOf([...ADDING['train-data'], ...removals], { train: controls.number }, commands);
}

export function automaticWorkingOffers(controls: TrainControls, commands: readonly CommandEntry[]): Offer[] {
  const type = hasEntered(controls, 'routed-by') ? 'auto-routing.resume-train' : 'auto-routing.suspend-train';
  return offersOf([type], { train: controls.number }, commands);
}

/** The list in which what a form has entered can be seen. */
export function listShowing(type: string): ListName | undefined {
  if (type.startsWith('interruption.')) return 'interruptions';
  return (Object.keys(ADDING) as ListName[]).findLast((list) => ADDING[list].includes(type));
}

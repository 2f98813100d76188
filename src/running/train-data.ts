import { shortText, speed } from '../messages/params';
import { orderedLimits } from '../onboard/limits';
import { command, type Command } from '../rules/command';
import { condition } from '../rules/condition';
import type { Feature } from '../rules/feature';
import { oneOf, optional, quantity, train, type OnTrain } from '../rules/params';
import { trainOf } from '../rules/state';
import type { Role } from '../protocol/actor';
import type { Text } from '../protocol/text';
import { OPERATORS } from '../stations/operator';
import { renumbered } from '../trains/describer';
import { divided } from '../trains/parts';
import { runningChanges } from './changes';
import { today } from './plan';
import {
  allNotes,
  expireNotes,
  moveNotes,
  note,
  notesOf,
  notifiedKmh,
  shareNotes,
  type Notes,
} from './notes';

export const SPEED_ENTRIES = 'All. 2, 3.5';
const DANGEROUS_GOODS = 'All. 2, 3.4';

/** The command that takes one of a train's notes away. */
export function removal(
  field: keyof Notes,
  definition: { type: string; title: Text; clause: string; roles: readonly Role[] },
): Command {
  const wasEntered = condition<OnTrain>(
    'nothing-entered',
    definition.clause,
    ({ state, train }) =>
      notesOf(state, train)[field] === undefined && {
        en: `Train ${train.number} has no such entry.`,
        it: `Per il treno ${train.number} non risulta tale dato.`,
      },
  );
  return command({
    ...definition,
    params: { train },
    requires: [wasEntered],
    effect: ({ state, train }) => note(state, train, { [field]: undefined }),
  });
}

const enterComposition = command({
  type: 'composition.enter',
  title: { en: 'Enter its composition', it: 'Inserimento della composizione' },
  clause: 'All. 2, 3.2',
  roles: OPERATORS,
  params: {
    train,
    vehicles: quantity({ en: 'vehicles', it: 'veicoli' }, 1, 200, 1),
    length: quantity({ en: 'length (m)', it: 'lunghezza (m)' }, 5, 2000, 1),
    mass: quantity({ en: 'mass (t)', it: 'massa (t)' }, 1, 10_000, 1),
  },
  requires: [],
  effect: ({ state, train, vehicles, length, mass }) => {
    const formed = runningChanges(state).filter(
      (each) => each.change === 'formed' && each.of === train.number && each.days.from <= today(state),
    );
    for (const each of [train, ...formed.map((change) => trainOf(change.train))])
      note(state, each, { composition: { vehicles, lengthMetres: length, massTonnes: mass } });
  },
});

const declareDangerousGoods = command({
  type: 'dangerous-goods.declare',
  title: { en: 'Declare dangerous goods', it: 'Merci pericolose in composizione' },
  clause: DANGEROUS_GOODS,
  roles: OPERATORS,
  params: {
    train,
    text: shortText({ en: 'goods', it: 'merci' }),
    planned: optional(
      oneOf(['yes', 'no'], { en: 'planned for this train', it: 'programmate su questo treno' }),
    ),
  },
  requires: [],
  effect: ({ state, train, text, planned }) =>
    note(state, train, { dangerousGoods: { text, planned: planned === 'yes' } }),
});

const enterSpeedLimit = command({
  type: 'speed-limit.enter',
  title: {
    en: 'Enter the speed limit that its driver reported',
    it: 'Inserimento della limitazione di velocità',
  },
  clause: SPEED_ENTRIES,
  roles: ['dco'],
  params: { train, speed },
  requires: [],
  effect: ({ state, train, speed }) => note(state, train, { speedKmh: speed }),
});

export const trainDataFeature: Feature = {
  commands: [
    enterComposition,
    declareDangerousGoods,
    removal('dangerousGoods', {
      type: 'dangerous-goods.clear',
      title: { en: 'It no longer carries dangerous goods', it: 'Merci pericolose non più in composizione' },
      clause: DANGEROUS_GOODS,
      roles: OPERATORS,
    }),
    enterSpeedLimit,
    removal('speedKmh', {
      type: 'speed-limit.remove',
      title: { en: 'Remove its speed limit', it: 'Rimozione della limitazione di velocità' },
      clause: SPEED_ENTRIES,
      roles: ['dco'],
    }),
  ],
  contributes: [
    orderedLimits.answeredBy((state, train) => [
      { cause: 'notified', kmh: notifiedKmh(state, train), since: notesOf(state, train).limitedAt },
    ]),
    renumbered.followedBy(moveNotes),
    divided.followedBy(shareNotes),
  ],
  knownTrains: (state) => allNotes(state).map(([number]) => number),
  trainRules: [expireNotes],
  trainControls: {
    composition: (state, train) => {
      const { vehicles, lengthMetres, massTonnes } = notesOf(state, train).composition ?? {};
      return vehicles === undefined ? 'none' : [vehicles, lengthMetres, massTonnes].join(':');
    },
    'dangerous-goods': (state, train) => {
      const goods = notesOf(state, train).dangerousGoods;
      return goods ? `${goods.planned ? 'planned' : 'unplanned'}:${goods.text}` : 'none';
    },
    'speed-limit': (state, train) => {
      const kmh = notifiedKmh(state, train);
      return kmh === Infinity ? 'none' : String(kmh);
    },
  },
};

import type { Circuit, Station } from '../line/model';
import { SIDES } from '../protocol/names';
import { command } from '../rules/command';
import { condition, when, type Condition } from '../rules/condition';
import { oneOf, station, track, trainNumber } from '../rules/params';
import { occurrence } from '../rules/question';
import { trainOf } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import {
  circuitsOf,
  isNumber,
  labelsOn,
  place,
  placeBeside,
  rename,
  renumbered,
  type Renaming,
} from './describer';
import { ACQUISITION, IDENTIFIER, hasTrain, numberUnused } from './identify';

// Several trains on one station track: one that is divided, and two that become one.

type OnTrack = { readonly station: Station; readonly track: Circuit; readonly train: string };

/** A part of a train has been given a number of its own. */
export const divided = occurrence<Renaming>('train-divided');

function onTrack(original: Condition<OnTrack & { readonly circuit: Circuit }>): Condition<OnTrack> {
  return { ...original, unmet: (request) => original.unmet({ ...request, circuit: request.track }) };
}

const hasSeveral = condition<OnTrack>(
  'nothing-to-join',
  ACQUISITION,
  ({ state, track }) =>
    labelsOn(state, track).length < 2 && {
      en: `The describer does not have two trains on track ${track.name}.`,
      it: `Il train describer non indica due treni sul binario ${track.name}.`,
    },
);

const standsWithin = condition<OnTrack>(
  'train-not-within-track',
  ACQUISITION,
  ({ state, track }) =>
    labelsOn(state, track).some((label) => circuitsOf(state, label).length > 1) && {
      en: `A train on track ${track.name} also covers another circuit.`,
      it: `Un treno sul binario ${track.name} occupa anche un altro cdb.`,
    },
);

const common = { clause: ACQUISITION, roles: OPERATORS };

export const splitTrain = command({
  ...common,
  type: 'train.split',
  title: { en: 'Number the part at one end', it: 'Numero della sezione a un estremo' },
  params: { station, track, train: trainNumber, side: oneOf(SIDES, { en: 'side', it: 'lato' }) },
  requires: [...[...IDENTIFIER, hasTrain].map(onTrack), standsWithin, numberUnused],
  effect: ({ state, track, train, side }) => {
    const whole = labelsOn(state, track).at(side === 'A' ? 0 : -1);
    placeBeside(state, train, track, side);
    if (whole && isNumber(whole)) divided.announce(state, { from: trainOf(whole), to: trainOf(train) });
  },
});

export const joinTrains = command({
  ...common,
  type: 'train.join',
  title: { en: 'Join the trains under one number', it: 'Unione dei treni con un solo numero' },
  params: { station, track, train: trainNumber },
  requires: [
    ...IDENTIFIER.map(onTrack),
    hasSeveral,
    standsWithin,
    when<OnTrack>(({ state, track, train }) => !labelsOn(state, track).includes(train), numberUnused),
  ],
  effect: ({ state, track, train }) => {
    const parts = labelsOn(state, track);
    const kept = parts.includes(train) ? train : (parts[0] ?? train);
    rename(state, kept, train);
    for (const part of parts.filter((each) => each !== kept)) {
      place(state, part, []);
      if (isNumber(part)) renumbered.announce(state, { from: trainOf(part), to: trainOf(train) });
    }
  },
});

import type { Circuit, Station } from '../line/model';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { circuit, station, trainNumber } from '../rules/params';
import type { AreaState } from '../rules/state';
import { dcoNotExcluded, OPERATORS } from '../stations/operator';
import { isDivided, isLocal } from '../stations/regime';
import { doubtNumber } from './claims';
import { circuitsOf, describe, isNumber, trainOn } from './describer';
import { giveBackExpected } from './expected';
import { isDoubtfulTail } from './flicker';

export const ACQUISITION = 'All. 3, 1.2';
const IDENTIFICATION = 'All. 3, 2.5';

type OnCircuit = { readonly circuit: Circuit };

/** The DM in a staffed post, the DCO elsewhere and on the line. Both watch the way into the area. */
function identifiers(state: AreaState, { station, lineTrack }: Circuit): readonly string[] {
  if (isDivided(state, station) && (!lineTrack || !lineTrack.ends.A || !lineTrack.ends.B)) return OPERATORS;
  if (!isLocal(state, station)) return ['dco'];
  if (!lineTrack) return ['dm'];
  return lineTrack.ends.A && lineTrack.ends.B ? ['dco'] : OPERATORS;
}

const byWhoSeesIt = condition<OnCircuit>(
  'not-yours-to-identify',
  IDENTIFICATION,
  ({ state, actor, circuit }) => {
    const roles = identifiers(state, circuit);
    const who = roles.join(', ').toUpperCase();
    return (
      !roles.includes(actor.role) && {
        en: `A train on ${circuit.name} of ${circuit.station.code} is for the ${who} to identify.`,
        it: `L'identificazione di un treno sul cdb ${circuit.name} di ${circuit.station.code} spetta al ${who}.`,
      }
    );
  },
);

/** The line stays the DCO's even where its sections are named after a PdS in EDCO, and so does an unattended post. */
const notShutOut = when<OnCircuit & { station: Station }>(
  ({ state, station, circuit }) => !circuit.lineTrack && isLocal(state, station),
  dcoNotExcluded,
);

/** Who may number what is on a circuit. */
export const IDENTIFIER = [byWhoSeesIt, notShutOut];

export const hasTrain = condition<OnCircuit>(
  'no-train',
  ACQUISITION,
  ({ state, circuit }) =>
    trainOn(state, circuit) === undefined && {
      en: `The describer shows no train on ${circuit.name}.`,
      it: `Il train describer non indica alcun treno sul cdb ${circuit.name}.`,
    },
);

export const numberUnused = condition<{ readonly train: string }>(
  'number-in-use',
  IDENTIFICATION,
  ({ state, train }) => {
    const front = circuitsOf(state, train).at(-1);
    return (
      front && {
        en: `Train ${train} is already described on ${front.name} of ${front.station.code}.`,
        it: `Il treno ${train} risulta già sul cdb ${front.name} di ${front.station.code}.`,
      }
    );
  },
);

const notElsewhere = when<OnCircuit & { train: string }>(
  ({ state, circuit, train }) => trainOn(state, circuit) !== train,
  numberUnused,
);

/** A number that was wrongly taken from those announced belongs to a train still to come. */
function correct(state: AreaState, circuit: Circuit, number?: string): void {
  const wrong = trainOn(state, circuit);
  if (wrong !== undefined && wrong !== number && isNumber(wrong)) {
    if (isDoubtfulTail(state, circuit)) doubtNumber(state, wrong, [circuit]);
    else if (giveBackExpected(state, wrong)) describe(state, circuit);
  }
  describe(state, circuit, number);
}

export const identifyTrain = command({
  type: 'train.identify',
  title: { en: 'Give the train its number', it: 'Inserimento numero treno' },
  clause: ACQUISITION,
  roles: OPERATORS,
  params: { station, circuit, train: trainNumber },
  requires: [...IDENTIFIER, hasTrain, notElsewhere],
  effect: ({ state, circuit, train }) => correct(state, circuit, train),
});

export const unidentifyTrain = command({
  type: 'train.unidentify',
  title: { en: 'Take back a wrong number', it: 'Annullamento numero treno' },
  clause: IDENTIFICATION,
  roles: OPERATORS,
  params: { station, circuit },
  requires: [...IDENTIFIER, hasTrain],
  effect: ({ state, circuit }) => correct(state, circuit),
});

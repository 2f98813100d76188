import { withdrawAlarm } from '../alarms/train-alarms';
import { present, signalById } from '../line/graph';
import type { Signal } from '../line/model';
import { filed } from '../onboard/file';
import { passingDisproved, signalPassed } from '../onboard/passing';
import { stationsConcerned } from '../onboard/whereabouts';
import type { Post } from '../protocol/onboard';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import type { Feature } from '../rules/feature';
import { train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { renumbered, stockPassed, type Renaming } from '../trains/describer';
import { awaited, say, sentences, textOf, type Saying } from './communications';
import { byItsPost, postAt } from './posts';
import { signalText } from './wording';

const CHECK = ['IEAT 26.8.3', 'IEAT 45.9.1.3', 'IEAT 45.4.1'];

/** The last signal that the train passed at stop with nothing to let it. */
const overrun = filed<string | undefined>('train-overrun', undefined);
/** The one before that, if it was still to be reviewed. It stands again should the last prove a flicker. */
const earlier = filed<string | undefined>('train-overrun-earlier', undefined);

export function overrunSignal(state: AreaState, train: Train): Signal | undefined {
  const id = overrun.get(state, train);
  return id === undefined ? undefined : signalById(state.line, id);
}

function reviewer(state: AreaState, train: Train): Post | undefined {
  const signal = overrunSignal(state, train);
  return signal && postAt(state, signal);
}

export const noOverrun = condition<OnTrain>('signal-passed-at-stop', CHECK, ({ state, train }) => {
  const signal = overrunSignal(state, train);
  return (
    signal && {
      en: `The record has train ${train.number} past signal ${signal.name} of ${signal.station.code} at stop: that must be reviewed first.`,
      it: `Dalle registrazioni il treno ${train.number} ha superato a via impedita il segnale ${signal.name} di ${signal.station.code}: va prima trattato l'evento.`,
    }
  );
});

const hasOverrun = condition<OnTrain>(
  'no-overrun',
  CHECK,
  ({ state, train }) =>
    !overrun.get(state, train) && {
      en: `The record has train ${train.number} past no signal at stop.`,
      it: `Il treno ${train.number} non risulta aver superato segnali a via impedita.`,
    },
);

function reviewed(state: AreaState, train: Train): Saying {
  return { formula: 'overrun.review', fields: { signal: signalText(state, overrunSignal(state, train)) } };
}

const review = command({
  type: 'overrun.review',
  title: { en: 'Close the case of the signal passed at stop', it: "Trattazione dell'indebito superamento" },
  clause: 'IEAT 26.8.3',
  roles: OPERATORS,
  params: { train },
  requires: [hasOverrun, byItsPost<OnTrain>(CHECK, ({ state, train }) => reviewer(state, train))],
  confirmation: {
    class: 'protected',
    consequence: (request) =>
      sentences([
        textOf(request, reviewed(request.state, request.train)),
        {
          en: 'You attest that the train is protected, and that either the record is mistaken or the measures for a signal passed at stop have been taken.',
          it: "Si attesta che il treno è protetto e che la registrazione è errata oppure sono stati presi i provvedimenti per l'indebito superamento.",
        },
      ]),
  },
  effect: (request) => {
    const { state, train } = request;
    say(request, present(reviewer(state, train), 'an overrun'), ['driver'], reviewed(state, train));
    overrun.set(state, train, undefined);
  },
});

function moveOverrun(state: AreaState, { from, to }: Renaming): void {
  overrun.set(state, to, overrun.get(state, from) ?? overrun.get(state, to));
  overrun.set(state, from, undefined);
}

export const overrunFeature: Feature = {
  commands: [review],
  contributes: [
    renumbered.followedBy(moveOverrun),
    stockPassed.followedBy(moveOverrun),
    signalPassed.followedBy((state, { train, signal, footing }) => {
      if (footing !== 'stop') return;
      earlier.set(state, train, overrun.get(state, train));
      overrun.set(state, train, signal.id);
    }),
    passingDisproved.followedBy((state, { train, signal }) => {
      if (overrun.get(state, train) !== signal.id) return;
      overrun.set(state, train, earlier.get(state, train));
      if (!overrun.get(state, train)) withdrawAlarm(state, train, 'overrun');
    }),
    awaited.answeredBy((state, train) =>
      [reviewer(state, train)].flatMap((post) => (post ? { command: review.type, post } : [])),
    ),
    stationsConcerned.answeredBy((state, train) => [overrunSignal(state, train)?.station ?? []].flat()),
  ],
  trainAlarms: [{ kind: 'overrun', cause: (state, train) => overrun.get(state, train) ?? false }],
  trainControls: { overrun: (state, train) => overrun.get(state, train) ?? 'none' },
};

import { z } from 'zod';
import { present } from '../line/graph';
import { shortText, speed } from '../messages/params';
import type { AuthorisedLoad } from '../protocol/running';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import type { Feature } from '../rules/feature';
import { optional, train, word } from '../rules/params';
import { trainOf, type AreaState } from '../rules/state';
import { daysAfter, instantOf } from '../timetable/wall-clock';
import { centreList } from './list';
import { allNotes, note, notesOf } from './notes';
import { date } from './params';
import { scheduleOf, today } from './plan';
import { removal } from './train-data';

// Exceptional loads (TES): the DCO can only choose among those authorised (All. 2, 3.3).

const LOADS = 'All. 2, 3.3';
const AUTHORISERS = ['roc', 'dci'] as const;

const loads = centreList<AuthorisedLoad & { readonly expires: number }>('loads');

const load = word(
  { en: 'TES number', it: 'numero del TES' },
  z
    .string()
    .regex(/^(?!none$)[A-Za-z0-9][\w./-]{0,31}$/, 'must be 1 to 32 letters, digits, ".", "/", "-" or "_"'),
);

type OnLoad = { readonly load: string };

function authorised({ state, load }: Request<OnLoad>): AuthorisedLoad | undefined {
  return loads.get(state).find(({ id }) => id === load);
}

function carriersOf(state: AreaState, load: string): string[] {
  return allNotes(state).flatMap(([number, notes]) => (notes.load?.id === load ? number : []));
}

const isAuthorised = condition<OnLoad>(
  'load-not-authorised',
  LOADS,
  (request) =>
    !authorised(request) && {
      en: `Exceptional load ${request.load} is not among those authorised to run.`,
      it: `Il TES ${request.load} non è tra quelli autorizzati a circolare.`,
    },
);

const onNoTrain = condition<OnLoad>('load-on-a-train', LOADS, ({ state, load }) =>
  carriersOf(state, load).map((number) => ({
    en: `Train ${number} carries it: the DCO must take it off first.`,
    it: `È in composizione al treno ${number}: il DCO deve prima toglierlo.`,
  })),
);

const notLapsed = condition<{ readonly until: string }>(
  'not-a-period',
  LOADS,
  ({ state, until }) =>
    until < today(state) && {
      en: 'Its last day has already passed.',
      it: "L'ultimo giorno è già trascorso.",
    },
);

const authorise = command({
  type: 'load.authorise',
  title: { en: 'List an authorised exceptional load', it: 'Inserimento di un TES autorizzato' },
  clause: LOADS,
  roles: AUTHORISERS,
  params: {
    load,
    text: shortText({ en: 'description', it: 'descrizione' }),
    until: date({ en: 'last day', it: 'ultimo giorno' }),
    speed: optional(speed),
  },
  requires: [notLapsed],
  effect: ({ state, load: id, text, until, speed: speedKmh }) => {
    loads.drop(state, (each) => each.id === id);
    loads.add(state, {
      id,
      text,
      until,
      speedKmh,
      expires: instantOf(scheduleOf(state), daysAfter(until, 1), '00:00'),
    });
    for (const number of carriersOf(state, id)) note(state, trainOf(number), { load: { id, speedKmh } });
  },
});

const withdraw = command({
  type: 'load.withdraw',
  title: { en: 'Withdraw its authorisation', it: "Revoca dell'autorizzazione al TES" },
  clause: LOADS,
  roles: AUTHORISERS,
  params: { load },
  requires: [isAuthorised, onNoTrain],
  effect: ({ state, load }) => loads.drop(state, ({ id }) => id === load),
});

const assign = command({
  type: 'load.assign',
  title: { en: 'It carries an exceptional load', it: 'TES in composizione' },
  clause: LOADS,
  roles: ['dco'],
  params: { train, load },
  requires: [isAuthorised],
  effect: (request) => {
    const { id, speedKmh } = present(authorised(request), 'an authorised load');
    note(request.state, request.train, { load: { id, speedKmh } });
  },
});

const unassign = removal('load', {
  type: 'load.unassign',
  title: { en: 'It no longer carries the exceptional load', it: 'TES non più in composizione' },
  clause: LOADS,
  roles: ['dco'],
});

export const loadsFeature: Feature = {
  commands: [authorise, withdraw, assign, unassign],
  settleCentre: (state) => loads.expire(state, ({ expires }) => expires),
  centreControls: { loads: (state) => JSON.stringify(loads.get(state)) },
  trainControls: { load: (state, train) => notesOf(state, train).load?.id ?? 'none' },
};

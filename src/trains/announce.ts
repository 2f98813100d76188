import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, optional, quantity, station, trainNumber, type AtLinePoint } from '../rules/params';
import { OPERATORS } from '../stations/operator';
import { isAtBoundary } from './boundary';
import { expectedAt, setExpected, stopExpecting } from './expected';
import { ACQUISITION, numberUnused } from './identify';

const MOST_EXPECTED = 20;

/** An interfaced system has a token of role `field`. Without one, whoever is told by telephone enters it. */
const ANNOUNCERS = [...OPERATORS, 'field'] as const;

type Announcing = AtLinePoint & { readonly train: string; readonly before?: string };

const fromOutside = condition<AtLinePoint>(
  'not-a-way-in',
  ACQUISITION,
  ({ station, linePoint }) =>
    !isAtBoundary(linePoint) && {
      en: `No train enters the area by ${linePoint.name} of ${station.code}.`,
      it: `Dal punto ${linePoint.name} di ${station.code} non entrano treni nell'area.`,
    },
);

function isExpected(parameter: 'train' | 'before'): ReturnType<typeof condition<Announcing>> {
  return condition<Announcing>('train-not-announced', ACQUISITION, (request) => {
    const { state, linePoint, [parameter]: number } = request;
    return (
      number !== undefined &&
      !expectedAt(state, linePoint).some(({ train }) => train === number) && {
        en: `Train ${number} has not been announced at ${linePoint.name}.`,
        it: `Il treno ${number} non è stato annunciato sul punto ${linePoint.name}.`,
      }
    );
  });
}

const hasRoom = condition<Announcing>(
  'too-many-announced',
  ACQUISITION,
  ({ state, linePoint, train }) =>
    expectedAt(state, linePoint).filter((each) => each.train !== train).length >= MOST_EXPECTED && {
      en: `${MOST_EXPECTED} trains are already announced at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} sono già annunciati ${MOST_EXPECTED} treni.`,
    },
);

export const announceTrain = command({
  type: 'train.announce',
  title: { en: 'Announce a train from outside', it: 'Preannuncio di un treno in ingresso' },
  clause: ACQUISITION,
  roles: ANNOUNCERS,
  params: {
    station,
    linePoint,
    train: trainNumber,
    late: optional(quantity({ en: 'minutes late', it: 'minuti di ritardo' }, -120, 1440, 1)),
    before: optional({ ...trainNumber, noun: { en: 'ahead of train', it: 'prima del treno' } }),
  },
  requires: [fromOutside, numberUnused, isExpected('before'), hasRoom],
  effect: ({ state, linePoint, train, late, before }) => {
    const queue = expectedAt(state, linePoint);
    // One that is announced again keeps its place and its delay, unless it is given others.
    const minutesLate = late ?? queue.find((each) => each.train === train)?.minutesLate;
    const index = queue.findIndex((each) => each.train === (before ?? train));
    const ahead = (index < 0 ? queue : queue.slice(0, index)).filter((each) => each.train !== train);
    stopExpecting(state, train);
    const entry = { train, at: state.now, ...(minutesLate !== undefined && { minutesLate }) };
    setExpected(state, linePoint, expectedAt(state, linePoint).toSpliced(ahead.length, 0, entry));
  },
});

export const withdrawAnnouncement = command({
  type: 'train.unannounce',
  title: { en: 'Take back an announcement', it: 'Annullamento del preannuncio' },
  clause: ACQUISITION,
  roles: ANNOUNCERS,
  params: { station, linePoint, train: trainNumber },
  requires: [isExpected('train')],
  effect: ({ state, train }) => stopExpecting(state, train),
});

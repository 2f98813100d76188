import { BRAKE_TYPES, ETCS_TYPES, RANKS, type TrainData } from '../protocol/onboard';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { oneOf, optional, quantity, train, type OnTrain } from '../rules/params';
import { atAStand, trainData } from './feed';

const DATA = 'IEAT 19.2';
/** The conventional length of a train with each type of brake. */
const LONGEST_METRES = { P: 650, G: 1000 };

type Entered = OnTrain &
  Pick<TrainData, 'brake' | 'rank' | 'crew' | 'etcs'> &
  Readonly<Record<'brakedMass' | 'length' | 'maxSpeed' | 'mass', number>>;

function dataOf({ brakedMass, length, brake, maxSpeed, rank, crew, mass, etcs }: Entered): TrainData {
  return {
    brakedMassPercent: brakedMass,
    lengthMetres: length,
    brake,
    maxSpeedKmh: maxSpeed,
    rank,
    crew,
    massTonnes: mass,
    etcs,
  };
}

/** As the command takes them. */
export function formatData(data: TrainData | undefined): string {
  if (!data) return 'none';
  const {
    brakedMassPercent: brakedMass,
    lengthMetres: length,
    maxSpeedKmh: maxSpeed,
    massTonnes: mass,
  } = data;
  const { brake, rank, crew, etcs } = data;
  return Object.entries({ brakedMass, length, brake, maxSpeed, rank, crew, mass, ...(etcs && { etcs }) })
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
}

const withinItsLength = condition<Entered>(
  'too-long-for-brake',
  DATA,
  ({ brake, length }) =>
    length > LONGEST_METRES[brake] && {
      en: `The SSB takes a train with brake ${brake} to be ${LONGEST_METRES[brake]} m at most, not ${length} m.`,
      it: `Con freno ${brake} il SSB considera al più ${LONGEST_METRES[brake]} m, non ${length} m.`,
    },
);

/** A train that enters the area at speed has had its data since its origin, and only repeats them. */
const changedAtAStand = when<Entered>((request) => {
  const known = trainData.get(request.state, request.train);
  return known !== undefined && formatData(known) !== formatData(dataOf(request));
}, atAStand('IEAT 19.1'));

export const enterData = command({
  type: 'ssb.data',
  title: { en: 'Give the train data', it: 'Trasmissione dei dati treno' },
  clause: DATA,
  roles: ['train'],
  params: {
    train,
    brakedMass: quantity({ en: 'braked mass in percent', it: 'percentuale di massa frenata' }, 45, 160, 1),
    length: quantity({ en: 'length in metres', it: 'lunghezza in metri' }, 25, LONGEST_METRES.G, 25),
    brake: oneOf(BRAKE_TYPES, { en: 'type of brake', it: 'tipo di freno' }),
    maxSpeed: quantity({ en: 'top speed in km/h', it: 'velocità massima in km/h' }, 10, 400, 1),
    rank: oneOf(RANKS, { en: 'rank', it: 'rango' }),
    crew: quantity({ en: 'drivers', it: 'agenti di condotta' }, 1, 2, 1),
    mass: quantity({ en: 'mass in tonnes', it: 'massa in tonnellate' }, 20, 2000, 1),
    etcs: optional(oneOf(ETCS_TYPES, { en: 'type of ETCS', it: 'tipo di SSB ETCS' })),
  },
  requires: [withinItsLength, changedAtAStand],
  effect: (request) => trainData.set(request.state, request.train, dataOf(request)),
});

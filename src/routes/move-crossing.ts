import type { Crossing } from '../line/model';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { crossing, station } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { isOccupied } from '../stations/equipment';
import { byItsOperator, dmsWhenDivided, OPERATORS } from '../stations/operator';
import { closeOverTrain, heldClosed, openOverTrain, routesOver } from './crossings';

type OnCrossing = { readonly crossing: Crossing };

const noRouteOverIt = condition<OnCrossing>('crossing-locked', INTERLOCKING, ({ state, crossing }) =>
  routesOver(state, crossing).map(({ route }) => ({
    en: `Level crossing ${crossing.name} is locked closed by route ${route.name}.`,
    it: `Il ${crossing.name} è bloccato in chiusura dall'itinerario ${route.name}.`,
  })),
);

const closedByItsControl = condition<OnCrossing>(
  'crossing-not-held',
  COMMAND_TABLE,
  ({ state, crossing }) =>
    !heldClosed.get(state, crossing) && {
      en: `Level crossing ${crossing.name} has not been closed by its own control.`,
      it: `Il ${crossing.name} non è stato chiuso con la manovra individuale.`,
    },
);

const trainStandsOverIt = condition<OnCrossing>(
  'no-standing-train',
  COMMAND_TABLE,
  ({ state, crossing }) =>
    !crossing.circuits.some((circuit) => circuit.kind === 'track' && isOccupied(state, circuit)) && {
      en: `No train stands on a station track that ${crossing.name} crosses.`,
      it: `Nessun treno sosta su uno stazionamento attraversato dal ${crossing.name}.`,
    },
);

const openedOverTrain = condition<OnCrossing>(
  'crossing-not-released',
  COMMAND_TABLE,
  ({ state, crossing }) =>
    !openOverTrain.get(state, crossing) && {
      en: `Level crossing ${crossing.name} has not been opened with a train standing.`,
      it: `Sul ${crossing.name} non è in atto l'apertura su stazionamento.`,
    },
);

const common = { clause: COMMAND_TABLE, roles: OPERATORS, params: { station, crossing } };
const byWhoMovesIt = [...byItsOperator, dmsWhenDivided];

export const closeCrossing = command({
  ...common,
  type: 'crossing.close',
  title: { en: 'Close the barriers', it: 'Manovra individuale del PL: chiusura' },
  requires: byWhoMovesIt,
  effect: ({ state, crossing }) => heldClosed.set(state, crossing, true),
});

export const openCrossing = command({
  ...common,
  type: 'crossing.open',
  title: { en: 'Let the barriers open', it: 'Manovra individuale del PL: apertura' },
  requires: [...byWhoMovesIt, closedByItsControl, noRouteOverIt],
  effect: ({ state, crossing }) => heldClosed.set(state, crossing, false),
});

export const releaseCrossing = command({
  ...common,
  type: 'crossing.release',
  title: { en: 'Open with a train standing clear of the road', it: 'Apertura PL su stazionamento' },
  requires: [...byWhoMovesIt, trainStandsOverIt, noRouteOverIt],
  effect: ({ state, crossing }) => {
    openOverTrain.set(state, crossing, true);
    closeOverTrain.set(state, crossing, false);
  },
});

export const restoreCrossing = command({
  ...common,
  type: 'crossing.restore',
  title: { en: 'Close again for the standing train', it: "Rimozione dell'apertura PL su stazionamento" },
  requires: [...byWhoMovesIt, openedOverTrain],
  effect: ({ state, crossing }) => {
    openOverTrain.set(state, crossing, false);
    closeOverTrain.set(state, crossing, true);
  },
});

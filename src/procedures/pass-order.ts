import type { Signal } from '../line/model';
import { atAStand } from '../onboard/feed';
import type { Operation } from '../protection/passing';
import type { Text } from '../protocol/text';
import { describeWaits } from '../protocol/waits';
import { command } from '../rules/command';
import { condition, type Condition, type Request } from '../rules/condition';
import { signal, station, train, type OnTrain } from '../rules/params';
import type { AreaState } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { authority, caseAt, isAtClear, obstaclesAt, operationsFor } from './authority';
import { prescribe, sentences, textOf, word, type Saying } from './communications';
import { byItsPost, postAt } from './posts';
import { onItsApproach } from './spots';
import { termsOfPassing } from './terms';
import { atSignalText } from './wording';

const IMPLICIT = ['IEAT 26.5.2', 'IEAT 45.5.1'];

type Ordering = OnTrain & { readonly signal: Signal };

export function operationsText(state: AreaState, operations: readonly Operation[]): Text[] {
  const [first, second] = operations;
  return first ? [word(state, `operations.${second ? 'both' : first}`)] : [];
}

export function wayAllows<P>(signalOf: (request: Request<P>) => Signal | undefined): Condition<P> {
  return condition<P>('way-not-given', IMPLICIT, (request) => {
    const at = signalOf(request);
    const obstacles = at ? obstaclesAt(request.state, at) : [];
    if (!obstacles) {
      return {
        en: 'No route is set from that signal.',
        it: 'Da quel segnale non è in atto alcun itinerario.',
      };
    }
    return describeWaits(obstacles.join(' ')).map(({ en, it }) => ({
      en: `The signal waits for ${en}, and no order stands in for that.`,
      it: `Il segnale attende ${it}, e nessuna prescrizione può supplirvi.`,
    }));
  });
}

const atStop = condition<Ordering>(
  'signal-is-clear',
  IMPLICIT,
  ({ state, signal }) =>
    isAtClear(caseAt(state, signal)) && {
      en: `Signal ${signal.name} is clear.`,
      it: `Il segnale ${signal.name} è a via libera.`,
    },
);

function orderOf({ state, train, signal }: Request<Ordering>): Saying {
  const operations = operationsText(state, operationsFor(state, train, signal, 'stop'));
  const terms = sentences([...operations, ...termsOfPassing(state, signal).sentences]);
  return { formula: 'order.pass', fields: { place: atSignalText(state, signal), terms } };
}

export const orderToPass = command({
  type: 'order.pass',
  title: { en: 'Order it past the signal at stop', it: 'Prescrizione di superamento a via impedita' },
  clause: 'IEAT 26.5.2',
  roles: OPERATORS,
  params: { train, station, signal },
  requires: [
    byItsPost<Ordering>(IMPLICIT, ({ state, signal }) => postAt(state, signal)),
    onItsApproach(IMPLICIT),
    atAStand(IMPLICIT),
    atStop,
    wayAllows<Ordering>(({ signal }) => signal),
  ],
  confirmation: {
    class: 'protected',
    consequence: (request) =>
      sentences([
        textOf(request, orderOf(request)),
        {
          en: 'You attest that you have made sure of the way beyond the signal, as the rules for its failure require.',
          it: 'Si attesta di aver eseguito sul percorso a valle gli accertamenti previsti per il guasto.',
        },
      ]),
  },
  effect: (request) => {
    const { state, train, signal } = request;
    prescribe(request, postAt(state, signal), orderOf(request));
    authority.set(state, train, {
      status: 'implicit',
      signal: signal.id,
      case: caseAt(state, signal),
      ordered: true,
    });
  },
});

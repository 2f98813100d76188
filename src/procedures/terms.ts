import { along } from '../line/geography';
import { circuitBeyond, circuitById, signalAtEnd } from '../line/graph';
import { metresAtKm, signalMetres } from '../line/kilometres';
import type { Circuit, Signal } from '../line/model';
import { stretchHas } from '../protection/equipment';
import { ON_SIGHT_KMH } from '../protection/modes';
import type { Side } from '../protocol/names';
import type { Text } from '../protocol/text';
import { holderOf } from '../routes/settings';
import { signalAhead } from '../routes/signals';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { word } from './communications';
import { circuitHazards, lineHazards, routeHazards } from './hazards';
import type { Restriction } from './restrictions';
import type { Spot } from './spots';
import { nextSignalAfter, nextSignalFrom, signalName } from './way-ahead';
import { signalText } from './wording';

// What a prescription must say about the way to the next signal (IEAT 5.3.1, 5.3.5, 26.8.3).

export interface Terms {
  readonly sentences: readonly Text[];
  readonly restrictions: readonly Restriction[];
}

export function joined(...all: readonly Terms[]): Terms {
  return {
    sentences: all.flatMap((each) => each.sentences),
    restrictions: all.flatMap((each) => each.restrictions),
  };
}

export function saying(...sentences: Text[]): Terms {
  return { sentences, restrictions: [] };
}

export function onSight(state: AreaState, next: Signal | undefined, mayEndWithCode: boolean): Terms {
  return {
    sentences: [
      word(state, 'term.on-sight', { signal: signalText(state, next) }),
      ...(mayEndWithCode ? [word(state, 'term.until-code')] : []),
    ],
    restrictions: [
      {
        cause: 'on-sight',
        kmh: ON_SIGHT_KMH,
        until: signalName(next),
        ...(mayEndWithCode && { endsWithCode: true }),
      },
    ],
  };
}

function isCoded(circuit: Circuit): boolean {
  return circuit.lineTrack !== undefined && stretchHas(circuit.lineTrack.stretch, 'RSC');
}

export function termsOfRestart(state: AreaState, { circuit: id, heading, signal, posts }: Spot): Terms {
  if (signal) return saying(word(state, 'term.obey-signal'));
  const circuit = circuitById(state.line, id);
  if (!circuit.lineTrack || !posts || !heading) {
    const route = holderOf(state, circuit)?.route;
    const hazards = route ? routeHazards(state, route) : circuitHazards(state, circuit, heading);
    return joined(onSight(state, nextSignalFrom(state, circuit, heading), false), saying(...hazards));
  }
  const last = lastInDoubt(state, circuit, heading, metresAtKm(state.line, posts[1]));
  // A signal that may already be behind the train is not named as its next.
  const next = last === circuit ? nextSignalFrom(state, circuit, heading) : undefined;
  const toSignal =
    circuit.lineTrack.stretch.blockKind === 'Bca'
      ? saying(word(state, 'term.to-signal', { signal: signalText(state, next) }))
      : onSight(state, next, isCoded(circuit));
  return joined(toSignal, saying(...lineHazards(state, last, heading, metresAtKm(state.line, posts[0]))));
}

/** The train may be past a block signal that stands between its km posts, unless the section beyond reads free. */
function lastInDoubt(state: AreaState, section: Circuit, heading: Side, secondPostMetres: number): Circuit {
  const signal = signalAtEnd(section, heading);
  const isInDoubt =
    signal?.kind === 'block' &&
    along(heading, secondPostMetres - signalMetres(state.line, signal)) > 0 &&
    !isFree(state, circuitBeyond(signal));
  return isInDoubt ? lastInDoubt(state, circuitBeyond(signal), heading, secondPostMetres) : section;
}

export function termsOfPassing(state: AreaState, signal: Signal): Terms {
  const next = nextSignalAfter(state, signal);
  const route = signal.kind === 'block' ? undefined : signalAhead(state, signal)?.beyond;
  const beyond = circuitBeyond(signal);
  const hazards =
    signal.kind === 'block'
      ? lineHazards(state, beyond, signal.heading, signalMetres(state.line, signal))
      : route
        ? routeHazards(state, route)
        : circuitHazards(state, beyond, signal.heading);
  return joined(onSight(state, next, signal.kind === 'block' && isCoded(beyond)), saying(...hazards));
}

import { along, placeOf } from '../line/geography';
import { approachOf, circuitBeyond, circuitById, signalAtEnd } from '../line/graph';
import { kmAt, metresAtKm, signalMetres } from '../line/kilometres';
import type { Circuit, Crossing, Element, Point, Route, Signal } from '../line/model';
import { stretchHas } from '../protection/equipment';
import { ON_SIGHT_KMH } from '../protection/modes';
import type { Fields } from '../protocol/formulas';
import type { Side } from '../protocol/names';
import type { Text } from '../protocol/text';
import { holderOf } from '../routes/settings';
import { signalAhead } from '../routes/signals';
import type { AreaState } from '../rules/state';
import { isClosed, isFree, isProved } from '../stations/equipment';
import { word } from './communications';
import type { Restriction } from './restrictions';
import { signalText, type Spot } from './spots';
import { nextSignalAfter, nextSignalFrom, signalName } from './way-ahead';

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

function isCoded(circuit: Circuit | undefined): boolean {
  return circuit?.lineTrack !== undefined && stretchHas(circuit.lineTrack.stretch, 'RSC');
}

export function termsOfRestart(state: AreaState, { circuit: id, heading, signal, posts }: Spot): Terms {
  if (signal) return saying(word(state, 'term.obey-signal'));
  const circuit = circuitById(state.line, id);
  const next = nextSignalFrom(state, circuit, heading);
  if (!circuit.lineTrack || !posts || !heading) {
    const route = holderOf(state, circuit)?.route;
    return joined(onSight(state, next, false), route ? hazardsOf(state, route) : hazardsOn(state, circuit));
  }
  const toSignal =
    circuit.lineTrack.stretch.blockKind === 'Bca'
      ? saying(word(state, 'term.to-signal', { signal: signalText(state, next) }))
      : onSight(state, next, isCoded(circuit));
  const [first, second] = [metresAtKm(state.line, posts[0]), metresAtKm(state.line, posts[1])];
  return joined(toSignal, lineHazards(state, lastInDoubt(state, circuit, heading, second), heading, first));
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
        ? hazardsOf(state, route)
        : hazardsOn(state, beyond);
  return joined(onSight(state, next, signal.kind === 'block' && isCoded(approachOf(signal))), hazards);
}

/** Every crossing and siding of one line track, from a point up to the end of a section, in the order met. */
function lineHazards(state: AreaState, last: Circuit, heading: Side, fromMetres: number): Terms {
  const { line } = state;
  const sections = last.lineTrack?.sections ?? [];
  const upToLast =
    heading === 'B' ? sections.slice(0, sections.indexOf(last) + 1) : sections.slice(sections.indexOf(last));
  const found = (last.lineTrack?.stretch.equipment ?? [])
    .filter(
      ({ kind, sections: on }) => kind !== 'rockfall' && on.some((section) => upToLast.includes(section)),
    )
    .map((element) => ({ ...element, ahead: along(heading, metresAtKm(line, element.km) - fromMetres) }))
    .filter(({ ahead }) => ahead >= 0)
    .sort((one, other) => one.ahead - other.ahead);
  return saying(
    ...found.map(({ kind, name, km }) =>
      word(state, kind === 'crossing' ? 'term.crossing' : 'term.points', { name, km: km.toFixed(3) }),
    ),
  );
}

/** Within a PdS the centre sees the equipment, so only what is not proved is named. */
function hazardsOf(state: AreaState, { points, crossings, exit, destination, signal }: Route): Terms {
  const inStation = stationHazards(
    state,
    points.filter((setting) => !isProved(state, setting)).map(({ point }) => point),
    crossings.filter((crossing) => !isClosed(state, crossing)),
  );
  return exit
    ? joined(inStation, lineHazards(state, destination, signal.heading, signalMetres(state.line, signal)))
    : inStation;
}

/** No route says which way the train will go, so everything on the circuit is named. */
function hazardsOn(state: AreaState, circuit: Circuit): Terms {
  const { points, crossings } = circuit.station;
  const isOn = ({ circuits }: Point | Crossing): boolean => circuits.includes(circuit);
  return stationHazards(state, [...points.values()].filter(isOn), [...crossings.values()].filter(isOn));
}

function stationHazards(state: AreaState, points: readonly Point[], crossings: readonly Crossing[]): Terms {
  const { line } = state;
  const fieldsOf = ({ name, station }: Element, metres = 0): Fields => ({
    name,
    km: kmAt(line, placeOf(line, station.code).metres + metres).toFixed(3),
  });
  return saying(
    ...points.map((point) => word(state, 'term.points', fieldsOf(point, point.nodes[0]?.metres))),
    ...crossings.map((crossing) => word(state, 'term.crossing', fieldsOf(crossing, crossing.metres))),
  );
}

import { blockAt, closed, departuresTo, isClosedAt, isForDepartures } from '../block/block';
import { consentToInversion, requestAt, requestInversion } from '../block/inversion';
import { spanFrom } from '../block/span';
import type { Block, LinePoint, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { Held } from '../protocol/held';
import { opposite, type Side } from '../protocol/names';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { operatorOf } from '../stations/regime';
import { metresAt } from '../timetable/journey';
import { trainOn, UNIDENTIFIED } from '../trains/describer';
import { allowsCrossing, ownTracks } from './choices';
import { AUTO_ROUTING, mayInvert } from './feature';
import { arrangementAt } from './plan';
import { propose, type Proposal } from './proposal';
import type { Sighting } from './roster';
import { held, type Situation } from './situation';

// Past a closure both directions share one line. A train is let on to it only with its way secured to a place where
// it bars nobody, so two trains never come to wait for each other.

/** The single line from one place where trains can cross to the next. */
interface Sector {
  /** One for each block: a post without tracks or crossovers does not end it. */
  readonly exits: readonly LinePoint[];
  readonly end?: Station;
}

/** Whose turn it is on each single line, in one round of route setting. The first to ask has it. */
export class Turns {
  /** The heading of the trains that are on each block or bound for it, and of the first that is waiting for it. */
  private readonly running = new Map<Block, Side>();
  private readonly waiting = new Map<Block, Side>();

  constructor(private readonly situation: Situation) {
    const { state } = situation;
    if (closed.all(state).size === 0) return;
    // What an unworked place has set by itself follows the block, and claims nothing.
    for (const station of [...state.line.stations.values()].filter((each) => operatorOf(state, each)))
      for (const exit of station.linePoints.values())
        if (isShared(state, exit) && isInUse(state, exit)) claim(this.running, sectorFrom(state, exit));
  }

  /** A real DM who asks for the single line, or for his own back, has the next turn. */
  answerDms(actorAt: (station: Station) => Actor | undefined): Proposal[] {
    const { state, now } = this.situation;
    return [...state.line.stations.values()].flatMap((station) => {
      if (operatorOf(state, station) !== 'dm' || actorAt(station)) return [];
      return [...station.linePoints.values()].flatMap((exit) => {
        const isDue = blockAt(exit).normalHeading === exit.side || isShared(state, exit);
        const linePoint =
          isDue && requestAt(state, exit) === 'sent' ? spanFrom(state, exit).farEnd : undefined;
        if (
          !linePoint ||
          actorAt(linePoint.station) !== AUTO_ROUTING ||
          !mayInvert(state, blockAt(exit), now)
        )
          return [];
        const sector = sectorFrom(state, exit);
        if (sector.exits.some((each) => each !== exit && this.running.get(blockAt(each)) === linePoint.side))
          return [];
        if (willComeFree(state, exit)) claim(this.waiting, sector);
        return propose(state, AUTO_ROUTING, consentToInversion, { station: linePoint.station, linePoint });
      });
    });
  }

  /** Takes the turn, or says why the train cannot have it yet. */
  take(train: Sighting, exit: LinePoint, keepsToPlan: boolean): Held | undefined {
    const { state } = this.situation;
    const { station, side } = exit;
    if (!isShared(state, exit)) return undefined;
    const sector = sectorFrom(state, exit);
    const { meets } = arrangementAt(state, station, train.journey.number);
    if (keepsToPlan && meets !== undefined && this.isStillToPass(meets, exit))
      return held('meeting', station, meets);
    if (sector.end && !this.hasBerth(train, sector.end)) return held('no-berth', station, sector.end.code);
    const isAgainst = (claims: Map<Block, Side>): boolean =>
      sector.exits.some((each) => (claims.get(blockAt(each)) ?? side) !== side);
    // A train that is already in the sector is on its way out of it.
    const isInside =
      !allowsCrossing(station) && endsOf(station, opposite(side)).some((end) => isClosedAt(state, end));
    if (!isInside && isAgainst(this.waiting)) return held('line-taken', station);
    // Waiting for a line that will not come free must not stop the trains that it is turned for.
    if (sector.exits.every((each) => willComeFree(state, each))) claim(this.waiting, sector);
    return isAgainst(this.running) ? held('line-taken', station) : undefined;
  }

  private isStillToPass(number: string, { station, side }: LinePoint): boolean {
    const { state, trains } = this.situation;
    return trains.some(
      ({ journey, metres }) =>
        journey.number === number &&
        journey.heading !== side &&
        metres < metresAt(state.line, journey.heading, station.code),
    );
  }

  /** Where the line beyond is single too, the trains ahead may stand until the opposing ones have come by. */
  private hasBerth({ journey: { heading }, metres }: Sighting, end: Station): boolean {
    const { state, trains } = this.situation;
    if (!endsOf(end, heading).some((onward) => isClosedAt(state, onward))) return true;
    const there = metresAt(state.line, heading, end.code);
    const coming = trains.filter(
      (other) =>
        other.journey.heading === heading &&
        metres < other.metres &&
        other.metres <= there &&
        other.front.kind !== 'track',
    );
    return coming.length < ownTracks(end, heading).filter((track) => isFree(state, track)).length;
  }
}

/** The next step towards having the blocks of a departure turned for it. Undefined once they are. */
export function inversionFor(
  { state, now }: Situation,
  departure: LinePoint,
  actorAt: (station: Station) => Actor | undefined,
): { proposals: Proposal[]; held: Held } | undefined {
  const exits = isShared(state, departure) ? sectorFrom(state, departure).exits : [departure];
  const exit = exits.find((each) => !isForDepartures(state, each));
  if (!exit) return undefined;
  const { farEnd, circuits } = spanFrom(state, exit);
  if (!circuits.every((circuit) => isFree(state, circuit)))
    return { proposals: [], held: held('line-taken', departure.station) };
  const isAsked = requestAt(state, exit) === 'sent';
  const linePoint = isAsked ? farEnd : exit;
  const actor = linePoint && mayInvert(state, blockAt(exit), now) ? actorAt(linePoint.station) : undefined;
  // A DM, even a simulated one, gives the consent in his own time.
  const proposals =
    linePoint && actor && (!isAsked || actor === AUTO_ROUTING)
      ? propose(state, actor, isAsked ? consentToInversion : requestInversion, {
          station: linePoint.station,
          linePoint,
        })
      : [];
  return { proposals, held: held('inversion', departure.station) };
}

function claim(claims: Map<Block, Side>, { exits }: Sector): void {
  for (const exit of exits) claims.set(blockAt(exit), exit.side);
}

function endsOf({ linePoints }: Station, side: Side): LinePoint[] {
  return [...linePoints.values()].filter((end) => end.side === side && !end.branch);
}

function isShared(state: AreaState, exit: LinePoint): boolean {
  return (
    !exit.branch &&
    !isClosedAt(state, exit) &&
    endsOf(exit.station, exit.side).some((end) => isClosedAt(state, end))
  );
}

function sectorFrom(state: AreaState, exit: LinePoint): Sector {
  const end = spanFrom(state, exit).farEnd?.station;
  if (!end || allowsCrossing(end)) return { exits: [exit], end };
  const onward = endsOf(end, exit.side).find((each) => isShared(state, each));
  const rest = onward && sectorFrom(state, onward);
  return { exits: [exit, ...(rest?.exits ?? [])], end: rest?.end };
}

/** Whether trains are using a single line that ends at a PdS, on one side of it. */
export function isSingleLineInUse(state: AreaState, station: Station, side: Side): boolean {
  return endsOf(station, side).some((end) => {
    const { farEnd } = spanFrom(state, end);
    return isShared(state, end) && [end, farEnd].some((each) => each && isInUse(state, each));
  });
}

function isInUse(state: AreaState, exit: LinePoint): boolean {
  return (
    isForDepartures(state, exit) &&
    (departuresTo(state, exit).length > 0 ||
      spanFrom(state, exit).circuits.some((circuit) => !isFree(state, circuit)))
  );
}

function willComeFree(state: AreaState, exit: LinePoint): boolean {
  return spanFrom(state, exit).circuits.every(
    (circuit) => isFree(state, circuit) || (trainOn(state, circuit) ?? UNIDENTIFIED) !== UNIDENTIFIED,
  );
}

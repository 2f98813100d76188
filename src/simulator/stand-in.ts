import type { Area } from '../area/area';
import { consentToInversion, requestAt } from '../block/inversion';
import { propose, type Proposal } from '../dispatch/proposal';
import type { Element, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { awaitsConfirmation } from '../regimes/divided-routes';
import { requestedRoutes } from '../regimes/route-requests';
import { movePoint } from '../routes/move-point';
import { releaseRoute } from '../routes/release';
import { setRoute } from '../routes/set-route';
import { setRoutes } from '../routes/settings';
import type { AreaState } from '../rules/state';
import { orderedPosition } from '../stations/equipment';
import { isDivided, isLocal } from '../stations/regime';
import { Answerer } from './stand-in-answers';
import { confirmations } from './stand-in-messages';

export const SIMULATED_DM: Actor = { id: 'simulated-dm', name: 'simulated DM', role: 'dm' };

/** Long enough for the DCO to see the request standing, and to take it back. */
const ANSWER_MS = 10_000;

/** Plays the DM of a staffed PdS while nobody else does. The route setter gives its routes. */
export class StandIn {
  private askedSince = new Map<Element, number>();
  private answerer?: Answerer;

  constructor(private readonly hasRealDm: (station: Station) => boolean = () => false) {}

  readonly actorAt = (station: Station): Actor | undefined =>
    this.hasRealDm(station) ? undefined : SIMULATED_DM;

  /** Its answers to drivers' calls and to messages. The DCO's are a person's to give. */
  answers(area: Area, now: number): Proposal[] {
    this.answerer ??= new Answerer((post) => {
      const station = post.startsWith('dm:') ? area.line.stations.get(post.slice('dm:'.length)) : undefined;
      return station && this.actorAt(station);
    });
    return [...this.answerer.proposals(area, now), ...confirmations(area.state, this.actorAt, now)];
  }

  /** Its answers to what the DCO has asked, and in J-DL its keeping the ambits apart (3.2.3). */
  proposals(state: AreaState, now: number): Proposal[] {
    const staffed = [...state.line.stations.values()].filter(
      (station) => (isLocal(state, station) || isDivided(state, station)) && this.actorAt(station),
    );
    const asked = staffed.flatMap((station) => questionsAt(state, station));
    this.askedSince = new Map(asked.map(({ about }) => [about, this.askedSince.get(about) ?? now]));
    const answers = asked
      .filter(({ about }) => now - (this.askedSince.get(about) ?? now) >= ANSWER_MS)
      .flatMap(({ answer }) => answer);
    return [
      ...answers,
      ...staffed.flatMap((station) => [...boundariesToClose(state, station), ...releases(state, station)]),
    ];
  }
}

function questionsAt(state: AreaState, station: Station): { about: Element; answer: Proposal[] }[] {
  const inversions = [...station.linePoints.values()].filter((end) => requestAt(state, end) === 'received');
  const unconfirmed = setRoutes(state, station)
    .map(({ route }) => route)
    .filter((route) => awaitsConfirmation(state, route));
  return [
    ...inversions.map((linePoint) => ({
      about: linePoint,
      answer: propose(state, SIMULATED_DM, consentToInversion, { station, linePoint }),
    })),
    ...[...requestedRoutes(state, station), ...unconfirmed].map((route) => ({
      about: route,
      answer: propose(state, SIMULATED_DM, setRoute, { station, route }),
    })),
  ];
}

/** A departure that it has taken back stays locked for the train that stands before it. */
function releases(state: AreaState, station: Station): Proposal[] {
  return setRoutes(state, station).flatMap(({ route: { exit }, destroyed, releaseAt }) =>
    exit && destroyed && releaseAt === undefined
      ? propose(state, SIMULATED_DM, releaseRoute, { station, linePoint: exit })
      : [],
  );
}

function boundariesToClose(state: AreaState, station: Station): Proposal[] {
  if (!isDivided(state, station)) return [];
  return station.ambitBoundary
    .filter(({ point, position }) => orderedPosition(state, point) !== position)
    .flatMap((setting) => propose(state, SIMULATED_DM, movePoint, { station, ...setting }));
}

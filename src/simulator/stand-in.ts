import { consentToInversion, requestAt } from '../block/inversion';
import { propose, type Proposal } from '../dispatch/proposal';
import type { LinePoint, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { AreaState } from '../rules/state';
import { operatorOf } from '../stations/regime';

export const SIMULATED_DM: Actor = { id: 'simulated-dm', name: 'simulated DM', role: 'dm' };

/** Long enough for the DCO to see the request standing, and to take it back. */
const ANSWER_MS = 10_000;

/** Plays the DM of a staffed PdS while nobody else does. The route setter gives its routes. */
export class StandIn {
  private requestsSeen = new Map<LinePoint, number>();

  constructor(private readonly hasRealDm: (station: Station) => boolean = () => false) {}

  readonly actorAt = (station: Station): Actor | undefined =>
    this.hasRealDm(station) ? undefined : SIMULATED_DM;

  /** Its answers to requests to invert the block. */
  proposals(state: AreaState, now: number): Proposal[] {
    const asked = [...state.line.stations.values()]
      .filter((station) => operatorOf(state, station) === 'dm' && this.actorAt(station))
      .flatMap(({ linePoints }) => [...linePoints.values()])
      .filter((linePoint) => requestAt(state, linePoint) === 'received');
    this.requestsSeen = new Map(
      asked.map((linePoint) => [linePoint, this.requestsSeen.get(linePoint) ?? now]),
    );
    return [...this.requestsSeen]
      .filter(([, since]) => now - since >= ANSWER_MS)
      .flatMap(([linePoint]) =>
        propose(state, SIMULATED_DM, consentToInversion, { station: linePoint.station, linePoint }),
      );
  }
}

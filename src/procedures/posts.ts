import { approachOf } from '../line/graph';
import type { Circuit, Signal, Station } from '../line/model';
import { frontOf } from '../onboard/whereabouts';
import { coversStation, type Actor } from '../protocol/actor';
import type { Post } from '../protocol/onboard';
import type { Text } from '../protocol/text';
import { condition, type Citation, type Condition, type Request } from '../rules/condition';
import type { OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { isLocal } from '../stations/regime';

// Whom a driver deals with: the DM within a staffed PdS and at its signals, and the DCO anywhere else (IEAT 26.8.1).

export function postOf(state: AreaState, station: Station): Post {
  return isLocal(state, station) ? `dm:${station.code}` : 'dco';
}

export function postOn(state: AreaState, circuit: Circuit): Post {
  return circuit.kind === 'section' ? 'dco' : postOf(state, circuit.station);
}

export function postAt(state: AreaState, signal: Signal): Post {
  return signal.kind === 'block' ? postOn(state, approachOf(signal)) : postOf(state, signal.station);
}

/** For a train that is running: a gate also deals with those that come to it from outside the area. */
export function postFor(state: AreaState, train: Train): Post {
  const front = frontOf(state, train);
  if (!front) return 'dco';
  const ends = front.lineTrack?.ends;
  return ends && !(ends.A && ends.B) ? postOf(state, front.station) : postOn(state, front);
}

export function holds(actor: Actor, post: Post): boolean {
  return post.startsWith('dm:')
    ? actor.role === 'dm' && coversStation(actor, post.slice('dm:'.length))
    : actor.role === post;
}

/** Of a DM or the DCO. The Italian has no article, which joins the preposition before it. */
export function postName(post: Post): Text {
  const code = post.split(':')[1];
  return code ? { en: `the DM of ${code}`, it: `DM di ${code}` } : { en: 'the DCO', it: 'DCO' };
}

/** Met while there is nothing to answer, which another condition says. */
export function byItsPost<P extends OnTrain>(
  citation: NoInfer<Citation<P>>,
  whose: (request: Request<P>) => Post | undefined,
): Condition<P> {
  return condition<P>('not-your-call', citation, (request) => {
    const post = whose(request);
    if (post === undefined || holds(request.actor, post)) return false;
    const [{ number }, { en, it }] = [request.train, postName(post)];
    return {
      en: `Train ${number} is for ${en} to deal with.`,
      it: `Il treno ${number} è di competenza del ${it}.`,
    };
  });
}

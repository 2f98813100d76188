import { UNIDENTIFIED } from '../line/trains';
import { rulingOut } from '../offers/never';
import type { CommandEntry, Offer, Params, Scene } from '../offers/scene';
import {
  parseHoldRequests,
  UNDETERMINED,
  type ArrivalRow,
  type DepartureRow,
  type HoldRequest,
  type Side,
} from '../protocol';
import type { StationControls } from '../state/control-store';
import { holdAt, ROW_TITLES } from './words';

// Which commands of the Lista Treni go where. Whether this is the moment for one is the server's to say.

type CommandsAt = (station: string) => readonly CommandEntry[];

/** The most that `list.order` takes. */
const MAX_BOUND = 50;

function offerAmong(commands: readonly CommandEntry[], type: string, params: Params): Offer[] {
  const entry = commands.find((each) => each.type === type);
  return entry ? [{ entry, title: ROW_TITLES[type] ?? entry.title, params, open: [] }] : [];
}

/** Empty unless it is this operator's to give at this post. */
export function offerAt(scene: Scene, type: string, given: Params = {}): Offer[] {
  const params = { station: scene.station.code, ...given };
  if (given.train === UNIDENTIFIED) return [];
  return offerAmong(scene.commands, type, params).filter(
    ({ entry }) => rulingOut(entry, params, scene).length === 0,
  );
}

export function sideOffers(scene: Scene, side: Side, rows: readonly DepartureRow[]): Offer[] {
  const { controls } = scene;
  const trains = rows
    .slice(0, MAX_BOUND)
    .map(({ number }) => number)
    .join();
  const isSuspended = controls.read('auto-consent', side) === 'suspended';
  const hasConsents = scene.line.layout.stretches.some(
    ({ from, to }) => from && to && (side === 'A' ? to : from) === scene.station.code,
  );
  return [
    ...(rows.length > 1 ? offerAt(scene, 'list.order', { side, trains }) : []),
    ...(controls.read('bound-order', side) === 'none' ? [] : offerAt(scene, 'list.release', { side })),
    ...(isSuspended ? offerAt(scene, 'consents.resume', { side }) : []),
    ...(!isSuspended && hasConsents ? offerAt(scene, 'consents.suspend', { side }) : []),
  ];
}

/**
 * The trains to bind so that a row and the next change places: those two, those already bound, and those above
 * that are not yet in the post's order, which they would otherwise jump. The rest stay the planner's.
 */
export function swapped(rows: readonly DepartureRow[], upper: number, listed: readonly string[]): string[] {
  const pair = rows.slice(upper, upper + 2).reverse();
  return [
    ...rows.slice(0, upper).filter(({ bound, number }) => bound || !listed.includes(number)),
    ...pair,
    ...rows.slice(upper + 2).filter(({ bound }) => bound),
  ].map(({ number }) => number);
}

export function consentOffers(scene: Scene, { consent, linePoint }: DepartureRow): Offer[] {
  if (consent === 'none' || linePoint === null) return [];
  return offerAt(scene, consent === 'requested' ? 'departure.consent' : 'departure.withdraw', { linePoint });
}

export function withdrawal(scene: Scene, { number, request }: ArrivalRow): Offer[] {
  return request && request.state !== 'withdrawn' ? offerAt(scene, 'hold.withdraw', { train: number }) : [];
}

export function trackRelease(scene: Scene, { number, trackBound }: ArrivalRow): Offer[] {
  return trackBound ? offerAt(scene, 'list.release-track', { train: number }) : [];
}

/** The DCO clears only what a DM has left behind. */
export function delayClearing(
  scene: Scene,
  { number, detentions }: DepartureRow,
  isStaffed: boolean,
): Offer[] {
  const isNotified = detentions.some(({ cause }) => cause === 'dm-delay');
  return isNotified && (scene.role === 'dm' || !isStaffed)
    ? offerAt(scene, 'list.clear-delay', { train: number })
    : [];
}

export function answersTo(
  post: string,
  { train, state, minutes, heldAt }: HoldRequest,
  commandsAt: CommandsAt,
): Offer[] {
  const atHold = (type: string, more?: Params): Offer[] =>
    heldAt === undefined ? [] : offerAmong(commandsAt(heldAt), type, { station: heldAt, train, ...more });
  if (state !== 'open') return atHold('train.release');
  return [
    ...atHold('train.hold', minutes === UNDETERMINED ? {} : { minutes: String(minutes) }).map((offer) => ({
      ...offer,
      title: holdAt(heldAt ?? ''),
    })),
    ...offerAmong(commandsAt(post), 'hold.decline', { station: post, train }),
  ];
}

/** A post's requests that wait for this operator. */
export function toAnswer(
  post: string,
  controls: StationControls,
  commandsAt: CommandsAt,
): { request: HoldRequest; offers: Offer[] }[] {
  return parseHoldRequests(controls.values['hold-requests'])
    .filter(({ state }) => state === 'open' || state === 'withdrawn')
    .map((request) => ({ request, offers: answersTo(post, request, commandsAt) }))
    .filter(({ offers }) => offers.length > 0);
}

/** With every value to be typed, for a train that the list does not have. */
export function typedOffers(scene: Scene): Offer[] {
  return ['list.order', 'list.track', 'train.hold', 'hold.request', 'list.delay']
    .flatMap((type) => offerAt(scene, type))
    .map((offer) => ({ ...offer, title: offer.entry.title, open: offer.entry.params.slice(1) }));
}

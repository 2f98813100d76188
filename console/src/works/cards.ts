// What the phone says of each key and device, and what it offers. The rules are in Disp. 52/2001 All. 1, 6 and 7.
import { stateText } from '../language/states';
import { elementText } from '../language/terms';
import { joined } from '../language/text';
import { WORDS } from '../language/words';
import type { Offer, Scene } from '../offers/scene';
import type { Actor, Text } from '../protocol';
import { StationControls } from '../state/control-store';
import { heldOf, keyActions, keyNames, TI } from '../station/keys';
import type { LampColour, LampState } from '../station/lamp-state';
import { readyOffer } from '../station/offers';
import { KEYS } from '../station/words';
import { ACTIONS, ADVICE, STATES, WORKS } from './words';

export interface Verdict {
  /** Only `yours` says that something protects whoever holds the phone. */
  tone: 'rest' | 'due' | 'yours' | 'anothers' | 'danger' | 'unknown';
  state: Text;
  advice?: Text;
}

export interface Card extends Verdict {
  /** As `Custody` has it: `key 2`. */
  id: string;
  title: Text;
  detail?: Text;
  /** Where its key is, if it has one. */
  lock?: string;
  lamps: { name: Text; state: LampState; colour?: LampColour }[];
  offers: Offer[];
  /** Those that are seldom wanted, folded away. */
  rare?: Offer[];
  releasableUntilMs?: number;
}

export const UNKNOWN: Verdict = { tone: 'unknown', state: STATES.unknown };

/** The same PdS with nothing known of it, so that no card can go on saying what was last heard. */
export function blinded(scene: Scene): Scene {
  const values = Object.keys(scene.controls.values).map((key) => [key, 'unknown'] as const);
  return { ...scene, controls: new StationControls(Object.fromEntries(values)) };
}

/** Cards that vouch for nothing. Their commands go by what was last heard, so that a key in hand can still be returned. */
export function unvouched(cardsOf: (scene: Scene) => Card[], heard: Scene): Card[] {
  const blind = cardsOf(blinded(heard));
  return cardsOf(heard).flatMap(({ id, offers, rare }) =>
    blind.filter((card) => card.id === id).map((card) => ({ ...card, offers, rare })),
  );
}

export function whoWorks({ controls }: Scene): string {
  return ['SPT', 'SP', 'SPI', 'EDCO'].includes(controls.read('regime')) ? 'DM' : 'DCO';
}

/** Named for what it says now: in sunlight a dark lamp beside "key free" would be misread. */
function keyLamp(lock: string, isLit: boolean): Card['lamps'] {
  if (lock !== 'in') return [];
  return [isLit ? { name: STATES.keyFree, state: 'steady' } : { name: STATES.keyLocked, state: 'dark' }];
}

function keyVerdict(scene: Scene, actor: Actor, key: string): Verdict {
  const { controls } = scene;
  const held = heldOf(controls, actor, 'key', key);
  const isOffered = controls.read('key-offered', key) === 'on';
  if (controls.read('key', key) === 'unknown') return UNKNOWN;
  if (held && !held.isMine) {
    const advice = (isOffered ? ADVICE.offeredBy : ADVICE.keyWith)(held.holder);
    return { tone: 'anothers', state: STATES.anothers, advice };
  }
  if (held && isOffered) return { tone: 'due', state: STATES.withYou, advice: ADVICE.offered };
  if (key === TI) {
    if (held) return { tone: 'yours', state: STATES.withYou, advice: ADVICE.tiYours };
    return { tone: 'rest', state: STATES.inLock, advice: ADVICE.tiIn };
  }
  // A zone is granted only with TI out too, whoever has it (6.2.2.1, 6.2.2.3).
  if (held && controls.read('key', TI) !== 'out')
    return { tone: 'due', state: STATES.withoutTi, advice: ADVICE.takeTi };
  if (held) return { tone: 'yours', state: STATES.zoneYours, advice: ADVICE.keepKey };
  if (controls.read('zone', key) === 'excluded')
    return { tone: 'due', state: STATES.excluded, advice: ADVICE.takeKey };
  const isFree = controls.read('key-lamp', key) === 'on';
  return {
    tone: 'rest',
    state: STATES.zoneInService,
    advice: isFree ? ADVICE.agree(whoWorks(scene)) : undefined,
  };
}

function extentOf({ station }: Scene, key: string): Text | undefined {
  const zone = station.zones.find(({ name }) => name === key);
  if (!zone) return undefined;
  const tracks = station.tracks.filter(({ name }) => zone.circuits.includes(name));
  const points = zone.points.length > 0 ? [WORKS.points(zone.points.join(', '))] : [];
  return joined([...tracks.map(({ name }) => WORKS.track(name)), ...points], ', ');
}

export function keyCards(scene: Scene, actor: Actor): Card[] {
  const { controls } = scene;
  return keyNames(scene).map((key) => ({
    id: `key ${key}`,
    title: key === TI ? WORDS.key(TI) : KEYS.zone(key),
    detail: extentOf(scene, key),
    lock: controls.read('key', key),
    lamps: keyLamp(controls.read('key', key), controls.read('key-lamp', key) === 'on'),
    offers: keyActions(scene, actor, key),
    ...keyVerdict(scene, actor, key),
  }));
}

function pointVerdict({ controls }: Scene, actor: Actor, point: string): Verdict {
  const held = heldOf(controls, actor, 'point-key', point);
  if (held?.isMine) return { tone: 'yours', state: STATES.withYou };
  if (held) return { tone: 'anothers', state: STATES.anothers, advice: ADVICE.keyWith(held.holder) };
  const key = controls.read('point-key', point);
  if (key === 'free') return { tone: 'due', state: STATES.inLock };
  return key === 'locked' ? { tone: 'rest', state: STATES.inLock } : UNKNOWN;
}

/** Those that have a hand key, the sidings of the next stretch among them. */
export function pointCards(scene: Scene, actor: Actor): Card[] {
  const { station, controls } = scene;
  return controls.all('point-key').flatMap(([point, key]): Card[] => {
    const offer = (type: string, title?: Text, given = {}): Offer[] =>
      readyOffer(scene, type, { point, ...given }, title);
    const take = offer('point-key.take', ACTIONS.take);
    if (take.length === 0) return [];
    const isMine = heldOf(controls, actor, 'point-key', point)?.isMine;
    const lock = key === 'locked' || key === 'free' ? 'in' : key;
    const throws = (['normal', 'reverse'] as const).flatMap((position) =>
      offer('point.throw', ACTIONS[position], { position }),
    );
    return [
      {
        id: `point-key ${point}`,
        title: elementText({ kind: 'point', station: station.code, name: point }),
        detail: stateText('point', controls.read('point', point)),
        lock,
        lamps: keyLamp(lock, key === 'free'),
        offers: isMine ? [...throws, ...offer('point-key.return', ACTIONS.return)] : take,
        rare: key === 'locked' ? offer('point-key.break-seal') : [],
        ...pointVerdict(scene, actor, point),
      },
    ];
  });
}

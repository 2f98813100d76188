// The handles of the banco (Disp. 52/2001 All. 1, 2.2.3.2, 3.2.1), as the controls say that they stand.
import { text } from '../language/text';
import type { Offer, Scene } from '../offers/scene';
import type { StationLayout, Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import type { LampState } from './lamp-state';
import { readyOffer } from './offers';
import { STATION } from './words';

export interface LeverPosition {
  label: Text;
  lamps: { name: string; state: LampState }[];
  /** The DCO has consented to the regime that it leads to. */
  isConsented?: boolean;
  /** What turning the lever here commands. */
  offer?: Offer;
}

export interface Lever {
  name: string;
  /** From left to right. */
  positions: LeverPosition[];
  /** Undefined while it is not known. */
  standsAt?: number;
}

export function isPermanent(regime: string): boolean {
  return regime.includes('/');
}

/** The regimes that the levers select, from the DCO's end to EDCO. */
export function regimeRow({ regimes }: StationLayout): string[] {
  return regimes.filter((regime) => !isPermanent(regime));
}

/** TP/J is set within J, and TP/EDCO within EDCO. */
export function baseOf(regime: string): string {
  return regime.split('/').at(-1) ?? regime;
}

/** A regime is in force only while its lamp is steady (3.2.1). */
function lampOf(name: string, controls: StationControls): LeverPosition['lamps'][number] {
  const regime = controls.read('regime');
  if (regime === 'unknown') return { name, state: 'unknown' };
  if (regime === name) return { name, state: 'steady' };
  return { name, state: controls.read('regime-next') === name ? 'flashing' : 'dark' };
}

/** One lever lies between each regime of the row and the next. */
function regimeLevers(scene: Scene): Lever[] {
  const { station, controls } = scene;
  const row = regimeRow(station);
  const next = controls.read('regime-next');
  const reached = row.indexOf(baseOf(row.includes(next) ? next : controls.read('regime')));
  return row.slice(1).map((right, index): Lever => {
    const left = row[index] ?? '';
    const standsAt = reached < 0 ? undefined : Number(reached > index);
    const position = (regime: string, place: number): LeverPosition => ({
      label: text(regime),
      // The lever before this one has that lamp.
      lamps: place === 0 && index > 0 ? [] : [lampOf(regime, controls)],
      isConsented:
        controls.read('regime-consent') === regime &&
        (place === 0 ? reached === index + 1 : reached >= 0 && reached <= index),
      offer: readyOffer(scene, 'regime.select', { regime })[0],
    });
    const name = index === 0 && right !== 'EDCO' ? `${left}/${right === 'SPT' ? 'SP' : right}` : right;
    return { name, standsAt, positions: [position(left, 0), position(right, 1)] };
  });
}

/** Left sets it, upright puts the letters out, and right removes it (3.1.4). */
function permanentLever(scene: Scene): Lever[] {
  const { station, controls } = scene;
  const regimes = station.regimes.filter(isPermanent);
  const [name] = regimes[0]?.split('/') ?? [];
  if (name === undefined) return [];
  const regime = controls.read('regime');
  const isUpright = controls.read('letters') === 'off';
  const isSet = [regime, controls.read('regime-next')].some(isPermanent);
  const turn = (type: string): Offer | undefined => readyOffer(scene, `permanent-route.${type}`)[0];
  const positions = [
    {
      label: text(name),
      lamps: regimes.map((each) => lampOf(each, controls)),
      offer: turn(isUpright ? 'letters-on' : 'set'),
    },
    { label: STATION.upright, lamps: [], offer: turn('letters-off') },
    { label: STATION.normal, lamps: [], offer: turn('remove') },
  ];
  return [{ name, positions, standsAt: regime === 'unknown' ? undefined : isSet ? Number(isUpright) : 2 }];
}

function handOperationLever(scene: Scene): Lever {
  const standsAt = ['off', 'on'].indexOf(scene.controls.read('hand-operation'));
  const state = (['dark', 'steady'] as const)[standsAt] ?? 'unknown';
  const turn = (type: string): Offer | undefined => readyOffer(scene, `hand-operation.${type}`)[0];
  return {
    name: 'MD',
    standsAt: standsAt < 0 ? undefined : standsAt,
    positions: [
      { label: STATION.normal, lamps: [], offer: turn('revoke') },
      { label: text('MD'), lamps: [{ name: 'MD', state }], offer: turn('grant') },
    ],
  };
}

export function leversOf(scene: Scene): Lever[] {
  if (scene.station.control === 'unconnected') return [];
  return [...regimeLevers(scene), ...permanentLever(scene), handOperationLever(scene)];
}

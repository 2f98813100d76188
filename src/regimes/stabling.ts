import type { Circuit, Stabling } from '../line/model';
import { isClaimedOtherwise } from '../routes/claims';
import { lockPoints } from '../routes/hold-points';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { station, track } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isProved } from '../stations/equipment';
import { byItsOperator, OPERATORS } from '../stations/operator';

const STABLING = ['3.1.1.7', '3.2.4'];

const independent = slot<Stabling, boolean>('stabling-confirmed', false);

type OnTrack = { readonly track: Circuit };

function stablingOf({ station, name }: Circuit): Stabling | undefined {
  return station.stabling.get(name);
}

function mark(state: AreaState, track: Circuit, isConfirmed: boolean): void {
  const stabling = stablingOf(track);
  if (stabling) independent.set(state, stabling, isConfirmed);
}

const equipped = condition<OnTrack>(
  'not-a-stabling-track',
  STABLING,
  ({ track }) =>
    !stablingOf(track) && {
      en: `Track ${track.name} cannot be made independent for stabling.`,
      it: `Il binario ${track.name} non è attrezzato per lo stazionamento di rotabili.`,
    },
);

const isolated = condition<OnTrack>('track-not-independent', STABLING, ({ state, track }) =>
  (stablingOf(track)?.isolation ?? [])
    .filter((setting) => !isProved(state, setting) || isClaimedOtherwise(state, setting))
    .map(({ point }) => ({
      en: `Point ${point.name} is not detected lying away from track ${track.name}, or a route needs it otherwise.`,
      it: `Il deviatoio ${point.name} non ha il controllo di indipendenza del binario ${track.name}, o un itinerario lo richiede diversamente.`,
    })),
);

const confirmedBefore = condition<OnTrack>('stabling-not-confirmed', STABLING, ({ state, track }) => {
  const stabling = stablingOf(track);
  return (
    !(stabling && independent.get(state, stabling)) && {
      en: `The independence of track ${track.name} has not been confirmed.`,
      it: `L'indipendenza del binario ${track.name} non è stata confermata.`,
    }
  );
});

const common = { clause: '3.1.1.7', roles: OPERATORS, params: { station, track } };

const confirmStabling = command({
  ...common,
  type: 'stabling.confirm',
  title: { en: 'Confirm its independence for stabling', it: 'Conferma indipendenza per sosta' },
  requires: [...byItsOperator, equipped, isolated],
  effect: ({ state, track }) => mark(state, track, true),
});

const removeStabling = command({
  ...common,
  type: 'stabling.remove',
  title: { en: 'Remove the confirmation', it: 'Rimozione della conferma di indipendenza' },
  requires: [...byItsOperator, confirmedBefore],
  effect: ({ state, track }) => mark(state, track, false),
});

const isolatingPoints = lockPoints('stabling-lock', STABLING, (state, point) => {
  for (const stabling of point.station.stabling.values()) {
    const held = stabling.isolation.find((setting) => setting.point === point);
    if (!held || !independent.get(state, stabling)) continue;
    return {
      position: held.position,
      en: `Point ${point.name} is locked to keep track ${stabling.name} independent for stabling.`,
      it: `Il deviatoio ${point.name} è bloccato per l'indipendenza del binario di sosta ${stabling.name}.`,
    };
  }
  return undefined;
});

function statusOf(state: AreaState, stabling: Stabling): 'none' | 'confirmed' | 'unproved' {
  if (!independent.get(state, stabling)) return 'none';
  return stabling.isolation.every((setting) => isProved(state, setting)) ? 'confirmed' : 'unproved';
}

/** Vehicles may be left on a telecontrolled track once its points are locked away from it. */
export const stablingFeature: Feature = {
  commands: [confirmStabling, removeStabling],
  contributes: [isolatingPoints],
  controls: ({ stabling }) => forEach(stabling.values(), 'stabling', statusOf),
};

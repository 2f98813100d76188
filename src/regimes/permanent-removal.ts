import { firstSection, isForDepartures } from '../block/block';
import type { Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { station, type AtStation } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { timer } from '../rules/timer';
import { isFree } from '../stations/equipment';
import { connected, OPERATORS } from '../stations/operator';
import { hasPermanentRoute, isRemote, isUnattended, PERMANENT_ROUTE, regimeOf } from '../stations/regime';
import { stopForming } from './forming';
import { coveredBranches } from './layouts';
import { byDcoInJOrDmInEdco } from './permanent-conditions';

const DEFERRAL_MINUTES = 5;

/** The DM's lever stands upright. */
export const lettersOff = slot<Station, boolean>('letters-off', false);
export const deferredRemoval = timer<Station>('permanent-route-removal-at');

/** What is in force goes with the regime that it belongs to. */
export function enterRegime(state: AreaState, station: Station, regime: Regime): void {
  regimeOf.set(state, station, regime);
  stopForming(state, station);
  lettersOff.set(state, station, false);
  deferredRemoval.stop(state, station);
}

/** On a running line, or on the approach to any home signal whose route sets itself. */
function mayHoldATrain(state: AreaState, station: Station): boolean {
  const { runningLines } = station;
  const approaches = [
    ...runningLines.flatMap(({ ends }) => [ends.A, ends.B]),
    ...coveredBranches(station, regimeOf.get(state, station)).flatMap(({ arrival }) => arrival.entry ?? []),
  ]
    .filter((end) => !isForDepartures(state, end))
    .map(firstSection);
  return [...runningLines.flatMap(({ circuits }) => circuits), ...approaches].some(
    (circuit) => !isFree(state, circuit),
  );
}

const inForce = condition<AtStation>(
  'no-permanent-route',
  PERMANENT_ROUTE,
  ({ state, station }) =>
    !hasPermanentRoute(state, station) &&
    station.control !== 'unconnected' && {
      en: `No permanent route is in force at ${station.code}.`,
      it: `A ${station.code} non è in atto il tracciato permanente.`,
    },
);

export const lettersPutOutFirst = condition<AtStation>(
  'letters-lit',
  '3.2.1',
  ({ state, actor, station }) =>
    actor.role === 'dm' &&
    isUnattended(state, station) &&
    !lettersOff.get(state, station) && {
      en: 'The letters must be put out first, with the lever upright, and any train must have seen them go out.',
      it: 'Occorre prima spegnere le lettere, con la leva verticale, e accertare che i treni presenti ne abbiano preso norma.',
    },
);

export const removePermanentRoute = command({
  type: 'permanent-route.remove',
  title: { en: 'Remove the permanent route', it: 'Rimozione del tracciato permanente' },
  clause: '3.1.1.4',
  roles: OPERATORS,
  params: { station },
  requires: [...byDcoInJOrDmInEdco, inForce, lettersPutOutFirst],
  confirmation: {
    class: 'protected',
    consequence: ({ state, station }) =>
      isRemote(state, station) && mayHoldATrain(state, station)
        ? {
            en: `A train may be in or near ${station.name}, so it will return to J in ${DEFERRAL_MINUTES} minutes. You attest that every such train has been told to wait for your word.`,
            it: `Un treno può trovarsi a ${station.name} o in approccio: il ritorno in J avverrà fra ${DEFERRAL_MINUTES} minuti. Si attesta che ogni treno è stato vincolato al nulla osta del DCO.`,
          }
        : {
            en: `The points of ${station.name} will be unlocked at once. You attest that no train is relying on the letters.`,
            it: `I deviatoi di ${station.name} si sbloccheranno subito. Si attesta che nessun treno fa affidamento sulle lettere luminose.`,
          },
  },
  effect: ({ state, station }) => {
    if (!isRemote(state, station)) enterRegime(state, station, 'EDCO');
    else if (!mayHoldATrain(state, station)) enterRegime(state, station, 'J');
    else if (!deferredRemoval.isRunning(state, station)) {
      deferredRemoval.start(state, station, DEFERRAL_MINUTES * 60_000);
    }
  },
});

const lever = {
  clause: '3.2.1',
  roles: ['dm'],
  params: { station },
  requires: [connected, inForce],
} as const;

export const putLettersOut = command({
  ...lever,
  type: 'permanent-route.letters-off',
  title: { en: 'Put the letters out', it: 'Spegnimento delle lettere luminose' },
  effect: ({ state, station }) => lettersOff.set(state, station, true),
});

export const relightLetters = command({
  ...lever,
  type: 'permanent-route.letters-on',
  title: { en: 'Let the letters light again', it: 'Riaccensione delle lettere luminose' },
  effect: ({ state, station }) => lettersOff.set(state, station, false),
});

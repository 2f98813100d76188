import type { Route, Shoe } from '../line/model';
import type { Wait } from '../protocol/waits';
import { setRoutes } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import type { Feature } from '../rules/feature';
import { shoe, station } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isFree, isShoeProved, linked, orderShoe, shoeStatus } from '../stations/equipment';
import { connected, dmNotUnattended, dmNotUnderRemoteControl } from '../stations/operator';
import { isLocal, isRemote } from '../stations/regime';
import { selectRegime, toEnterJ } from './changes';

/** Time for one to move, before its position is an alarm. */
const MOVING_MS = 15_000;

/** One that a route runs over must be open. One on its flank counts only under remote control (3.1.1.3, 3.1.2). */
function shoeWaits(state: AreaState, { shoes, station }: Route): Wait[] {
  return shoes
    .filter(
      (setting) => (setting.position === 'open' || isRemote(state, station)) && !isShoeProved(state, setting),
    )
    .map(({ shoe }): Wait => `shoe:${shoe.name}`);
}

function canClose(state: AreaState, shoe: Shoe): boolean {
  const isRunOver = setRoutes(state, shoe.station).some(({ route }) =>
    route.shoes.some((setting) => setting.shoe === shoe && setting.position === 'open'),
  );
  // Vehicles stand on its track as a matter of course: it is the circuit beyond it that tells of one astride it.
  const isClearOfVehicles = Object.values(shoe.node.towards)
    .flat()
    .every(({ circuit }) => circuit === shoe.track || isFree(state, circuit));
  const status = shoeStatus(state, shoe);
  return !isRunOver && status !== 'unknown' && (status === 'closed' || isClearOfVehicles);
}

const shoesCanClose = toEnterJ('shoe-not-closed', ({ state, station }) =>
  [...station.shoes.values()]
    .filter((each) => !canClose(state, each))
    .map(({ name }) => ({
      en: `Derailer ${name} is not detected, is locked open by a route, or may have a vehicle over it.`,
      it: `La scarpa fermacarri ${name} è senza controllo, è bloccata aperta da un itinerario o può essere impegnata da un rotabile.`,
    })),
);

/** Nothing closes one but the return to J (3.2.6). */
const openShoe = command({
  type: 'shoe.open',
  title: { en: 'Open the derailer', it: 'Apertura della scarpa fermacarri' },
  clause: '3.2.6',
  roles: ['dm'],
  params: { station, shoe },
  requires: [connected, dmNotUnderRemoteControl, dmNotUnattended],
  effect: ({ state, shoe }) => orderShoe(state, { shoe, position: 'open' }),
});

/** Scarpe fermacarri: closed under remote control, and open while a DM works the PdS. */
export const shoesFeature: Feature = {
  commands: [openShoe],
  contributes: [signalWaits.answeredBy(shoeWaits), selectRegime.restrainedBy(shoesCanClose)],
  alarms: (station) =>
    [...station.shoes.values()].map((each) => ({
      kind: 'shoe',
      element: each.name,
      isActive: (state) => {
        if (!linked.get(state, station)) return undefined;
        const status = shoeStatus(state, each);
        return isRemote(state, station) ? status !== 'closed' : isLocal(state, station) && status !== 'open';
      },
      delayMs: (state) => (shoeStatus(state, each) === 'moving' ? MOVING_MS : 0),
    })),
};

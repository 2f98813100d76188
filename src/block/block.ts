import type { Block, LinePoint, Route } from '../line/model';
import type { Side } from '../protocol/names';
import type { Wait } from '../protocol/waits';
import { setRoutes, type SetRoute } from '../routes/settings';
import { condition, type Condition } from '../rules/condition';
import { slot, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';

/** The heading of the trains that a block is oriented for. */
export const orientation = slot<Block, Side>('orientation', ({ normalHeading }) => normalHeading);
/** Fuori servizio. */
export const closed = slot<Block, boolean>('closed', false);

export type AtLinePoint = { readonly linePoint: LinePoint };

export function blockAt({ lineTrack }: LinePoint): Block {
  return lineTrack.block;
}

export function isForDepartures(state: AreaState, linePoint: LinePoint): boolean {
  return orientation.get(state, blockAt(linePoint)) === linePoint.side;
}

/** What the line asks of a signal that leads on to it. */
export function lineWaits(state: AreaState, { exit, destination }: Route): Wait[] {
  if (!exit) return [];
  const waits: Wait[] = [];
  if (!isForDepartures(state, exit)) waits.push(`orientation:${exit.name}`);
  if (closed.get(state, blockAt(exit))) waits.push(`closure:${exit.name}`);
  if (!isFree(state, destination)) waits.push(`section:${exit.name}`);
  return waits;
}

export function lineFree(clause: string): Condition<AtLinePoint> {
  return condition('line-not-free', clause, ({ state, linePoint }) =>
    blockAt(linePoint)
      .circuits.filter((circuit) => !isFree(state, circuit))
      .map(({ station, name }) => ({
        en: `Track circuit ${name} of ${station.code} is not known to be free.`,
        it: `Il cdb ${name} di ${station.code} non risulta libero.`,
      })),
  );
}

export function departuresTo(state: AreaState, linePoint: LinePoint): SetRoute[] {
  return setRoutes(state, linePoint.station).filter(({ route }) => route.exit === linePoint);
}

export function noDeparture(clause: string): Condition<AtLinePoint> {
  return condition('departure-set', clause, ({ state, linePoint }) =>
    departuresTo(state, linePoint).map(({ route }) => ({
      en: `Route ${route.name} is set towards that line.`,
      it: `L'itinerario ${route.name} è in atto verso quel binario di linea.`,
    })),
  );
}

export function inService(clause: string): Condition<AtLinePoint> {
  return condition(
    'line-closed',
    clause,
    ({ state, linePoint }) =>
      closed.get(state, blockAt(linePoint)) && {
        en: `The line at ${linePoint.name} is out of service.`,
        it: `Il binario di linea del punto ${linePoint.name} è fuori servizio.`,
      },
  );
}

import { runningLineAt } from '../line/graph';
import type { Block, Circuit, LinePoint } from '../line/model';
import { condition, type Citation, type Condition } from '../rules/condition';
import type { AtLinePoint } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isClear } from '../stations/equipment';
import { isUnattended } from '../stations/regime';
import { blockAt, departuresTo, isClosedAt } from './block';

/** What is inverted or put out of service from a line point: its block, and on through unattended posts (3.1.4). */
export interface Span {
  readonly blocks: Block[];
  /** Those of the blocks, and of the running lines between them. */
  readonly circuits: Circuit[];
  /** Every line point along it, beginning with the one that it is seen from. */
  readonly linePoints: LinePoint[];
  /** Where someone works its other end. Absent when it leaves the area. */
  readonly farEnd?: LinePoint;
}

export function spanFrom(state: AreaState, linePoint: LinePoint): Span {
  const block = blockAt(linePoint);
  const farEnd = block.ends[linePoint.side];
  const through = farEnd && isUnattended(state, farEnd.station) ? runningLineAt(farEnd) : undefined;
  const rest = through ? spanFrom(state, through.ends[linePoint.side]) : undefined;
  return {
    blocks: [block, ...(rest?.blocks ?? [])],
    circuits: [...block.circuits, ...(through?.circuits ?? []), ...(rest?.circuits ?? [])],
    linePoints: [linePoint, ...(farEnd ? [farEnd] : []), ...(rest?.linePoints ?? [])],
    farEnd: rest ? rest.farEnd : farEnd,
  };
}

export function lineFree(citation: Citation<AtLinePoint>): Condition<AtLinePoint> {
  return condition<AtLinePoint>('line-not-free', citation, ({ state, linePoint }) =>
    spanFrom(state, linePoint)
      .circuits.filter((circuit) => !isClear(state, circuit))
      .map(({ station, name }) => ({
        en: `Track circuit ${name} of ${station.code} is not known to be free.`,
        it: `Il cdb ${name} di ${station.code} non risulta libero.`,
      })),
  );
}

export function noDeparture(citation: Citation<AtLinePoint>): Condition<AtLinePoint> {
  return condition<AtLinePoint>('departure-set', citation, ({ state, linePoint }) =>
    departuresTo(state, linePoint).map(({ route }) => ({
      en: `Route ${route.name} is set towards that line.`,
      it: `L'itinerario ${route.name} è in atto verso quel binario di linea.`,
    })),
  );
}

export const FUORI_SERVIZIO = '2.2.3.4';

export const inService = condition<AtLinePoint>(
  'line-closed',
  FUORI_SERVIZIO,
  ({ state, linePoint }) =>
    isClosedAt(state, linePoint) && {
      en: `The line at ${linePoint.name} is out of service.`,
      it: `Il binario di linea del punto ${linePoint.name} è fuori servizio.`,
    },
);

export function outOfService(citation: Citation<AtLinePoint>): Condition<AtLinePoint> {
  return condition<AtLinePoint>(
    'line-in-service',
    citation,
    ({ state, linePoint }) =>
      !isClosedAt(state, linePoint) && {
        en: `The line at ${linePoint.name} is in service.`,
        it: `Il binario di linea del punto ${linePoint.name} è in servizio.`,
      },
  );
}

import type { Tenure } from '../centre/opening';
import { inForce, kindOf, movesEquipment } from '../centre/rest';
import { pick, stationOf } from '../protocol/controls';
import type { Obstacle, Safety } from '../protocol/lines';
import type { FieldKind } from '../protocol/names';
import { pending } from '../rules/pending';
import { carriedOver } from '../rules/state';
import { describeObstacles, describePending } from './obstacle-words';

type Durable = Pick<Tenure, 'area' | 'recorded'>;

/** Working out what is in force builds the area anew, and a preview asks again and again. */
const lastWorkedOut = new WeakMap<Durable, { seq: number; obstacles: Obstacle[] }>();

/** Whether an area could start afresh, or stop being served, without anything in force being forgotten. */
export function safetyOf(tenure: Durable, field: FieldKind, now: number): Safety {
  const waiting = [...pending.all(tenure.area.state).values()].filter(({ expires }) => now <= expires);
  const obstacles = [...standingIn(tenure, field), ...waiting.map(({ wire }) => describePending(wire))];
  const unread = [...tenure.area.line.stations.keys()].filter(
    (code) => tenure.recorded.control(`${code}/link`) !== 'up',
  );
  return { safe: obstacles.length === 0, obstacles, unread };
}

function standingIn(tenure: Durable, field: FieldKind): Obstacle[] {
  const { area, recorded } = tenure;
  const known = lastWorkedOut.get(tenure);
  if (known?.seq === recorded.head.seq) return known.obstacles;

  const { controls, inner } = recorded.snapshot();
  // A simulated yard is built anew, so none of its points would move.
  const remembered = pick(
    inForce(area.line, recorded, carriedOver(inner, true)),
    (key) => field === 'external' || !movesEquipment(key),
  );
  // What is remembered leaves out the field's readings. A circuit with a train is named by the train.
  const occupied = pick(
    controls,
    (key) =>
      kindOf(key) === 'circuit' &&
      controls[key] === 'occupied' &&
      !(key.replace('/circuit/', '/train/') in remembered),
  );
  const order = new Map([...area.line.stations.keys()].map((code, index) => [code, index]));
  const along = (key: string): number => order.get(stationOf(key)) ?? -1;
  const obstacles = describeObstacles(
    Object.entries({ ...remembered, ...occupied }).sort(([one], [other]) => along(one) - along(other)),
  );
  lastWorkedOut.set(tenure, { seq: recorded.head.seq, obstacles });
  return obstacles;
}

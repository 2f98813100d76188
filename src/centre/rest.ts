import { isDeepStrictEqual } from 'node:util';
import { Area } from '../area/area';
import type { Line } from '../line/model';
import { pick, stationOf, type Controls } from '../protocol/controls';
import { InputError } from '../protocol/input-error';
import { TRAIN_PREFIX } from '../protocol/onboard';
import { VOICE_RECORDINGS } from '../protocol/voice';
import type { RecordedState } from '../recorder/recorded-state';
import type { Inner } from '../rules/state';

/** The kinds of control that nobody relies on, or that only repeat another. */
const PASSING = [
  'alarm',
  'heating',
  'lighting',
  'regime-consent',
  'locking',
  'waiting',
  'key-lamp',
  'departures',
  'handed-over',
  VOICE_RECORDINGS,
];
/** The kinds of output that would move something. */
const OUTPUTS = ['point', 'crossing', 'shoe'];
const MAX_NAMED = 10;

const lastRest = new WeakMap<Line, { kept: Inner; controls: Controls }>();

/** Starting afresh must not make a real railway forget what is in force, or move a point unchecked. */
export function requireRest(line: Line, recorded: RecordedState, kept: Inner): void {
  const named = Object.entries(inForce(line, recorded, kept))
    .map(([key, value]) => `${key} is ${value}`)
    .sort();
  if (named.length === 0) return;
  throw new InputError(
    `Area ${line.area} commands real equipment and is not at rest, so neither its line nor its field can change: ` +
      `${named.slice(0, MAX_NAMED).join(', ')}. Serve the old line with --field external until these are cleared.`,
  );
}

/**
 * The controls, and the orders to the field, that starting afresh with only `kept` would change. It lists what
 * does not count, so that whatever a later feature adds is an obstacle until someone decides otherwise.
 */
export function inForce(line: Line, recorded: RecordedState, kept: Inner): Controls {
  const atRest = restOf(line, kept);
  const now = standing(new Area(line, recorded.snapshot()));
  return pick(now, (key) => now[key] !== atRest[key] && !isPause(key, now[key]));
}

export function movesEquipment(key: string): boolean {
  return OUTPUTS.includes(kindOf(key));
}

export function kindOf(key: string): string {
  return key.split('/')[1] ?? '';
}

function restOf(line: Line, kept: Inner): Controls {
  const known = lastRest.get(line);
  if (known && isDeepStrictEqual(known.kept, kept)) return known.controls;
  const controls = standing(new Area(line, { controls: {}, inner: kept }));
  lastRest.set(line, { kept, controls });
  return controls;
}

/** A train that is still there shows in the describer, and the keys of those that have gone stay for ever. */
function standing(area: Area): Controls {
  area.step({ type: 'area.start' }, 0);
  return {
    ...pick(
      Object.fromEntries(area.controls),
      (key) => stationOf(key) !== TRAIN_PREFIX && !PASSING.includes(kindOf(key)),
    ),
    ...pick(Object.fromEntries(area.outputs), movesEquipment),
  };
}

/** It follows every destruction of a route, and ends by itself. */
function isPause(key: string, value: string | undefined): boolean {
  return kindOf(key) === 'auto-routing' && value === 'paused';
}

import type { Route, Signal, Station } from '../../line/model';
import type { Control } from './control';
import type { Case, Given, Invariant } from './invariant';
import type { Scene } from './scene';
import { walk, type Way } from './way';

/** A signal that tells a train to go: at clear, or by its avanzamento or avvio. */
export interface Authority {
  readonly signal: Signal;
  readonly light: 'clear' | 'steady' | 'flashing';
  /** The aspect or the degraded light, and what it reads when it gives no authority. */
  readonly control: Control;
  readonly dark: string;
  readonly way: Way;
  /** The route that holds the first circuit of its way. */
  readonly route?: Route;
}

type Seen = { readonly moment: number; readonly authorities: readonly Authority[] };
const known = new WeakMap<Scene, Map<Station, Seen>>();
/** No point lies ahead of a block signal, so its way is walked once. */
const blockWays = new WeakMap<Signal, Way>();

/** Tz is left out: it vouches for nothing (5.1.3.1). */
export function authoritiesAt(scene: Scene, station: Station): readonly Authority[] {
  const atStations = known.get(scene) ?? new Map<Station, Seen>();
  known.set(scene, atStations);
  const last = atStations.get(station);
  if (last?.moment === scene.moment) return last.authorities;
  const authorities: Authority[] = [];
  for (const signal of station.signals.values()) {
    const authority = authorityOf(scene, signal);
    if (authority) authorities.push(authority);
  }
  atStations.set(station, { moment: scene.moment, authorities });
  return authorities;
}

export function isOverridden(scene: Scene, signal: Signal): boolean {
  const { linePoint } = signal.node;
  return linePoint?.signal === signal && scene.value('manual-locking', linePoint) === 'override';
}

/** An invariant about every authority that `applies`. */
export function ofAuthorities(
  applies: (authority: Authority, scene: Scene) => unknown,
  check: (scene: Scene, authority: Authority, it: Case) => void,
): Invariant['atStation'] {
  return (scene: Scene, station: Station, given: Given) => {
    for (const authority of authoritiesAt(scene, station)) {
      if (applies(authority, scene)) check(scene, authority, given.shown(authority.control, authority.dark));
    }
  };
}

function authorityOf(scene: Scene, signal: Signal): Authority | undefined {
  const aspect = scene.control('aspect', signal);
  if (aspect.value !== 'red') return along(scene, signal, 'clear', aspect, 'red');
  if (signal.kind === 'block') return undefined;
  const degraded = scene.control('degraded', signal);
  if (degraded.value === 'flashing') return along(scene, signal, 'flashing', degraded, 'off');
  if (degraded.value === 'off' || isOverridden(scene, signal)) return undefined;
  return along(scene, signal, 'steady', degraded, 'off');
}

function along(
  scene: Scene,
  signal: Signal,
  light: Authority['light'],
  control: Control,
  dark: string,
): Authority {
  let way = blockWays.get(signal) ?? walk(scene, signal, true);
  if (signal.kind === 'block') blockWays.set(signal, way);
  const [first] = way.circuits;
  const route = first && signal.station.routes.get(scene.value('locking', first));
  // Under a flashing light the points may lie anyhow, and the crew goes by its routing order (5.2.1.2.3).
  if (light === 'flashing' && route) way = orderedWay(route, signal);
  return { signal, light, control, dark, way, route };
}

function orderedWay(
  { segments, circuits, points, exit, destination, innerSignals }: Route,
  signal: Signal,
): Way {
  const index = innerSignals.findIndex((inner) => inner.signal === signal);
  const [from, to] = [innerSignals[index]?.protects ?? 0, innerSignals[index + 1]?.protects];
  const leaves = exit && to === undefined ? { exit, section: destination } : {};
  return { segments, circuits: circuits.slice(from, to), settings: points, ...leaves };
}

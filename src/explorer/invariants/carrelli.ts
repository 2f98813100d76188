import { overlap } from '../../line/conflicts';
import type { LinePoint, Signal } from '../../line/model';
import { authoritiesAt } from './authority';
import type { Invariant } from './invariant';
import { OUT_OF_SERVICE, PATH_STABILISED, PERMANENT, REMOTE, UNATTENDED } from './terms';
import { needsPoints, stabilisedWays, type Way } from './way';
import { lockingKeyOf } from './zones';

function standsOn({ node }: Signal, { segments }: Way): boolean {
  return segments.some(
    ({ ends, circuit }) => circuit.kind === 'throat' && (ends.A === node || ends.B === node),
  );
}

/** A branch under a DU, or a spola, has no fuori servizio (4.2.2.5). */
function canBeClosed({ branch }: LinePoint): boolean {
  return !branch || branch.worked === 'ctc';
}

const frontC: Invariant = {
  name: 'front-c',
  clause: '7.1.5',
  says: 'A front C is lit only on a stabilised path with detected points and an excluded track.',
  atStation: (scene, station, given) => {
    for (const signal of station.signals.values()) {
      const light = scene.find('c-light', signal);
      if (light?.value !== 'on') continue;
      const it = given.shown(light, 'off');
      const way = [...stabilisedWays(scene).values()].find((each) => standsOn(signal, each));
      if (!way) return it.fails('no path is stabilised past it');
      needsPoints(scene, it, way.settings);
      for (const circuit of way.circuits) {
        if (circuit.kind === 'track' && circuit.zone) {
          it.needs(scene.control('zone', circuit.zone), 'excluded', 'stabilised');
        }
      }
    }
  },
};

const pathStabilised: Invariant = {
  name: 'path-stabilised-and-released',
  clause: '7.1.5',
  says: 'A path is stabilised between a closed line and an excluded track, with MD off and TI in, and released by consent.',
  onChange: (scene, given) => {
    const ways = stabilisedWays(scene);
    for (const [path, end] of scene.changed('carrello', ({ linePoints }) => linePoints)) {
      const [was, is] = [PATH_STABILISED.includes(path.before), ways.has(end)];
      if (was === is) continue;
      const it = given.change(path);
      const regime = scene.value('regime', end.station);
      if (was) {
        if (!UNATTENDED.includes(regime)) it.needed(path, 'releasable');
        continue;
      }
      if (canBeClosed(end)) it.needed(scene.control('line', end), ...OUT_OF_SERVICE);
      for (const { kind, zone } of ways.get(end)?.circuits ?? []) {
        if (kind === 'track' && zone) it.needed(scene.control('zone', zone), 'excluded', 'stabilised');
      }
      it.needed(scene.control('hand-operation', end.station), 'off');
      // Under TP/J the running line's own key is enough.
      if (REMOTE.includes(regime) && PERMANENT.includes(regime)) continue;
      it.needed(scene.control('key', lockingKeyOf(end.station)), 'in');
    }
  },
};

const keptClear: Invariant = {
  name: 'no-signal-across-a-path',
  clause: '7.1.5',
  says: 'No signal lets a train on to a circuit of a stabilised path.',
  atStation: (scene, station, given) => {
    for (const [end, path] of stabilisedWays(scene)) {
      if (end.station !== station) continue;
      const it = given.shown(scene.control('carrello', end), 'none', 'commanded');
      for (const { way, control, dark } of authoritiesAt(scene, station)) {
        if (overlap(way.circuits, path.circuits)) it.needs(control, dark);
      }
    }
  },
};

const rearC: Invariant = {
  name: 'rear-c',
  clause: '7.1.5',
  says: 'A rear C is lit only on a home signal whose line is out of service and stabilised.',
  atStation: (scene, { signals }, given) => {
    for (const signal of signals.values()) {
      const light = scene.find('c-light-rear', signal);
      if (light?.value !== 'on') continue;
      const it = given.shown(light, 'off');
      const end = signal.node.linePoint ?? it.fails('it is no home signal');
      it.needs(scene.control('line', end), 'stabilised');
    }
  },
};

export const CARRELLO_INVARIANTS = [pathStabilised, frontC, keptClear, rearC];

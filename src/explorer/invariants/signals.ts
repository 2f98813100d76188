import { overlap } from '../../line/conflicts';
import { SIDES } from '../../protocol/names';
import { authoritiesAt, ofAuthorities, type Authority } from './authority';
import type { Invariant } from './invariant';
import { REMOTE } from './terms';
import { needsPoints } from './way';

const inStation = ({ signal }: Authority): boolean => signal.kind !== 'block';
/** Only a flashing light does without the points (5.1.3.2). */
const onProvedPoints = (authority: Authority): boolean =>
  inStation(authority) && authority.light !== 'flashing';

const noConflict: Invariant = {
  name: 'no-conflicting-signals',
  clause: '1',
  says: 'No two signals of a PdS lead on to the same circuit.',
  atStation: ofAuthorities(inStation, (scene, { signal, way }, it) => {
    for (const other of authoritiesAt(scene, signal.station)) {
      if (other.signal !== signal && overlap(way.circuits, other.way.circuits))
        it.needs(other.control, other.dark);
    }
  }),
};

const noShunting: Invariant = {
  name: 'no-signal-across-shunting',
  clause: '1',
  says: 'No signal lets a train on to a circuit of a shunting route.',
  atStation: ofAuthorities(
    (authority, scene) =>
      inStation(authority) && scene.value('shunting', authority.signal.station) !== 'none',
    (scene, { signal: { station }, way }, it) => {
      const shunting = scene.control('shunting', station);
      for (const shunt of shunting.value.split(' ').flatMap((name) => station.routes.get(name) ?? [])) {
        if (overlap(way.circuits, [shunt.approach, ...shunt.circuits])) it.needs(shunting, 'none');
      }
    },
  ),
};

const locked: Invariant = {
  name: 'way-locked',
  clause: '1',
  says: "One locked route, the signal's own, holds every circuit that the points lead to.",
  atStation: ofAuthorities(inStation, (scene, { signal, way, route }, it) => {
    if (!route) return it.fails('no route holds its way');
    const isInner = route.innerSignals.some((inner) => inner.signal === signal);
    if (route.signal !== signal && !isInner) it.fails(`its way is held by ${route.name}`);
    it.needs(scene.control('route', route), 'locked', ...(isInner ? ['occupied'] : []));
    for (const circuit of way.circuits) it.needs(scene.control('locking', circuit), route.name);
  }),
};

const detected: Invariant = {
  name: 'way-detected',
  clause: '1',
  says: 'The points beyond a clear signal or a steady light are detected with their keys in, and its derailers open.',
  atStation: ofAuthorities(onProvedPoints, (scene, { signal, way }, it) => {
    needsPoints(scene, it, way.settings);
    for (const { point } of way.settings) {
      if (point.drive === 'hand') it.needs(scene.control('hand-lock', point), 'locked');
    }
    for (const { ends } of way.segments) {
      const { shoe } = ends[signal.heading === 'A' ? 'B' : 'A'];
      if (shoe) it.needs(scene.control('shoe', shoe), 'open');
    }
    it.needs(scene.control('hand-operation', signal.station), 'off');
  }),
};

const free: Invariant = {
  name: 'way-free',
  clause: '1',
  says: 'The circuits beyond a clear signal are free.',
  atStation: ofAuthorities(
    (authority) => inStation(authority) && authority.light === 'clear',
    (scene, { way, route }, it) => {
      for (const circuit of [...way.circuits, ...(route?.exitZone?.circuits ?? [])]) {
        it.needs(scene.control('circuit', circuit), 'free');
      }
    },
  ),
};

const guarded: Invariant = {
  name: 'flank-and-exit-zone',
  clause: '1',
  says: 'Its flank points and those of its exit zone are in position, and under remote control its derailers closed.',
  atStation: ofAuthorities(onProvedPoints, (scene, { signal, way, route }, it) => {
    for (const { circuit, flank } of route?.sections ?? []) {
      if (way.circuits.includes(circuit)) needsPoints(scene, it, flank);
    }
    needsPoints(scene, it, route?.exitZone?.points ?? []);
    if (!REMOTE.includes(scene.value('regime', signal.station))) return;
    for (const { shoe, position } of route?.shoes ?? []) it.needs(scene.control('shoe', shoe), position);
  }),
};

const crossingsClosed: Invariant = {
  name: 'crossings-closed',
  clause: '1',
  says: 'Every crossing beyond a signal that lets a train go is closed, on the line too.',
  atStation: (scene, station, given) => {
    for (const { way, control, dark } of authoritiesAt(scene, station)) {
      for (const crossing of station.crossings.values()) {
        if (!overlap(crossing.circuits, way.circuits)) continue;
        given.shown(control, dark).needs(scene.control('crossing', crossing), 'closed');
      }
      for (const crossing of way.section?.lineEquipment.crossings ?? []) {
        given.shown(control, dark).needs(scene.control('crossing', crossing), 'closed');
      }
    }
  },
};

const lineReady: Invariant = {
  name: 'line-ready',
  clause: '2.2.3.4',
  says: 'A signal leads only into a free section of a line that is in service, oriented its way and unobstructed.',
  atStation: ofAuthorities(
    ({ way }) => way.section,
    (scene, { signal, way: { section } }, it) => {
      if (!section) return;
      it.needs(scene.control('circuit', section), 'free');
      for (const side of SIDES) {
        const end = section.lineTrack?.ends[side];
        if (!end) continue;
        it.needs(scene.control('block', end), end.side === signal.heading ? 'departures' : 'arrivals');
        it.needs(scene.control('line', end), 'in-service');
      }
      for (const point of section.lineEquipment.points) {
        needsPoints(scene, it, [{ point, position: 'normal' }]);
        it.needs(scene.control('hand-lock', point), 'locked');
      }
      for (const detector of section.lineEquipment.rockfalls)
        it.needs(scene.control('rockfall', detector), 'ok');
    },
  ),
};

const noOpposing: Invariant = {
  name: 'no-opposing-signals',
  clause: '1',
  says: 'While a departure is signalled, no signal sends a train the other way on its line.',
  atStation: ofAuthorities(
    ({ way }) => way.exit && way.section,
    (scene, { signal, way }, it) => {
      const block = way.section?.lineTrack?.block;
      const stations = block?.lineTracks.flatMap(({ ends }) => Object.values(ends).map((end) => end.station));
      for (const other of [...new Set(stations)].flatMap((station) => authoritiesAt(scene, station))) {
        const isOpposing =
          other.signal.heading !== signal.heading && other.way.section?.lineTrack?.block === block;
        if (isOpposing) it.needs(other.control, other.dark);
      }
    },
  ),
};

export const SIGNAL_INVARIANTS = [
  noConflict,
  noOpposing,
  noShunting,
  locked,
  detected,
  free,
  guarded,
  crossingsClosed,
  lineReady,
];

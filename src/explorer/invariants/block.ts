import type { LinePoint } from '../../line/model';
import type { Case, Invariant } from './invariant';
import type { Scene } from './scene';
import { SELF_WORKING, UNATTENDED } from './terms';

/** Only the emergency command does without the free line. */
function needsQuietLine(scene: Scene, it: Case, end: LinePoint, emergency: string): void {
  const { station, lineTrack } = end;
  if (!scene.did(emergency)) {
    for (const circuit of lineTrack.block.circuits) it.needed(scene.control('circuit', circuit), 'free');
  }
  for (const each of station.linePoints.values()) {
    it.needed(scene.control('manual-locking', each), 'none', 'steady', 'override');
  }
  // A PdS that works itself drops its departures instead (3.1.4).
  if (SELF_WORKING.includes(scene.value('regime', station))) return;
  for (const route of station.routes.values()) {
    if (route.exit === end) it.needed(scene.control('route', route), 'idle');
  }
}

const inversion: Invariant = {
  name: 'block-inverted-free',
  clause: '1',
  says: 'A block is inverted only on request, in service, with no departure set and, but for TbBA, free.',
  onChange: (scene, given) => {
    for (const [block, end] of scene.changed('block', ({ linePoints }) => linePoints)) {
      if (end.branch || block.value !== 'arrivals') continue;
      const it = given.change(block);
      it.needed(scene.control('block-request', end), 'received');
      it.needed(scene.control('line', end), 'in-service');
      needsQuietLine(scene, it, end, 'block.emergency-consent');
    }
  },
};

const closure: Invariant = {
  name: 'line-closed-free',
  clause: '2.2.3.4',
  says: 'A line is put out of service only with no departure set and, but for Tbfs, free.',
  onChange: (scene, given) => {
    for (const [line, end] of scene.changed('line', ({ linePoints }) => linePoints)) {
      const isSender = end.branch !== undefined || scene.value('block', end) === 'departures';
      if (line.before === 'in-service' && isSender) {
        needsQuietLine(scene, given.change(line), end, 'line.emergency-close');
      }
    }
  },
};

const stabilisation: Invariant = {
  name: 'stabilised-line-stays-closed',
  clause: '7.1.5',
  says: 'A stabilised line is not returned to service until its escort has released it, with consent.',
  onChange: (scene, given) => {
    for (const line of scene.changesOf('line')) {
      if (line.before !== 'stabilised') continue;
      const it = given.change(line);
      if (line.value !== 'closed' || !scene.did('line.unstabilise')) it.fails('nobody had released it');
      const { station, linePoint } = scene.deed?.params ?? {};
      const end =
        station === line.station.code && linePoint === line.name && line.station.linePoints.get(line.name);
      if (end && !UNATTENDED.includes(scene.value('regime', end.station)))
        it.needed(scene.control('line-release', end), 'on');
    }
  },
};

export const BLOCK_INVARIANTS = [inversion, closure, stabilisation];

import type { Invariant } from './invariant';
import { REMOTE } from './terms';

const RECLOSING_DELAY_MS = 30_000;

const reclosing: Invariant = {
  name: 'crossing-delay',
  clause: '3.1.1.3',
  says: 'Under remote control a crossing of a PdS stays open for 30 s at least.',
  onChange: (scene, given) => {
    for (const [order, { station, circuits }] of scene.changed('output:crossing', (each) => each.crossings)) {
      const isOnLine = circuits.some(({ kind }) => kind === 'section');
      if (order.value !== 'closed' || isOnLine || !scene.control('regime', station).stays(REMOTE)) continue;
      const it = given.change(order);
      if (order.lastedMs < RECLOSING_DELAY_MS) it.fails(`it had been open for ${order.lastedMs / 1000} s`);
    }
  },
};

const opening: Invariant = {
  name: 'crossing-opened-free',
  clause: '1',
  says: 'A crossing opens only with no train across the road, unless it is released over a standing one.',
  onChange: (scene, given) => {
    for (const [order, crossing] of scene.changed('output:crossing', ({ crossings }) => crossings)) {
      if (order.value !== 'open') continue;
      const it = given.change(order);
      const isReleased = scene.value('crossing-lock', crossing) === 'released';
      for (const circuit of crossing.circuits) {
        if (isReleased && circuit.kind === 'track') continue;
        const reading = scene.control('circuit', circuit);
        if (!scene.isEmpty(reading)) it.fails(`${reading.key} is ${reading.value}`);
      }
    }
  },
};

export const CROSSING_INVARIANTS = [reclosing, opening];

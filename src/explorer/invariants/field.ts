import type { Subject } from '../../line/model';
import type { Invariant } from './invariant';

/** The readings that the rules rely on to let a train go. */
const RELIED_ON: Readonly<Record<string, readonly string[]>> = {
  circuit: ['free'],
  point: ['normal', 'reverse'],
  crossing: ['closed'],
  shoe: ['open', 'closed'],
  rockfall: ['ok'],
  rtb: ['ok'],
};
const SIGNAL_LIGHTS = ['letter', 'degraded', 'c-light', 'c-light-rear'];

/** The other invariants read the controls, and this one ties those to the yard. */
const truth: Invariant = {
  name: 'controls-match-the-yard',
  clause: '1',
  says: 'A control reads free, in position or closed only if the yard does.',
  onChange: (scene, given) => {
    for (const control of scene.stirred) {
      if (!RELIED_ON[control.kind]?.includes(control.value) || scene.field.link(control.station) === 'cut')
        continue;
      const truly = scene.field.indication(control.key) ?? 'unknown';
      const it = given.shown(control, truly, 'unknown');
      if (truly !== control.value) it.fails(`the yard reads ${truly}`);
    }
  },
};

const silence: Invariant = {
  name: 'silence-means-stop',
  clause: '1',
  says: 'A silent PdS has its signals at stop, its lights dark and its circuits unknown.',
  atStation: (scene, station, given) => {
    if (scene.field.link(station) !== 'silent') return;
    const demand = (kind: string, subject: Subject, safe: string): void => {
      const control = scene.find(kind, subject);
      if (control && control.value !== safe) given.shown(control, safe).fails(`${station.code} is silent`);
    };
    given.count++;
    for (const signal of station.signals.values()) {
      demand('aspect', signal, 'red');
      for (const kind of SIGNAL_LIGHTS) demand(kind, signal, 'off');
    }
    for (const point of station.points.values()) demand('blue', point, 'off');
    for (const circuit of station.circuits.values()) demand('circuit', circuit, 'unknown');
  },
};

export const FIELD_INVARIANTS = [truth, silence];

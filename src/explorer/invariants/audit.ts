import type { Station } from '../../line/model';
import { BLOCK_INVARIANTS } from './block';
import { CARRELLO_INVARIANTS } from './carrelli';
import { COMMAND_INVARIANTS } from './commands';
import { CONSENT_INVARIANTS } from './consents';
import { CROSSING_INVARIANTS } from './crossings';
import { FIELD_INVARIANTS } from './field';
import { Given, type Invariant } from './invariant';
import { LIGHT_INVARIANTS } from './lights';
import { POINT_INVARIANTS } from './points';
import { REGIME_INVARIANTS } from './regimes';
import type { Scene } from './scene';
import { SIGNAL_INVARIANTS } from './signals';
import { ZONE_INVARIANTS } from './zones';

/** Of several that break at one moment the first is reported, so causes come before their effects. */
export const INVARIANTS: readonly Invariant[] = [
  ...COMMAND_INVARIANTS,
  ...FIELD_INVARIANTS,
  ...REGIME_INVARIANTS,
  ...POINT_INVARIANTS,
  ...CROSSING_INVARIANTS,
  ...BLOCK_INVARIANTS,
  ...ZONE_INVARIANTS,
  ...SIGNAL_INVARIANTS,
  ...CONSENT_INVARIANTS,
  ...LIGHT_INVARIANTS,
  ...CARRELLO_INVARIANTS,
];

/** What stands on the open line is named after one PdS, and concerns the one at the other end too. */
const ON_THE_LINE = new Set(['circuit', 'crossing', 'point', 'point-key', 'hand-lock', 'rockfall']);
/** No invariant reads these, and they change often. */
const UNREAD = new Set(['alarm', 'train', 'waiting', 'auto-routing', 'heating', 'lighting']);

/** Puts every invariant to each moment, and counts the cases to which each applied. */
export class Audit {
  readonly cases = INVARIANTS.map((invariant) => new Given(invariant));

  /** Throws the first `Breach`. */
  check(scene: Scene, stations: readonly Station[] = concerned(scene)): void {
    const { deed, stirred } = scene;
    if (!deed && stirred.size + stations.length === 0) return;
    for (const given of this.cases) {
      const { onDeed, onChange, atStation } = given.invariant;
      if (deed) onDeed?.(scene, deed, given);
      if (stirred.size > 0) onChange?.(scene, given);
      if (atStation) for (const station of stations) atStation(scene, station, given);
    }
  }
}

function concerned({ changes, lost }: Scene): Station[] {
  if (changes.length === 0 && lost.size === 0) return [];
  const stations = new Set(lost);
  for (const { station, kind } of changes) {
    if (!UNREAD.has(kind)) stations.add(station);
    const next = ON_THE_LINE.has(kind) && station.runningLines[0]?.ends.B.lineTrack.stretch.ends.B;
    if (next) stations.add(next);
  }
  return [...stations];
}

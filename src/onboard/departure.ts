import { approachOf } from '../line/graph';
import type { Route, Signal, Stretch } from '../line/model';
import { stretchHas } from '../protection/equipment';
import type { Wait } from '../protocol/waits';
import { trainOf, type AreaState, type Train } from '../rules/state';
import { isNumber, labelTowards, trainOn } from '../trains/describer';
import { status, type Status } from './feed';
import { lostAtOrigin, origin } from './whereabouts';

export function trainAt(state: AreaState, signal: Signal): Train | undefined {
  const label = labelTowards(state, approachOf(signal), signal.heading);
  return label !== undefined && isNumber(label) ? trainOf(label) : undefined;
}

/** IEAT 26, 45, 47.1, 48.2 */
function isUnfitFor({ mode, faults }: Status, stretch: Stretch): boolean {
  if (mode === 'ISOLATED' || faults.includes('recorder-total')) return true;
  if (faults.includes('speed-display') || faults.includes('speed-display-total')) return true;
  // On a coded line SCMT drops out with RSC (IEAT 18.3).
  const lacksScmt =
    faults.includes('scmt-onboard') || (faults.includes('rsc-onboard') && stretchHas(stretch, 'RSC'));
  const lost = [
    ...(stretchHas(stretch, 'SCMT') ? [lacksScmt] : []),
    ...(stretchHas(stretch, 'SSC') ? [faults.includes('ssc-onboard')] : []),
  ];
  return lost.length > 0 && lost.every(Boolean);
}

/** A train does not leave its origin with failed equipment. Silence does not lift that: only a sound report does. */
export function originWaits(state: AreaState, { station, signal, exit }: Route): Wait[] {
  if (!exit) return [];
  const [approach, known] = [approachOf(signal), trainAt(state, signal)];
  const trains = known ? [known] : trainOn(state, approach) ? lostAtOrigin(state, approach) : [];
  return trains
    .filter((train) => {
      const reported = origin.get(state, train) === station.code ? status.get(state, train) : undefined;
      return reported && isUnfitFor(reported, exit.lineTrack.stretch);
    })
    .map(({ number }): Wait => `ssb:${number}`);
}

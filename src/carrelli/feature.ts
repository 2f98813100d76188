import type { LinePoint, Signal } from '../line/model';
import { stationSignals } from '../routes/signals';
import { forEach, forStation, onOff, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { isProved, linked } from '../stations/equipment';
import { custodyAt } from './custody';
import {
  consentToLineRelease,
  isStabilised,
  lineReleaseConsent,
  stabiliseLine,
  unstabiliseLine,
} from './line-stabilisation';
import { pathAt, pathCommanded, pathReleaseConsent, pathsAt } from './paths';
import { CARRELLO_RESTRAINTS } from './restraints';
import { commandPath, consentToPathRelease, releasePath, stabilisePath } from './station-paths';

/** A lit C vouches for the position and locking of the points, so it goes out if one is lost (7.1.5). */
function isFrontLit(state: AreaState, signal: Signal): boolean {
  return pathsAt(state, signal.station).some(
    ({ signals, settings }) =>
      signals.includes(signal) &&
      linked.get(state, signal.station) &&
      settings.every((each) => isProved(state, each)),
  );
}

function isRearLit(state: AreaState, signal: Signal): boolean {
  const { station, node } = signal;
  return (
    node.linePoint?.signal === signal &&
    station.control !== 'unconnected' &&
    isStabilised(state, node.linePoint) &&
    linked.get(state, station)
  );
}

function pathStatus(state: AreaState, linePoint: LinePoint): string {
  const path = pathAt(state, linePoint);
  if (path) return pathReleaseConsent.isRunning(state, path.commandedAt) ? 'releasable' : 'stabilised';
  return pathCommanded.get(state, linePoint) ? 'commanded' : 'none';
}

export const carrelliFeature: Feature = {
  commands: [
    commandPath,
    stabilisePath,
    consentToPathRelease,
    releasePath,
    stabiliseLine,
    consentToLineRelease,
    unstabiliseLine,
  ],
  contributes: CARRELLO_RESTRAINTS,
  settle: (state, station) => {
    for (const linePoint of station.linePoints.values()) {
      pathReleaseConsent.tick(state, linePoint, station);
      lineReleaseConsent.tick(state, linePoint, station);
    }
  },
  controls: (station) => [
    ...forEach(station.linePoints.values(), 'carrello', pathStatus),
    ...forEach(station.linePoints.values(), 'line-release', onOff(lineReleaseConsent.isRunning)),
    forStation(station, 'custody', (state) => JSON.stringify(custodyAt(state, station))),
  ],
  displays: (station) => [
    ...forEach(stationSignals(station), 'c-light', onOff(isFrontLit)),
    ...forEach(stationSignals(station), 'c-light-rear', onOff(isRearLit)),
  ],
};

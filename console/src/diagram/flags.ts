import type { Say } from '../language/language';
import { FLAGS } from '../language/terms';
import { alarmsAt, isUnacknowledged } from '../line/alarms';
import { requestsAt } from '../line/maintenance';
import { awaitsConfirmation, isRequested } from '../line/routes';
import type { StationLayout, Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import type { Flag } from './flag-glyphs';

type Candidate = readonly [raised: boolean, label: Text, tone: Flag['tone']];

const isSet = (value: string): boolean => value !== 'none' && value !== 'unknown';

function raised(say: Say, candidates: readonly Candidate[]): Flag[] {
  return candidates.filter(([up]) => up).map(([, label, tone]) => ({ label: say(label), tone }));
}

export function regimeFlag(controls: StationControls, say: Say): Flag {
  const [regime, next] = [controls.read('regime'), controls.read('regime-next')];
  if (regime === 'unknown') return { label: '?', tone: 'unknown' };
  if (isSet(next)) return { label: say(FLAGS.regimeChange(regime, next)), tone: 'request' };
  if (regime === 'TP/NC') return { label: regime, tone: 'plain' };
  if (regime.endsWith('EDCO')) return { label: regime, tone: 'barred' };
  return { label: regime, tone: regime.includes('J') ? 'remote' : 'local' };
}

/** The most pressing first, here and for a line point, since the last may find no room. */
export function stationFlags(station: string, controls: StationControls, say: Say): Flag[] {
  const consent = controls.read('regime-consent');
  const automatic = controls.read('auto-routing');
  const alarms = alarmsAt(station, controls).filter(({ state }) => state !== 'shelved');
  const requests = requestsAt(controls).length;
  return raised(say, [
    [controls.read('link') !== 'up', FLAGS.linkDown, 'unknown'],
    [alarms.length > 0, FLAGS.alarms(alarms.length), alarms.some(isUnacknowledged) ? 'alarm' : 'alarm-seen'],
    [controls.read('hand-operation') === 'on', FLAGS.handOperation, 'barred'],
    [controls.read('key', 'TI') === 'out', FLAGS.lockingKeyOut, 'barred'],
    [isSet(consent), FLAGS.regimeConsent(consent), 'granted'],
    [controls.read('letters') === 'off', FLAGS.lettersOff, 'local'],
    [automatic === 'off', FLAGS.manual, 'local'],
    [requests > 0, FLAGS.maintenance(requests), 'local'],
    [automatic === 'paused', FLAGS.paused, 'plain'],
  ]);
}

export function linePointFlags(
  station: StationLayout,
  name: string,
  controls: StationControls,
  say: Say,
): Flag[] {
  const is = (kind: string, value: string): boolean => controls.read(kind, name) === value;
  const routes = station.routes.filter(({ linePoint }) => linePoint === name);
  return raised(say, [
    [is('rtb', 'hot') || isSet(controls.read('alarm', `rtb.${name}`)), FLAGS.hotBox, 'alarm'],
    [is('consent', 'requested'), FLAGS.consentRequested, 'request'],
    [is('branch-consent', 'requested'), FLAGS.branchConsentRequested, 'request'],
    [is('block-request', 'received'), FLAGS.inversionReceived, 'request'],
    [routes.some((route) => awaitsConfirmation(route, controls)), FLAGS.confirmationAwaited, 'request'],
    ...routes.map((route): Candidate => [
      isRequested(route, controls),
      FLAGS.routeRequested(route.name),
      'request',
    ]),
    [is('inhibition', 'on'), FLAGS.inhibited, 'barred'],
    [is('branch-inhibition', 'on'), FLAGS.branchInhibited, 'barred'],
    [is('branch-dco', 'excluded'), FLAGS.branchDcoExcluded, 'barred'],
    ...Object.entries(FLAGS.shuttle).map(([state, label]): Candidate => [
      is('shuttle', state),
      label,
      'barred',
    ]),
    [is('manual-locking', 'steady'), FLAGS.manualLocking, 'local'],
    [is('manual-locking', 'flashing'), FLAGS.flashing, 'barred'],
    [is('manual-locking', 'override'), FLAGS.override, 'barred'],
    [is('carrello', 'releasable') || is('line-release', 'on'), FLAGS.releaseConsent, 'granted'],
    [is('consent', 'granted'), FLAGS.consentGranted, 'granted'],
    [is('branch-consent', 'granted'), FLAGS.branchConsentGranted, 'granted'],
    [is('branch-arrival', 'on'), FLAGS.branchArrival, 'local'],
    [is('rtb-link', 'excluded'), FLAGS.detectorUnlinked, 'local'],
    [is('block-request', 'sent'), FLAGS.inversionSent, 'plain'],
  ]);
}

import type { LinePoint, Route } from '../../line/model';
import { ofAuthorities } from './authority';
import type { Control } from './control';
import type { Case, Invariant } from './invariant';
import type { Scene } from './scene';
import { GATES, REMOTE, UNATTENDED } from './terms';

const notInhibited: Invariant = {
  name: 'not-inhibited',
  clause: '3.1.2',
  says: 'No signal lets a train in or out by an inhibited line point, or on to the line after a hot-box alarm.',
  atStation: ofAuthorities(
    ({ route }) => route,
    (scene, { signal, route, way }, it) => {
      for (const end of [route?.entry, route?.exit])
        if (end) it.needs(scene.control('inhibition', end), 'off');
      if (!way.exit) return;
      for (const end of signal.station.linePoints.values()) {
        const isLinked = end.rtb && end.side !== way.exit.side && scene.value('rtb-link', end) === 'linked';
        if (isLinked) it.needs(scene.control('rtb', end), 'ok');
      }
    },
  ),
};

function needsDcosConsent(scene: Scene, { station, approach }: Route, exit: LinePoint): boolean {
  const regime = scene.value('regime', station);
  if (exit.branch) return false;
  if (regime === 'J-DL') return station.dmAmbit.has(approach);
  return GATES.includes(regime) && exit.lineTrack.ends[exit.side] !== undefined;
}

/**
 * A consent ends when its route is entered, so an outer starting signal goes by what stood then, unless
 * `basis`, the control that makes it necessary, has changed since.
 */
function needsConsent(scene: Scene, it: Case, route: Route, consent: Control, basis: Control): void {
  const phase = scene.control('route', route);
  const wasGranted = consent.changedIn === phase.changedIn && consent.previous === 'granted';
  if (phase.value !== 'occupied') it.needs(consent, 'granted');
  else if (!wasGranted && basis.changedIn < phase.changedIn) {
    it.fails(`${consent.key} had not been granted when ${route.name} was entered`);
  }
}

const dcoConsents: Invariant = {
  name: 'departure-consented',
  clause: '3.1.7',
  says: "A departure from a gate into the area, or from the DM's ambit in J-DL, has the DCO's consent.",
  atStation: ofAuthorities(
    ({ route }, scene) => route?.exit && needsDcosConsent(scene, route, route.exit),
    (scene, { route }, it) =>
      route?.exit &&
      needsConsent(
        scene,
        it,
        route,
        scene.control('consent', route.exit),
        scene.control('regime', route.station),
      ),
  ),
};

const branchAgrees: Invariant = {
  name: 'branch-agrees',
  clause: '4.1',
  says: "A departure to a branch has its DCO's consent, its crew's lever, or its spola device in service.",
  atStation: ofAuthorities(
    ({ route }) => route?.exit?.branch,
    (scene, { route }, it) => {
      if (!route?.exit) return;
      const { exit, station } = route;
      const worked = exit.branch?.worked;
      if (worked === 'shuttle') it.needs(scene.control('shuttle', exit), 'in-service');
      if (worked === 'ctc' && scene.value('branch-dco', exit) === 'included') {
        needsConsent(
          scene,
          it,
          route,
          scene.control('branch-consent', exit),
          scene.control('branch-dco', exit),
        );
        it.needs(scene.control('branch-inhibition', exit), 'off');
        it.needs(scene.control('branch-arrival', exit), 'off');
      }
      const isUnstaffed = [...REMOTE, ...UNATTENDED].includes(scene.value('regime', station));
      if (worked === 'du' && isUnstaffed && !route.local && scene.value('route', route) === 'locked') {
        it.needs(scene.control('lever-green', route), 'steady');
      }
    },
  ),
};

export const CONSENT_INVARIANTS = [notInhibited, dcoConsents, branchAgrees];

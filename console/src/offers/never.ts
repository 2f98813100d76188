// Only what the line file settles keeps a command off the panel. What depends on the moment is the server's to
// refuse, with its reasons, so that buttons stay where the hand expects them.
import { stretchBeyond, type LinePointLayout } from '../line/line-index';
import type { StretchLayout } from '../protocol';
import type { CommandEntry, Params, Scene } from './scene';

interface Site extends Scene {
  params: Params;
  linePoint: LinePointLayout | undefined;
  branch: LinePointLayout['branch'] | undefined;
  stretch: StretchLayout | undefined;
}

const isGate = ({ station }: Site): boolean => station.control === 'gate' || station.control === 'inner-gate';
const isBranch = ({ branch }: Site): boolean => Boolean(branch);
const leavesArea = ({ stretch }: Site): boolean => !stretch?.from || !stretch.to;
const countsAxles = ({ branch, stretch }: Site): boolean => (branch ?? stretch)?.block === 'Bca';
const isHandWorked = ({ controls, params }: Site): boolean => controls.has('hand-lock', params.point);

/** Where a condition of the catalogue can never be met, by its code. */
export const NEVER_MET: Readonly<Record<string, (site: Site) => boolean>> = {
  'not-connected': ({ station }) => station.control === 'unconnected',
  'permanent-gate': (site) => site.role === 'dco' && isGate(site),
  'no-permanent-route-here': ({ station }) => station.control === 'gate',
  'no-front-c': isGate,
  'no-rear-c': isBranch,
  'area-boundary': leavesArea,
  'leaves-area': (site) => leavesArea(site) && (isBranch(site) || !site.station.regimes.includes('J-DL')),
  'not-a-way-in': (site) => !leavesArea(site),
  'no-automatic-block': countsAxles,
  'no-axle-counter': (site) => !countsAxles(site),
  'no-closure-on-branch': (site) => isBranch(site) && site.branch?.worked !== 'ctc',
  'no-emergency-closure-on-branch': isBranch,
  'not-a-ctc-branch': ({ branch }) => branch?.worked !== 'ctc',
  'not-a-shuttle-branch': ({ branch }) => branch?.worked !== 'shuttle',
  'shuttle-reset-on-site': ({ branch }) => branch?.worked === 'shuttle',
  'no-rtb': ({ linePoint }) => !linePoint?.rtb,
  'flashing-only-in-j': ({ role }) => role === 'dm',
  'no-override-lever': ({ station }) => station.tracks.length === 0,
  'no-station-tracks': ({ station }) => station.tracks.length === 0,
  'point-not-powered': isHandWorked,
  'point-powered': (site) => !isHandWorked(site),
  'boundary-point': ({ station, params }) =>
    station.remoteBoundary.some(({ point }) => point === params.point),
  'no-standing-train': ({ station: { crossings, tracks }, params }) =>
    !crossings.some(
      ({ name, circuits }) =>
        name === params.crossing && tracks.some((track) => circuits.includes(track.name)),
    ),
  'track-not-coded': ({ controls, params }) => !controls.has('code', params.track),
  'not-a-stabling-track': ({ controls, params }) => !controls.has('stabling', params.track),
  'zone-not-telecontrolled': ({ station, params }) =>
    station.zones.some(({ name, local }) => name === params.zone && local),
};

/** A command that only follows another is of no use where that one's conditions are never met. */
const INHERITED: Readonly<Record<string, readonly string[]>> = {
  'block.withdraw': ['area-boundary'],
  'block.consent': ['area-boundary'],
  'block.emergency-consent': ['area-boundary'],
  'departure.withdraw': ['leaves-area'],
  'train.unannounce': ['not-a-way-in'],
  'line.reopen': ['no-closure-on-branch'],
  'interruption.plan': ['no-closure-on-branch'],
  'interruption.describe': ['no-closure-on-branch'],
  'interruption.associate': ['no-closure-on-branch'],
  'line.release-consent': ['no-rear-c'],
  'line.unstabilise': ['no-rear-c'],
  'carrello.release-consent': ['no-front-c'],
  'carrello.release': ['no-front-c', 'not-connected'],
  'permanent-route.remove': ['no-permanent-route-here'],
  'permanent-route.letters-off': ['no-permanent-route-here'],
  'permanent-route.letters-on': ['no-permanent-route-here'],
  'crossing.restore': ['no-standing-train'],
  'hand-lock.revoke': ['point-powered'],
  'point.throw': ['boundary-point', 'not-connected'],
  'point-key.return': ['boundary-point', 'not-connected'],
  'stabling.remove': ['not-a-stabling-track'],
  'zone.restore': ['zone-not-telecontrolled'],
};

/** The codes of the conditions that rule a command out for good; none if it can apply. */
export function rulingOut({ type, conditions }: CommandEntry, params: Params, scene: Scene): string[] {
  const linePoint = scene.station.linePoints.find(({ name }) => name === params.linePoint);
  const stretch = linePoint && stretchBeyond(scene.line, scene.station, linePoint);
  const site = { ...scene, params, linePoint, branch: linePoint?.branch, stretch };
  const codes = [...conditions.map(({ code }) => code), ...(INHERITED[type] ?? [])];
  return codes.filter((code) => NEVER_MET[code]?.(site));
}

import { blockAt, stabilisedBy } from '../block/block';
import { pointKeyHolder } from '../hand-operation/point-keys';
import type { LinePoint, Station } from '../line/model';
import type { Custody } from '../protocol/custody';
import type { AreaState } from '../rules/state';
import type { Timer } from '../rules/timer';
import { isUnattended } from '../stations/regime';
import { holderOf, keysOf } from '../zones/state';
import { lineReleaseConsent, stabiliserId } from './line-stabilisation';
import { pathReleaseConsent, pathsAt, releasedTogether } from './paths';

type Release = Pick<Custody, 'wantsConsentAt' | 'releasableUntilMs'>;

/** An unattended PdS needs no consent (7.1.5). */
function releaseOf(state: AreaState, consent: Timer<LinePoint>, ends: readonly LinePoint[]): Release {
  const needed = ends.filter(({ station }) => !isUnattended(state, station));
  const wantsConsentAt = needed.filter((end) => !consent.isRunning(state, end)).map(({ name }) => name);
  if (needed.length === 0 || wantsConsentAt.length > 0) return { wantsConsentAt };
  const deadlines = needed.flatMap((end) => consent.endsAt(state, end) ?? []);
  return { wantsConsentAt, releasableUntilMs: Math.min(...deadlines) };
}

function taken(kind: Custody['kind'], name: string, by?: { id: string; name: string }): Custody[] {
  return by ? [{ kind, name, holder: by.name, holderId: by.id }] : [];
}

function stabilisedPaths(state: AreaState, station: Station): Custody[] {
  return pathsAt(state, station).flatMap((path) => {
    const consentedAt = releasedTogether(state, path).map(({ commandedAt }) => commandedAt);
    return path.ends.map(({ name }): Custody => ({
      kind: 'carrello',
      name,
      holder: path.escort,
      holderId: path.escortId,
      track: path.track?.name,
      ...releaseOf(state, pathReleaseConsent, consentedAt),
    }));
  });
}

function stabilisedLine(state: AreaState, end: LinePoint): Custody[] {
  const holder = stabilisedBy.get(state, blockAt(end));
  if (holder === undefined) return [];
  const holderId = stabiliserId.get(state, blockAt(end));
  return [{ kind: 'line', name: end.name, holder, holderId, ...releaseOf(state, lineReleaseConsent, [end]) }];
}

/** Who has what at a PdS. A key protects only its holder, and a C authorises only who lit it (6.2.2.1, 7.2). */
export function custodyAt(state: AreaState, station: Station): Custody[] {
  return [
    ...keysOf(station).flatMap((key) => taken('key', key.name, holderOf.get(state, key))),
    ...[...station.points.values()].flatMap((point) =>
      taken('point-key', point.name, pointKeyHolder.get(state, point)),
    ),
    ...stabilisedPaths(state, station),
    ...[...station.linePoints.values()].flatMap((end) => stabilisedLine(state, end)),
  ];
}

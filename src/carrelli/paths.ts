import { durationMs } from '../line/duration';
import { present } from '../line/graph';
import type { LinePoint, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { slot, type AreaState } from '../rules/state';
import { timer } from '../rules/timer';
import { recallWay, type Way } from './way';

type StoredPath = {
  /** The line point at which it was commanded, and at which its release is consented. */
  readonly linePoint: string;
  readonly segments: readonly string[];
  readonly escort: string;
  readonly escortId?: string;
  /** One of the two that were stabilised together, for a run through the PdS (7.1.5). */
  readonly global?: true;
};

/** A carrello path that has been stabilised. */
export interface Path extends Way {
  readonly commandedAt: LinePoint;
  readonly escort: string;
  readonly escortId?: string;
  readonly global: boolean;
}

/** Comando percorso carrello. */
export const pathCommanded = slot<LinePoint, boolean>('carrello-commanded', false);
export const pathReleaseConsent = timer<LinePoint>('carrello-release-consent-until');
const stored = slot<Station, readonly StoredPath[] | undefined>('carrello-paths', undefined);

export function releaseConsentMs({ line }: AreaState): number {
  return durationMs(line.definition.rules.releaseConsent);
}

const NO_PATHS: readonly Path[] = [];
/** Nearly every rule asks for the paths, and a stored value never changes in place. */
const recalled = new WeakMap<readonly StoredPath[], readonly Path[]>();

export function pathsAt(state: AreaState, station: Station): readonly Path[] {
  const list = stored.get(state, station);
  if (!list) return NO_PATHS;
  const known = recalled.get(list);
  if (known?.[0]?.commandedAt.station === station) return known;
  const paths = list.map(({ linePoint, segments, escort, escortId, global = false }) => {
    const commandedAt = present(station.linePoints.get(linePoint), `line point ${linePoint}`);
    return { ...recallWay(state.line, commandedAt, segments), commandedAt, escort, escortId, global };
  });
  recalled.set(list, paths);
  return paths;
}

export function pathAt(state: AreaState, linePoint: LinePoint): Path | undefined {
  return pathsAt(state, linePoint.station).find(({ ends }) => ends.includes(linePoint));
}

/** A path, with its other half if it is global. */
export function releasedTogether(state: AreaState, path: Path): Path[] {
  if (!path.global) return [path];
  return pathsAt(state, path.commandedAt.station).filter(
    ({ global, track }) => global && track === path.track,
  );
}

export function addPaths(state: AreaState, station: Station, ways: readonly Way[], escort: Actor): void {
  const added = ways.map(({ ends, segments }): StoredPath => ({
    linePoint: present(ends[0], 'the line point of a way').name,
    segments: segments.map(({ id }) => id),
    escort: escort.name,
    escortId: escort.id,
    ...(ways.length > 1 && { global: true }),
  }));
  stored.set(state, station, [...(stored.get(state, station) ?? []), ...added]);
}

export function removePath(state: AreaState, { commandedAt, ends }: Path): void {
  const { station, name } = commandedAt;
  const left = stored.get(state, station)?.filter(({ linePoint }) => linePoint !== name) ?? [];
  stored.set(state, station, left.length > 0 ? left : undefined);
  for (const end of ends) {
    pathCommanded.set(state, end, false);
    pathReleaseConsent.stop(state, end);
  }
}

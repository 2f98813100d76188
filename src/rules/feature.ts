import type { Circuit, Station } from '../line/model';
import type { Announcement } from '../protocol/field';
import type { Arguments, Command } from './command';
import type { Request } from './condition';
import type { AreaState } from './state';

/** One key of the controls or of the field's outputs, and how to read it from the state. */
export interface Reading {
  readonly key: string;
  readonly read: (state: AreaState) => string;
}

/** What one part of the regulation adds to an area. */
export interface Feature {
  readonly commands?: readonly Command[];
  /** Brings a PdS up to date with the state. It is run again until it writes nothing more. */
  readonly settle?: (state: AreaState, station: Station) => void;
  /** Sees the circuits that one field report changed, before any PdS is settled. */
  readonly onReport?: (
    state: AreaState,
    circuits: readonly Circuit[],
    trains: readonly Announcement[],
  ) => void;
  /** Sees every command that has taken effect. */
  readonly onCommand?: (type: string, request: Request<Arguments>) => void;
  readonly controls?: (station: Station) => Reading[];
  readonly outputs?: (station: Station) => Reading[];
}

export function keyOf(kind: string, { station, name }: { station: Station; name: string }): string {
  return `${station.code}/${kind}/${name}`;
}

/** A key `S/kind/name` for each element. */
export function forEach<E extends { station: Station; name: string }>(
  elements: Iterable<E>,
  kind: string,
  read: (state: AreaState, element: E) => string,
): Reading[] {
  return [...elements].map((element) => ({
    key: keyOf(kind, element),
    read: (state) => read(state, element),
  }));
}

/** The key `S/kind`. */
export function forStation(
  station: Station,
  kind: string,
  read: (state: AreaState, station: Station) => string,
): Reading {
  return { key: `${station.code}/${kind}`, read: (state) => read(state, station) };
}

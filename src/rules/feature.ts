import type { Circuit, Station } from '../line/model';
import type { AlarmKind, TrainAlarmKind } from '../protocol/alarms';
import type { Announcement } from '../protocol/field';
import type { Command } from './command';
import type { AreaState, Contribution, Train } from './state';

/** One key of the controls or of the field's outputs, and how to read it from the state. */
export interface Reading {
  readonly key: string;
  readonly read: (state: AreaState) => string;
}

/** Something that an operator must be told of. */
export interface AlarmSource {
  readonly kind: AlarmKind;
  readonly element?: string;
  /** Undefined while it cannot be told, which leaves the alarm as it is. */
  readonly isActive: (state: AreaState) => boolean | undefined;
  /** How long the cause must last before the alarm is raised. */
  readonly delayMs?: (state: AreaState) => number;
}

/** Something about a train that an operator must be told of. */
export interface TrainAlarmSource {
  readonly kind: TrainAlarmKind;
  /** False without one. A different cause raises the alarm again, and undefined leaves it as it is. */
  readonly cause: (state: AreaState, train: Train) => string | boolean | undefined;
  readonly delayMs?: (state: AreaState, train: Train) => number;
}

/** How to read each control `train/N/<kind>`, by its kind. */
export type TrainReadings = Readonly<Record<string, (state: AreaState, train: Train) => string>>;

/** What one part of the regulation adds to an area. */
export interface Feature {
  readonly commands?: readonly Command[];
  /** How it restrains the commands of other features, and answers their questions. */
  readonly contributes?: readonly (Contribution | readonly Contribution[])[];
  /** Brings a PdS up to date with the state. It is run again until it writes nothing more. */
  readonly settle?: (state: AreaState, station: Station) => void;
  /** Sees the circuits that one field report changed, before any PdS is settled. */
  readonly onReport?: (
    state: AreaState,
    circuits: readonly Circuit[],
    trains: readonly Announcement[],
  ) => void;
  readonly controls?: (station: Station) => Reading[];
  readonly outputs?: (station: Station) => Reading[];
  /** Controls that are also outputs: lights and the like, which the field shows as the centre decides. */
  readonly displays?: (station: Station) => Reading[];
  readonly alarms?: (station: Station) => AlarmSource[];
  /** The trains that it keeps something about, which a restored area must settle. */
  readonly knownTrains?: (state: AreaState) => Iterable<string>;
  /** Each brings a train up to date, as `settle` does a PdS. */
  readonly trainRules?: readonly ((state: AreaState, train: Train) => void)[];
  readonly trainControls?: TrainReadings;
  readonly trainAlarms?: readonly TrainAlarmSource[];
  /** Brings what belongs to the whole area up to date, as `settle` does a PdS. */
  readonly settleCentre?: (state: AreaState) => void;
  /** How to read each control `centre/<kind>`, by its kind. */
  readonly centreControls?: Readonly<Record<string, Reading['read']>>;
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

/** For a control that is `on` or `off`. */
export function onOff<E>(
  isOn: (state: AreaState, element: E) => boolean,
): (state: AreaState, element: E) => string {
  return (state, element) => (isOn(state, element) ? 'on' : 'off');
}

import type { Content } from '../messages/form';
import { withRemarks } from '../messages/plain-forms';
import { isStaffed } from '../messages/posts';
import { nextIn } from '../messages/store';
import type { Amendment, Days, TrainPath } from '../protocol/running';
import type { Text } from '../protocol/text';
import type { Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
import { dateOf, type Journey } from '../timetable/journey';
import { changes } from './changes';
import { hold } from './holds';
import { endOfService, scheduleOf } from './plan';

export const ARRANGERS = ['dco', 'roc'] as const;

export function oneDay(date: string): Days {
  return { from: date, until: date };
}

/** A change to one run of a train. */
export function amending({ number, id }: Journey, amendment: Amendment): Acts['amendments'][number] {
  return { ...amendment, train: number, journey: id };
}

/** A train, and how long into its service day it sets out. */
export interface Held {
  readonly train: string;
  readonly startMs: number;
}

export function heldRun(state: AreaState, journey: Journey): Held {
  return { train: journey.number, startMs: journey.startsAt - scheduleOf(state).dayStart(dateOf(journey)) };
}

export function heldPath(train: string, { calls }: TrainPath): Held {
  return { train, startMs: (calls[0]?.departureSeconds ?? 0) * 1000 };
}

export interface Acts {
  readonly text: Text;
  readonly days: Days;
  readonly trains: readonly string[];
  /** Those of them that are staffed are told. */
  readonly places: readonly string[];
  readonly amendments: readonly (Amendment & {
    readonly train: string;
    readonly journey?: string;
    readonly days?: Days;
  })[];
  /** Undetermined until the transmission is complete (All. 2, 2.2.1), unless no post had to be told. */
  readonly held?: Held;
  readonly more?: (message: string) => void;
}

/** The content of a message that changes how trains run. The DCO is always told of the ROC's. */
export function acting({ state, remarks }: Request<{ readonly remarks?: string }>, acts: Acts): Content {
  const { days, amendments, held } = acts;
  const expires = endOfService(state, days.until);
  return {
    text: withRemarks(acts.text, remarks),
    trains: acts.trains,
    concerns: [
      ...acts.places.filter((place) => state.line.stations.has(place) && isStaffed(state, place)),
      'dco',
    ],
    understood: { date: days.from },
    act: (message, concernsAnyone) => {
      const made = amendments.map((each) => ({
        days,
        ...each,
        serial: nextIn(state, 'running-changes'),
        message,
        expires,
      }));
      if (made.length > 0) changes.add(state, ...made);
      if (held && concernsAnyone) {
        const startOn = (date: string): number => scheduleOf(state).dayStart(date) + held.startMs;
        hold(state, message, held.train, startOn(days.from), startOn(days.until));
      }
      acts.more?.(message);
    },
  };
}

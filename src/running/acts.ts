import type { Content } from '../messages/form';
import { withRemarks } from '../messages/plain-forms';
import { isStaffed } from '../messages/posts';
import { nextIn } from '../messages/store';
import type { Amendment, Days } from '../protocol/running';
import type { Text } from '../protocol/text';
import type { Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
import { daysAfter } from '../timetable/wall-clock';
import { changes } from './changes';
import { hold } from './holds';
import { scheduleOf } from './plan';

/** A service day's last trains run into the next. */
const OVERRUN_MS = 8 * 3_600_000;

export const ARRANGERS = ['dco', 'roc'] as const;

export function oneDay(date: string): Days {
  return { from: date, until: date };
}

/** When the last train of a service day has surely run. */
export function endOfService(state: AreaState, date: string): number {
  return scheduleOf(state).dayStart(daysAfter(date, 1)) + OVERRUN_MS;
}

export interface Acts {
  readonly text: Text;
  readonly days: Days;
  readonly trains: readonly string[];
  /** Those of them that are staffed are told. */
  readonly places: readonly string[];
  readonly amendments: readonly (Amendment & { readonly train: string; readonly days?: Days })[];
  /** Undetermined until the transmission is complete (All. 2, 2.2.1). */
  readonly held?: string;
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
    act: (message) => {
      const made = amendments.map((each) => ({
        days,
        ...each,
        serial: nextIn(state, 'running-changes'),
        message,
        expires,
      }));
      if (made.length > 0) changes.add(state, ...made);
      if (held !== undefined)
        hold(state, { message, train: held, from: scheduleOf(state).dayStart(days.from), until: expires });
      acts.more?.(message);
    },
  };
}

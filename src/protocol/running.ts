import type { Side, TrainKind } from './names';
import { formatList, parseList } from './orders';
import type { Text } from './text';

// What messages and the other entries of Disp. 52/2001 All. 2 tell the centre about how trains are to run.
// Each list is a control `centre/<kind>`, in JSON. Instants are the record's, in milliseconds since the epoch.

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** A stop of a trip. Seconds count from noon less 12 hours of the service day, and may pass 24:00. */
export type TripCall = {
  readonly place: string;
  readonly arrivalSeconds: number;
  readonly departureSeconds: number;
  readonly track?: string;
};

/** The part of a train's run that lies on one line: two or more calls, all in one direction. */
export type TrainPath = {
  readonly kind: TrainKind;
  readonly calls: readonly TripCall[];
  /** It was already running before its first call on the line. */
  readonly comesFromBeyond: boolean;
  readonly goesBeyond: boolean;
};

/** Service days, as `YYYY-MM-DD`, both included. */
export type Days = { readonly from: string; readonly until: string; readonly weekdays?: readonly Weekday[] };

export type Amendment =
  /** It runs, on the days when no train has its number. */
  | { readonly change: 'runs'; readonly heading: Side; readonly path: TrainPath }
  /** It does not run or, with a place, ends there. */
  | { readonly change: 'cancelled'; readonly place?: string }
  | { readonly change: 'stops'; readonly place: string; readonly dwellSeconds: number }
  | { readonly change: 'passes'; readonly place: string }
  | { readonly change: 'stock'; readonly kind: TrainKind }
  /** It is formed of the stock of another train, and does not leave before that has arrived. */
  | { readonly change: 'formed'; readonly of: string };

/** An item of `centre/running-changes`, in the order in which they were made. */
export type RunningChange = Amendment & {
  readonly serial: number;
  readonly message: string;
  readonly train: string;
  readonly days: Days;
  /** The one run that it is about. Without it, every run of that number on those days. */
  readonly journey?: string;
  /** When it is forgotten. */
  readonly expires: number;
};

/** An item of `centre/stock-uses`: the list "Diversa utilizzazione del materiale" (2.2.3, 3.4). */
export type StockUse = {
  readonly train: string;
  readonly text: Text;
  /** Both are absent for dangerous goods on a train not planned for them. */
  readonly message?: string;
  readonly date?: string;
};

/** An item of `centre/slowdowns` (3.5). */
export type EnteredSlowdown = {
  readonly id: string;
  /** The lower km first. */
  readonly fromKm: number;
  readonly toKm: number;
  readonly speedKmh: number;
  /** 1 or 2. Absent for both. */
  readonly line?: number;
  readonly starts: number;
  readonly ends?: number;
  readonly inForce: boolean;
  readonly text?: string;
};

/** An item of `train/N/slowdowns`, such as `10:11.5:30:1`, or `10:11.5:30:` for both lines. */
export type ListedSlowdown = Pick<EnteredSlowdown, 'fromKm' | 'toKm' | 'speedKmh' | 'line'>;

export function formatSlowdowns(items: readonly ListedSlowdown[]): string {
  return formatList(
    items.map(({ fromKm, toKm, speedKmh, line }) => [fromKm, toKm, speedKmh, line].join(':')),
  );
}

export function parseSlowdowns(control?: string): ListedSlowdown[] {
  return parseList(control).map((item) => {
    const [fromKm = 0, toKm = 0, speedKmh = 0, line] = item.split(':').map(Number);
    return { fromKm, toKm, speedKmh, ...(line && { line }) };
  });
}

/** An item of `centre/interruptions` (3.1). */
export type Interruption = {
  readonly id: string;
  readonly station: string;
  readonly linePoint: string;
  readonly planned: boolean;
  /** Whether the line is out of service for it now. */
  readonly underWay: boolean;
  readonly starts: number;
  /** As expected. */
  readonly ends: number;
  readonly text: string;
};

/** An item of `centre/loads`: an exceptional load that is authorised to run (3.3). */
export type AuthorisedLoad = {
  readonly id: string;
  readonly text: string;
  readonly speedKmh?: number;
  /** The last day. */
  readonly until: string;
};

export interface RunningLists {
  'running-changes': RunningChange;
  'stock-uses': StockUse;
  slowdowns: EnteredSlowdown;
  interruptions: Interruption;
  loads: AuthorisedLoad;
}

/** From the value of the control. A record from before it existed has none. */
export function parseRunningList<Kind extends keyof RunningLists>(
  _kind: Kind,
  control: string | undefined,
): RunningLists[Kind][] {
  return control?.startsWith('[') ? (JSON.parse(control) as RunningLists[Kind][]) : [];
}

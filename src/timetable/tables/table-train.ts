import { present } from '../../line/graph';
import type { Line, Place } from '../../line/model';
import type { Text } from '../../protocol/text';
import { sentence } from '../sentence';
import { kindByCalls } from '../gtfs/build-trip';
import type { Trip } from '../model';
import { isPassengerPlace } from '../passenger-place';
import { runningMs, STOCK } from '../running';
import { headingOf, type CallRow, type Traits } from './call-rows';
import { EVERY_DAY } from './days';
import { inRunningOrder, type TimedRow } from './running-order';

const LONG_WAIT_SECONDS = 3 * 3600;
/** Times are mostly to the minute, and the running times here are only typical. */
const TOO_QUICK = { graceSeconds: 60, share: 2 / 3 };

/** Where what is found about a train's rows goes. The cause follows the train's number. */
export interface TrainFindings {
  problem(at: CallRow, cause: Text): void;
  warn(at: CallRow, cause: string): void;
}

export interface TableTrain {
  readonly first: CallRow;
  readonly traits: Traits;
  readonly trip: Trip;
}

/** Nothing once a problem has been reported. */
export function tableTrain(
  line: Line,
  number: string,
  run: readonly CallRow[],
  findings: TrainFindings,
): TableTrain | undefined {
  const calls = inRunningOrder(run, line.timezone);
  if ('cause' in calls) {
    findings.problem(calls.at, calls.cause);
    return undefined;
  }
  const [first, last] = [present(calls[0], 'a first call'), present(calls.at(-1), 'a last call')];
  const traits = traitsOf(calls, findings);
  if (traits.date !== undefined && traits.days !== undefined)
    findings.warn(first, `has both days and a date, and runs on ${traits.date} only`);
  const places = [...line.places.values()];
  const staysAtEnd = (place: Place, { arrivalSeconds, departureSeconds }: TimedRow): boolean =>
    (place === places[0] || place === places.at(-1)) && arrivalSeconds < departureSeconds;
  const trip: Trip = {
    number,
    kind:
      traits.kind ??
      kindByCalls(
        calls.map(({ place }) => place),
        places.filter(isPassengerPlace),
      ),
    service: traits.date ?? traits.days ?? EVERY_DAY,
    calls: calls.map(({ place, arrivalSeconds, departureSeconds, track }) => ({
      place: place.code,
      arrivalSeconds,
      departureSeconds,
      ...(track && { track }),
    })),
    comesFromBeyond: traits.formedOf === undefined && staysAtEnd(first.place, first),
    goesBeyond: staysAtEnd(last.place, last),
    ...(traits.formedOf && { formedOf: traits.formedOf }),
  };
  checkPace(line, trip, calls, findings);
  return { first, traits, trip };
}

function traitsOf(calls: readonly CallRow[], findings: TrainFindings): Traits {
  const agreed = <Name extends keyof Traits>(name: Name): Traits[Name] => {
    const [first, ...others] = calls.filter((call) => call[name] !== undefined);
    const other = others.find((call) => call[name] !== first?.[name]);
    if (first && other)
      findings.problem(
        other,
        sentence(
          { en: 'has another value under ', it: 'ha un altro valore nella colonna ' },
          headingOf(name),
          { en: ' in ', it: ': vedere ' },
          first.row,
        ),
      );
    return first?.[name];
  };
  // Past midnight, the rows of one train may well give the next date.
  const date = calls.find((call) => call.date !== undefined)?.date;
  return { kind: agreed('kind'), days: agreed('days'), formedOf: agreed('formedOf'), date };
}

/** A mistyped hour often leaves the times in order. */
function checkPace(line: Line, { kind }: Trip, calls: readonly TimedRow[], findings: TrainFindings): void {
  const minutes = (seconds: number): string => `${Math.round(seconds / 60)} min`;
  for (const [index, call] of calls.entries()) {
    const dwell = call.departureSeconds - call.arrivalSeconds;
    if (dwell > LONG_WAIT_SECONDS) findings.warn(call, `stands at ${call.place.code} for ${minutes(dwell)}`);
    const before = calls[index - 1];
    if (!before) continue;
    const allowed = call.arrivalSeconds - before.departureSeconds;
    const least = runningMs(line, STOCK[kind], before.place.metres, call.place.metres) / 1000;
    const leg = {
      en: `has ${minutes(allowed)} from ${before.place.code} to ${call.place.code}, where it needs about ${minutes(least)}`,
      it: `ha ${minutes(allowed)} da ${before.place.code} a ${call.place.code}, dove gli occorrono circa ${minutes(least)}`,
    };
    const isTooQuick = allowed + TOO_QUICK.graceSeconds < least * TOO_QUICK.share;
    if (isTooQuick && allowed === 0) findings.problem(call, leg);
    else if (isTooQuick || allowed > least + LONG_WAIT_SECONDS) findings.warn(call, leg.en);
  }
}

import type { LocalClock } from '../platform/local-clock';
import type { ActualTime } from '../protocol/actual-running';
import type { ReportedCall, ReportedTrain, Timing } from '../protocol/punctuality-report';
import { callsOf, isMade, type Call } from './calls';
import type { Working } from './service';

const UNTIMED: Timing = { planned: null, actual: null, source: null, delaySeconds: null };

export type DetailedTrain = ReportedTrain & { calls: ReportedCall[] };

export function reportedTrain(date: string, working: Working, clock: LocalClock): DetailedTrain {
  const { plan, status, original, journey, run } = working;
  const all = callsOf(working);
  const calls = all.map((call) => reportedCall(call, plan.era.offsetMs, clock));
  const judged = journey ? calls.filter(({ call }) => call === 'planned' || call === 'added') : calls;
  const [first, last] = [judged[0], judged.at(-1)];
  const delays = judged.flatMap(({ arrival, departure }) => [arrival.delaySeconds, departure.delaySeconds]);
  return {
    id: run?.id ?? original?.id ?? '',
    date,
    number: (original ?? run)?.number ?? '',
    kind: (journey ?? original)?.kind ?? null,
    status,
    added: original !== undefined && !plan.published.has(original.id),
    endsShort: journey !== undefined && endsShort(journey.terminus, original?.terminus, all),
    heading: (original ?? run)?.heading ?? null,
    from: first?.place ?? null,
    to: last?.place ?? null,
    departure: first?.departure ?? UNTIMED,
    arrival: last?.arrival ?? UNTIMED,
    latestDelaySeconds: delays.findLast((seconds) => seconds !== null) ?? null,
    calls,
  };
}

/** To the second, as `2026-05-13T08:05:00+02:00`. */
export function isoSeconds(clock: LocalClock, time: number): string {
  return clock.at(Math.round(time / 1000) * 1000).iso.replace('.000', '');
}

function endsShort(
  terminus: string | undefined,
  published: string | undefined,
  calls: readonly Call[],
): boolean {
  return terminus !== published && calls.findLast(isMade)?.place === terminus;
}

function reportedCall(call: Call, offsetMs: number, clock: LocalClock): ReportedCall {
  const { place, kind, planned, passage } = call;
  const seconds = (time: number): number => Math.round((time + offsetMs) / 1000);
  const timing = (due?: number, actual?: ActualTime): Timing => ({
    planned: due === undefined ? null : isoSeconds(clock, due + offsetMs),
    actual: actual ? isoSeconds(clock, actual.time + offsetMs) : null,
    source: actual?.source ?? null,
    delaySeconds: due !== undefined && actual && isMade(call) ? seconds(actual.time) - seconds(due) : null,
  });
  const arrival = timing(planned.arrival, passage?.arrival);
  const departure = timing(planned.departure, passage?.departure);
  return {
    place,
    call: kind,
    arrival,
    departure,
    delaySeconds: (planned.arrival === undefined ? departure : arrival).delaySeconds,
    stopped: passage?.stopped ?? null,
    plannedTrack: planned.track ?? null,
    track: passage?.track ?? null,
    entry: passage?.entry ?? null,
    exit: passage?.exit ?? null,
  };
}

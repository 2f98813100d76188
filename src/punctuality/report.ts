import { LocalClock } from '../platform/local-clock';
import { paced } from '../platform/paced';
import { InputError } from '../protocol/input-error';
import type { Punctuality, ReportedCall } from '../protocol/punctuality-report';
import type { Text } from '../protocol/text';
import { dateText, daysAfter } from '../timetable/wall-clock';
import { figuresOf, summaryOf } from './figures';
import type { History } from './history';
import type { DayPlan } from './plans';
import { isoSeconds, reportedTrain, type DetailedTrain } from './reported-train';
import type { ReportRequest } from './request';
import { serviceOn } from './service';

export type DetailedReport = Omit<Punctuality, 'trains'> & { trains: DetailedTrain[] };

type Wanted = Pick<ReportRequest, 'date' | 'to' | 'train' | 'place'>;

export async function punctualityOf(
  history: History,
  { date, to, train, place }: Wanted,
): Promise<DetailedReport> {
  const reading = await history.read();
  const schedule = await reading.presentSchedule();
  if (!schedule) throw new InputError(`The record of ${history.area} has no line that can be read.`);
  const { line } = schedule;
  const clock = new LocalClock(line.timezone);
  const from = date ?? schedule.clock(reading.now).toISODate();
  const names = new Map([...line.places.values()].map(({ code, name }) => [code, name]));
  const [days, trains, warnings]: [Punctuality['days'], DetailedTrain[], Text[]] = [[], [], []];

  for (let day = from; day <= (to ?? from); day = daysAfter(day, 1)) {
    const { plans, workings } = await serviceOn(day, reading);
    for (const { code, name } of plans.flatMap((plan) => [...plan.line.places.values()]))
      if (!names.has(code)) names.set(code, name);
    const all: DetailedTrain[] = [];
    for await (const working of paced(workings)) all.push(reportedTrain(day, working, clock));
    const ofTheDay = all
      .filter(({ number }) => (train ?? number) === number)
      .flatMap((each) => (place === undefined ? each : atPlace(each, place)))
      .sort((one, other) => startOf(one) - startOf(other));
    const timetables = [...new Set(plans.map(({ source }) => source))].filter((source) => source !== '');
    days.push({ date: day, timetables, ...summaryOf(ofTheDay) });
    trains.push(...ofTheDay);
    warnings.push(...warningsOn(day, plans, workings.length));
  }
  if (place !== undefined && !names.has(place))
    throw new InputError(`${history.area} has no place "${place}". It has ${[...names.keys()].join(', ')}.`);

  return {
    area: history.area,
    name: line.name,
    timezone: line.timezone,
    from,
    to: to ?? from,
    asOf: isoSeconds(clock, reading.now + schedule.offsetMs),
    summary: summaryOf(trains),
    days,
    places: placesOf(trains, names).filter((each) => (place ?? each.place) === each.place),
    trains,
    warnings,
  };
}

/** A train at a time, since a month is tens of megabytes. */
export function* jsonOf({ trains, ...rest }: DetailedReport, hasCalls: boolean): Generator<string> {
  yield `${JSON.stringify(rest).slice(0, -1)},"trains":[`;
  for (const [index, train] of trains.entries())
    yield (index === 0 ? '' : ',') + JSON.stringify(hasCalls ? train : { ...train, calls: undefined });
  yield ']}';
}

function atPlace(train: DetailedTrain, place: string): DetailedTrain[] {
  const calls = train.calls.filter((call) => call.place === place);
  return calls.length === 0 ? [] : [{ ...train, calls }];
}

function startOf({ departure, arrival }: DetailedTrain): number {
  return Date.parse(departure.planned ?? departure.actual ?? arrival.actual ?? '9999-12-31');
}

function placesOf(
  trains: readonly DetailedTrain[],
  names: ReadonlyMap<string, string>,
): Punctuality['places'] {
  const made = new Map([...names.keys()].map((place): [string, ReportedCall[]] => [place, []]));
  for (const { calls } of trains)
    for (const call of calls)
      if (call.call === 'planned' || call.call === 'added') made.get(call.place)?.push(call);
  return [...made].map(([place, calls]) => ({
    place,
    name: names.get(place) ?? place,
    calls: calls.length,
    ...figuresOf(calls.map(({ delaySeconds }) => delaySeconds)),
  }));
}

function warningsOn(date: string, plans: readonly DayPlan[], trains: number): Text[] {
  const day = dateText(date);
  if (plans.length === 0 && trains === 0)
    return [{ en: `Nothing was recorded on ${day.en}.`, it: `Il ${day.it} non è stato registrato nulla.` }];
  if (!plans.some(({ isTimetableLost }) => isTimetableLost)) return [];
  return [
    {
      en: `There is no copy of a timetable in force on ${day.en}, so its trains count as unplanned. Load it again to restore the copy.`,
      it: `Manca la copia di un orario in vigore il ${day.it}: i suoi treni risultano fuori programma. Ricaricarlo per ripristinare la copia.`,
    },
  ];
}

import { DateTime } from 'luxon';
import type { Line } from '../../line/model';
import type { Text } from '../../protocol/text';
import { sentence } from '../sentence';
import { Findings } from '../findings';
import { formationProblem } from '../formations';
import { limitCount } from '../gtfs/limits';
import { paced } from '../gtfs/paced';
import { ALWAYS, type Service, type Timetable, type Trip } from '../model';
import type { Source } from '../source';
import { HEADINGS, readCallRows, type CallRow } from './call-rows';
import { EVERY_DAY } from './days';
import { MAX_TRAINS_OF_A_NUMBER, MAX_TRAINS_OF_A_SERVICE } from './limits';
import { runsOf } from './runs';
import { readTable } from './table';
import { tableTrain, type TableTrain, type TrainFindings } from './table-train';

/** A table with a row for each call of each train. */
export async function readTimetableTable(
  source: Source,
  line: Line,
  onProgress?: (fraction: number) => void,
): Promise<Timetable> {
  const { name } = source;
  const findings = new Findings();
  const about = (number: string): TrainFindings => ({
    problem: ({ row }, cause) =>
      findings.problem(
        sentence(`${name}, `, row, { en: ': train ', it: ': il treno ' }, `${number} `, cause),
      ),
    warn: ({ row }, cause) => findings.warn(`${name}, ${row.en}: train ${number} ${cause}.`),
  });
  const table = await readTable(source, HEADINGS, findings);
  onProgress?.(0.5);
  const rows = await readCallRows(name, table, line, findings);
  // A train that has lost a row would only be found wrong again, and for another reason.
  findings.stopIfProblems();
  if (rows.size === 0)
    findings.stop({
      en: `${name}: has no train below its header`,
      it: `${name}: non ha alcun treno sotto l'intestazione`,
    });
  onProgress?.(0.75);

  const byNumber = new Map<string, TableTrain[]>();
  const runs: { number: string; run: CallRow[] }[] = [];
  await paced(rows, ([number, calls]) => {
    if (calls.length === 0) findings.warn(`Train ${number} is left out: it has no calls.`);
    const ofNumber = runsOf(calls);
    limitCount(name, ofNumber.length, MAX_TRAINS_OF_A_NUMBER, `trains numbered ${number}`);
    runs.push(...ofNumber.map((run) => ({ number, run })));
  });
  await paced(runs, ({ number, run }) => {
    const train = tableTrain(line, number, run, about(number));
    const namesakes = byNumber.get(number) ?? [];
    if (train && isDistinct(train, namesakes, about(number))) byNumber.set(number, [...namesakes, train]);
  });
  findings.stopIfProblems();

  const trains = [...byNumber.values()].flat();
  const counts = new Map<string, number>();
  for (const { trip } of trains) counts.set(trip.service, (counts.get(trip.service) ?? 0) + 1);
  limitCount(name, Math.max(...counts.values()), MAX_TRAINS_OF_A_SERVICE, 'trains with the same days');
  const formers = new Map<TableTrain, TableTrain>();
  await paced(trains, (train) => findStock(line, train, byNumber, formers, about(train.trip.number)));
  findings.stopIfProblems();
  onProgress?.(1);
  return {
    source: name,
    trips: trains.map((train) => (formers.has(train) ? ending(train.trip) : train.trip)),
    services: Object.fromEntries(trains.map((train) => [train.trip.service, serviceOf(train)])),
    warnings: findings.listWarnings(),
    byWallClock: true,
  };
}

/** The describer could not tell apart two trains that are on the line at once under one number. */
function isDistinct(train: TableTrain, namesakes: readonly TableTrain[], findings: TrainFindings): boolean {
  const [from, until] = spanOf(train.trip);
  const rival = namesakes.find((other) => {
    const [otherFrom, otherUntil] = spanOf(other.trip);
    return from < otherUntil && otherFrom < until && shareDay(train, other);
  });
  if (!rival) return true;
  if (JSON.stringify(rival.trip) === JSON.stringify(train.trip))
    findings.warn(train.first, `repeats ${rival.first.row.en}, and runs once`);
  else
    findings.problem(
      train.first,
      sentence(
        {
          en: 'would be on the line together with the train of that number in ',
          it: 'sarebbe in linea insieme a un treno con lo stesso numero: vedere ',
        },
        rival.first.row,
      ),
    );
  return false;
}

/** Notes in `formers` the train that each one's stock goes on to form. */
function findStock(
  line: Line,
  train: TableTrain,
  byNumber: ReadonlyMap<string, readonly TableTrain[]>,
  formers: Map<TableTrain, TableTrain>,
  findings: TrainFindings,
): void {
  const { formedOf } = train.trip;
  if (formedOf === undefined) return;
  const refuse = (cause: Text): void =>
    findings.problem(
      train.first,
      sentence({ en: 'cannot be formed of ', it: 'non può usare il materiale del ' }, `${formedOf}: `, cause),
    );
  const candidates = (byNumber.get(formedOf) ?? []).filter(
    (other) => other !== train && shareDay(train, other),
  );
  if (candidates.length === 0)
    refuse({
      en: 'no other train has that number on its days',
      it: 'nessun altro treno ha quel numero nei suoi giorni',
    });
  for (const brings of candidates) {
    const taken = formers.get(brings);
    const cause = candidates.some((other) => other !== brings && shareDay(other, brings))
      ? {
          en: 'two trains have that number on one day',
          it: 'due treni hanno quel numero nello stesso giorno',
        }
      : taken && shareDay(taken, train)
        ? {
            en: `its stock already forms train ${taken.trip.number}`,
            it: `il suo materiale forma già il treno ${taken.trip.number}`,
          }
        : formationProblem(line, ending(brings.trip), train.trip);
    if (cause !== undefined) refuse(cause);
    else formers.set(brings, train);
  }
}

function ending(trip: Trip): Trip {
  return { ...trip, goesBeyond: false };
}

function spanOf({ calls }: Trip): [number, number] {
  return [calls[0]?.departureSeconds ?? 0, calls.at(-1)?.arrivalSeconds ?? 0];
}

function shareDay({ traits: one }: TableTrain, { traits: other }: TableTrain): boolean {
  if (one.date !== undefined && other.date !== undefined) return one.date === other.date;
  const [days = '', otherDays = ''] = [one, other].map(({ date, days = EVERY_DAY }) =>
    date === undefined ? days : String(DateTime.fromISO(date).weekday),
  );
  return Array.from(days).some((day) => otherDays.includes(day));
}

function serviceOf({ traits: { date, days = EVERY_DAY } }: TableTrain): Service {
  if (date !== undefined) return { added: [date], removed: [] };
  return { weekly: { weekdays: Array.from(days, Number), ...ALWAYS }, added: [], removed: [] };
}

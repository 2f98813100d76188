import { useState, type ReactNode } from 'react';
import { useSay, type Say } from '../language/language';
import { TRAIN_STATUSES, type Punctuality, type ReportedTrain, type TrainStatus } from '../protocol';
import { DAY_COLUMN, Delay, Opener, timingColumns } from './columns';
import { SearchBox } from '../shell/search-box';
import { SortableTable, type Column } from './sortable-table';
import { HEADINGS, PUNCTUALITY } from './words';

/** Until a filter asks for them, the trains about which there is nothing to say yet stay out of the way. */
const QUIET: readonly TrainStatus[] = ['expected', 'unrecorded'];

interface Props {
  report: Punctuality;
  selected?: string;
  onOpen: (train: ReportedTrain) => void;
}

export function statusText({ status, added, endsShort }: ReportedTrain, say: Say): string {
  const notes = [TRAIN_STATUSES[status], added && PUNCTUALITY.added, endsShort && PUNCTUALITY.endsShort];
  return notes.flatMap((note) => (note ? say(note) : [])).join(', ');
}

export function Trains({ report, selected, onOpen }: Props): ReactNode {
  const say = useSay();
  const [chosen, setChosen] = useState<Partial<Record<TrainStatus, boolean>>>({});
  const [number, setNumber] = useState('');
  const { trains, summary } = report;
  const statuses = (Object.keys(TRAIN_STATUSES) as TrainStatus[]).filter(
    (each) => summary.statuses[each] > 0,
  );
  const isAllQuiet = statuses.every((each) => QUIET.includes(each));
  const isShown = (status: TrainStatus): boolean => chosen[status] ?? (isAllQuiet || !QUIET.includes(status));
  const rows = trains.filter((train) =>
    number.trim() ? train.number.includes(number.trim()) : isShown(train.status),
  );
  const names = new Map(report.places.map(({ place, name }) => [place, name]));
  const placeColumn = (id: 'from' | 'to'): Column<ReportedTrain> => ({
    id,
    heading: HEADINGS[id],
    value: (train) => names.get(train[id] ?? '') ?? train[id],
  });
  const columns: Column<ReportedTrain>[] = [
    ...(report.from === report.to ? [] : [DAY_COLUMN]),
    {
      id: 'train',
      heading: HEADINGS.train,
      value: (train) => train.number,
      cell: (train) => <Opener onOpen={() => onOpen(train)}>{train.number}</Opener>,
    },
    placeColumn('from'),
    ...timingColumns<ReportedTrain>('departure', ({ departure }) => departure),
    placeColumn('to'),
    ...timingColumns<ReportedTrain>('arrival', ({ arrival }) => arrival),
    {
      id: 'status',
      heading: HEADINGS.status,
      value: (train) => statusText(train, say),
      cell: (train) => (
        <>
          {statusText(train, say)}{' '}
          {train.status === 'running' && <Delay seconds={train.latestDelaySeconds} />}
        </>
      ),
    },
  ];
  return (
    <section>
      <header>
        <h2>{say(HEADINGS.trains)}</h2>
        <div role="group" aria-label={say(PUNCTUALITY.filter)}>
          {statuses.map((status) => (
            <label key={status}>
              <input
                type="checkbox"
                checked={isShown(status)}
                onChange={({ target }) => setChosen({ ...chosen, [status]: target.checked })}
              />
              {say(TRAIN_STATUSES[status])} <b>{summary.statuses[status]}</b>
            </label>
          ))}
        </div>
        <SearchBox label={say(PUNCTUALITY.find)} value={number} onChange={setNumber} />
      </header>
      <div className="rows">
        <SortableTable
          title={say(HEADINGS.trains)}
          columns={columns}
          rows={rows}
          keyOf={({ id }) => id}
          selected={selected}
        />
      </div>
    </section>
  );
}

import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Punctuality } from '../protocol';
import { clockText, DAY_COLUMN, dayText, FIGURE_COLUMNS, Opener } from './columns';
import { Detail, type Subject } from './detail';
import { SortableTable, type Column } from './sortable-table';
import { Toolbar, type Period } from './toolbar';
import { Trains } from './trains';
import { useReport } from './use-report';
import { HEADINGS, PUNCTUALITY, TABLES } from './words';
import './punctuality.css';

type Place = Punctuality['places'][number];
type Day = Punctuality['days'][number];

export function PunctualityScreen(): ReactNode {
  const say = useSay();
  const [period, setPeriod] = useState<Period>({});
  const { report, failure } = useReport({ ...period, calls: 'no' });
  return (
    <div className="punctuality">
      <Toolbar period={period} report={report} onChange={setPeriod} />
      {failure && <p role="alert">{say(failure)}</p>}
      {!failure && !report && <p className="muted">{say(PUNCTUALITY.loading)}</p>}
      {report && <Report report={report} onDay={(date) => setPeriod({ date })} />}
    </div>
  );
}

function Report({ report, onDay }: { report: Punctuality; onDay: (date: string) => void }): ReactNode {
  const say = useSay();
  const [subject, setSubject] = useState<Subject>();
  const { name, from, to, asOf, summary, warnings, places, days } = report;
  const selected = subject && ('train' in subject ? subject.train.id : subject.place);
  const placeColumns: Column<Place>[] = [
    {
      id: 'place',
      heading: HEADINGS.place,
      value: (each) => each.name,
      cell: (each) => <Opener onOpen={() => setSubject({ place: each.place })}>{each.name}</Opener>,
    },
    { id: 'calls', heading: HEADINGS.calls, isFigure: true, value: ({ calls }) => calls },
    ...FIGURE_COLUMNS,
  ];
  const dayColumns: Column<Day>[] = [
    { ...DAY_COLUMN, cell: ({ date }) => <Opener onOpen={() => onDay(date)}>{dayText(date)}</Opener> },
    { id: 'trains', heading: HEADINGS.trains, isFigure: true, value: ({ trains }) => trains },
    ...FIGURE_COLUMNS,
  ];
  return (
    <>
      <header className="headline">
        <div>
          <h2>
            {say(PUNCTUALITY.title)}: {name}, {dayText(from)}
            {to !== from && ` – ${dayText(to)}`}
          </h2>
          <p className="muted">
            {say(PUNCTUALITY.summary)}, {say(PUNCTUALITY.asOf)} {dayText(asOf)} {clockText(asOf)}
          </p>
        </div>
        <dl aria-label={say(PUNCTUALITY.summary)}>
          {FIGURE_COLUMNS.map(({ id, heading, value, cell = value }) => (
            <div key={id}>
              <dt>{say(heading)}</dt>
              <dd>{value(summary) === null ? '–' : cell(summary)}</dd>
            </div>
          ))}
        </dl>
      </header>
      {warnings.length > 0 && <p role="note">{warnings.map(say).join(' ')}</p>}
      <div className="tables">
        <Trains report={report} selected={selected} onOpen={(train) => setSubject({ train })} />
        <div className="beside">
          {subject && (
            <Detail key={selected} subject={subject} period={report} onClose={() => setSubject(undefined)} />
          )}
          <section>
            <h2>{say(TABLES.places)}</h2>
            <SortableTable
              title={say(TABLES.places)}
              columns={placeColumns}
              rows={places}
              keyOf={({ place }) => place}
              selected={selected}
            />
          </section>
          {days.length > 1 && (
            <section>
              <h2>{say(TABLES.days)}</h2>
              <SortableTable
                title={say(TABLES.days)}
                columns={dayColumns}
                rows={days}
                keyOf={({ date }) => date}
              />
            </section>
          )}
        </div>
      </div>
      <p className="muted">{say(PUNCTUALITY.byDescriber)}</p>
    </>
  );
}

import { useEffect, useRef, type ReactNode } from 'react';
import { useSay, type Say } from '../language/language';
import { WORDS } from '../language/words';
import { CALL_KINDS, type Punctuality, type ReportedCall, type ReportedTrain } from '../protocol';
import { DAY_COLUMN, dayText, timingColumns } from './columns';
import { SortableTable, type Column } from './sortable-table';
import { statusText } from './trains';
import { useReport } from './use-report';
import { HEADINGS, PUNCTUALITY } from './words';

export type Subject = { readonly train: ReportedTrain } | { readonly place: string };

type Row = ReportedCall & Pick<ReportedTrain, 'id' | 'date' | 'number'>;

interface Props {
  subject: Subject;
  period: Punctuality;
  onClose: () => void;
}

/** A train at each place, or a place with each train that was timed there. */
export function Detail({ subject, period, onClose }: Props): ReactNode {
  const say = useSay();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    section.current?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);
  const opened = 'train' in subject ? subject.train : undefined;
  const { report, failure } = useReport(
    'train' in subject
      ? { date: subject.train.date, train: subject.train.number }
      : { date: period.from, to: period.to, place: subject.place },
  );
  const nameOf = (code: string): string => period.places.find(({ place }) => place === code)?.name ?? code;
  // A train gets another id when it is first seen.
  const train = report?.trains.find(
    ({ id, departure }) => id === opened?.id || (departure.planned ?? id) === opened?.departure.planned,
  );
  const trains = opened ? [train ?? opened] : (report?.trains ?? []);
  const rows = trains
    .flatMap(({ id, date, number, calls = [] }) => calls.map((call) => ({ ...call, id, date, number })))
    .filter(({ arrival, departure }) => opened ?? arrival.actual ?? departure.actual);
  const title =
    'train' in subject
      ? `${say(HEADINGS.train)} ${subject.train.number}, ${dayText(subject.train.date)}: ${statusText(train ?? subject.train, say)}`
      : nameOf(subject.place);
  const columns: Column<Row>[] = [
    ...(opened || period.from === period.to ? [] : [DAY_COLUMN]),
    opened
      ? { id: 'place', heading: HEADINGS.place, value: ({ place }) => nameOf(place) }
      : { id: 'train', heading: HEADINGS.train, value: ({ number }) => number },
    ...timingColumns<Row>('arrival', ({ arrival }) => arrival),
    ...timingColumns<Row>('departure', ({ departure }) => departure),
    { id: 'track', heading: HEADINGS.track, value: ({ track }) => track },
    {
      id: 'way',
      heading: HEADINGS.way,
      value: ({ entry, exit }) => (entry ?? exit) && `${entry ?? '·'} ${exit ?? '·'}`,
    },
    { id: 'note', heading: HEADINGS.note, value: (row) => noteOn(row, say) },
  ];
  return (
    <section
      className="detail"
      aria-label={say(PUNCTUALITY.detail)}
      ref={section}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <header>
        <h2>{title}</h2>
        <button type="button" className="quiet" onClick={onClose}>
          {say(WORDS.close)}
        </button>
      </header>
      {failure && <p role="alert">{say(failure)}</p>}
      <div className="rows">
        {report && (
          <SortableTable
            title={title}
            columns={columns}
            rows={rows}
            keyOf={({ id, place }) => `${id} ${place}`}
          />
        )}
      </div>
    </section>
  );
}

function noteOn({ call, stopped, track, plannedTrack }: Row, say: Say): string {
  return [
    call !== 'planned' && !(call === 'none' && stopped === false) && say(CALL_KINDS[call]),
    stopped === false && say(PUNCTUALITY.passed),
    plannedTrack !== null && plannedTrack !== track && `${say(PUNCTUALITY.planned)}: ${plannedTrack}`,
  ]
    .filter(Boolean)
    .join(', ');
}

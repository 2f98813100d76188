import type { ReactNode } from 'react';
import { language } from '../language/language';
import { delayText, type Figures, type Timing } from '../protocol';
import type { Column } from './sortable-table';
import { EVENT_HEADINGS, HEADINGS } from './words';

const LATE_SECONDS = { late: 5 * 60, veryLate: 15 * 60 };

export function dayText(date: string): string {
  return date.slice(0, 10).split('-').reverse().join('/');
}

/** The report's times are already in the line's zone. */
export function clockText(iso: string): string {
  return iso.slice(11, 19);
}

export function percentText(value: number | null): string {
  return value === null ? '' : `${value.toLocaleString(language.get())}%`;
}

/** Past 5 minutes it has a mark, and past 15 two, as well as a colour. */
export function Delay({ seconds }: { seconds: number | null }): ReactNode {
  if (seconds === null) return null;
  const marks = Object.values(LATE_SECONDS).filter((limit) => seconds > limit).length;
  return (
    <span className={`delay late-${marks}`}>
      {marks > 0 && <span aria-hidden>{'▲'.repeat(marks)} </span>}
      {delayText(seconds)}
    </span>
  );
}

export function timingColumns<Row>(
  event: 'arrival' | 'departure',
  timing: (row: Row) => Timing,
): Column<Row>[] {
  const headings = EVENT_HEADINGS[event];
  const instant = (iso: string | null): number | null => (iso === null ? null : Date.parse(iso));
  return [
    {
      id: `${event} planned`,
      heading: headings.planned,
      value: (row) => instant(timing(row).planned),
      cell: (row) => (
        <span className="muted">{clockText(timing(row).planned ?? '').replace(/:00$/, '')}</span>
      ),
    },
    {
      id: `${event} actual`,
      heading: headings.actual,
      value: (row) => instant(timing(row).actual),
      cell: (row) => clockText(timing(row).actual ?? '') + (timing(row).source === 'describer' ? ' ≈' : ''),
    },
    delayColumn(`${event} delay`, headings.delay, (row) => timing(row).delaySeconds),
  ];
}

function delayColumn<Row>(
  id: string,
  heading: Column<Row>['heading'],
  value: (row: Row) => number | null,
): Column<Row> {
  return { id, heading, value, isFigure: true, cell: (row) => <Delay seconds={value(row)} /> };
}

function shareColumn(id: 'within5' | 'within15', value: (row: Figures) => number | null): Column<Figures> {
  return { id, heading: HEADINGS[id], value, isFigure: true, cell: (row) => percentText(value(row)) };
}

export const FIGURE_COLUMNS: Column<Figures>[] = [
  { id: 'timed', heading: HEADINGS.timed, isFigure: true, value: ({ timed }) => timed },
  shareColumn('within5', ({ within5MinPercent }) => within5MinPercent),
  shareColumn('within15', ({ within15MinPercent }) => within15MinPercent),
  delayColumn('mean', HEADINGS.mean, ({ meanDelaySeconds }) => meanDelaySeconds),
  delayColumn('worst', HEADINGS.worst, ({ worstDelaySeconds }) => worstDelaySeconds),
];

export const DAY_COLUMN: Column<{ date: string }> = {
  id: 'date',
  heading: HEADINGS.date,
  value: ({ date }) => date,
  cell: ({ date }) => dayText(date),
};

export function Opener({ onOpen, children }: { onOpen: () => void; children: ReactNode }): ReactNode {
  return (
    <button type="button" className="opener" onClick={onOpen}>
      {children}
    </button>
  );
}

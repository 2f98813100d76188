import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Text } from '../protocol';
import { PUNCTUALITY } from './words';

/** A month has thousands of trains: more than this are shown only when asked for. */
const FIRST_ROWS = 500;
const collator = new Intl.Collator(undefined, { numeric: true });

type Value = string | number | null;

export interface Column<Row> {
  readonly id: string;
  readonly heading: Text;
  /** What it is sorted by, and what it shows unless it has a `cell`. */
  readonly value: (row: Row) => Value;
  readonly cell?: (row: Row) => ReactNode;
  /** Set to the right, and sorted with the largest first. */
  readonly isFigure?: true;
}

interface Props<Row> {
  title: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  keyOf: (row: Row) => string;
  selected?: string;
}

export function SortableTable<Row>({ title, columns, rows, keyOf, selected }: Props<Row>): ReactNode {
  const say = useSay();
  const [order, setOrder] = useState<{ id: string; sign: number }>();
  const [showsAll, setShowsAll] = useState(false);
  const by = columns.find(({ id }) => id === order?.id);
  const sorted =
    by && order ? rows.toSorted((one, other) => compare(by.value(one), by.value(other), order.sign)) : rows;
  const shown = showsAll ? sorted : sorted.slice(0, FIRST_ROWS);
  const sortBy = ({ id, isFigure }: Column<Row>): void =>
    setOrder({ id, sign: id === order?.id ? -order.sign : isFigure ? -1 : 1 });
  const direction = order?.sign === 1 ? 'ascending' : 'descending';
  return (
    <>
      <table className="data-table" aria-label={title}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.id}
                scope="col"
                data-column={column.id}
                className={column.isFigure && 'figure'}
                aria-sort={column === by ? direction : undefined}
              >
                <button type="button" onClick={() => sortBy(column)}>
                  {say(column.heading)}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={keyOf(row)} aria-current={keyOf(row) === selected || undefined}>
              {columns.map(({ id, value, cell = value, isFigure }) => (
                <td key={id} data-column={id} className={isFigure && 'figure'}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p className="muted">{say(PUNCTUALITY.noTrains)}</p>}
      {shown.length < rows.length && (
        <button type="button" className="more" onClick={() => setShowsAll(true)}>
          {shown.length} / {rows.length}: {say(PUNCTUALITY.more)}
        </button>
      )}
    </>
  );
}

/** What is not known comes last either way. */
function compare(one: Value, other: Value, sign: number): number {
  if (one === null || other === null) return Number(one === null) - Number(other === null);
  if (typeof one === 'number' && typeof other === 'number') return sign * (one - other);
  return sign * collator.compare(String(one), String(other));
}

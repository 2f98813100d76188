import type { Evidence } from './evidence';
import { parseStatement, pointOf, type Statement } from './statement';

/** Told the seq of a checkpoint that the database lacks, or holds in another form. */
type OnFault = (seq: number) => void;

/** The outside copy's checkpoints of the series that `last` ends, expecting the same in the database. */
export async function* outsideCheckpoints(
  { tables, ledger }: Evidence,
  last: Statement,
  onFault: OnFault,
): AsyncGenerator<Statement, void> {
  const { series, seq: lastSeq } = pointOf(last);
  const stored = tables.checkpoints(series, 0, lastSeq);
  for await (const statement of ledger.statements()) {
    const point = pointOf(statement);
    if (point.series !== series) continue;
    // A crash may have kept the last one from the database.
    const isLast = point.seq >= lastSeq;
    const row = (await stored.next()).value;
    if (row ? row.statement !== JSON.stringify(statement) : !isLast)
      onFault(Math.min(point.seq, row?.seq ?? Infinity));
    yield statement;
    if (isLast) return;
  }
}

/** The database's genuine checkpoints from a seq, and then `last`. It saves reading the whole outside copy. */
export async function* storedCheckpoints(
  { tables, area, key }: Evidence,
  last: Statement,
  from: number,
  onFault: OnFault,
): AsyncGenerator<Statement, void> {
  const { series, seq: lastSeq } = pointOf(last);
  for await (const row of tables.checkpoints(series, from, lastSeq)) {
    const statement = parseStatement(row.statement);
    const point = statement && pointOf(statement);
    const isInPlace = point?.area === area && point.series === series && point.seq === row.seq;
    if (!statement || !isInPlace || !key.publicKey.signed(statement)) onFault(row.seq);
    else if (row.seq < lastSeq) yield statement;
  }
  if (lastSeq >= from) yield last;
}

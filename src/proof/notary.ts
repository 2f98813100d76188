import type { Evidence, Standing } from './evidence';
import { pointOf, type Statement } from './statement';
import type { Link } from './tables';
import { Walk, type Pace } from './walk';

/**
 * Signs a record's last entry, once the chain from the last outside checkpoint is seen to lead to it.
 * `written` is that entry as the area's writer remembers it, which nobody can change through the database.
 */
export async function signHead(evidence: Evidence, written?: Link, pace: Pace = {}): Promise<Standing> {
  const found = await evidence.standing();
  if (found.damage) return found;
  const after = found.last ? pointOf(found.last).seq : 0;
  // Another process has signed further than the writer had come when it was asked.
  if (written && written.seq < after) return found;

  const standing = { ...found, head: written ?? found.head };
  const walk = new Walk(evidence, standing, { after, until: Infinity, ...pace });
  await walk.untilDamage();
  const { seq, hash } = standing.head;
  const damage =
    walk.damage ??
    (walk.end.hash === hash ? undefined : evidence.findings.rewritten(Math.min(after + 1, seq), seq));
  if (damage) return { ...standing, damage };
  return { ...standing, last: (await signAfter(evidence, found.last, standing.head)) ?? found.last };
}

/** For an entry that is known to descend from `last`. Undefined if another process has signed since. */
export async function signAfter(
  evidence: Evidence,
  last: Statement | undefined,
  { seq, hash }: Link,
): Promise<Statement | undefined> {
  const { series, seq: signed } = last ? pointOf(last) : { series: 0, seq: 0 };
  if (seq <= signed) return last;
  const checkpoint = { area: evidence.area, series, seq, hash, time: new Date().toISOString() };
  const statement = evidence.key.sign({ checkpoint });
  return (await evidence.append(statement, last)) ? statement : undefined;
}

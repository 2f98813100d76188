import type { Line } from '../line/model';
import type { LineChange } from '../protocol/lines';
import { factsOf, type Fact } from './facts';

/** What a line has that another lacks or has otherwise. What goes comes first, and then what is new. */
export function differenceOf(former: Line | undefined, line: Line): LineChange[] {
  const [before, after] = [former ? factsOf(former) : new Map<string, Fact[]>(), factsOf(line)];
  const everywhere = new Set([...after.keys(), ...before.keys()]);
  const changes = [...everywhere].flatMap((subject) => {
    const [was, is] = [before.get(subject), after.get(subject)];
    if (was && is) return is.flatMap((fact, index) => (was[index] ? compare(was[index], fact) : []));
    // The first fact tells what the place or the stretch is: the rest come and go with it.
    return (is ?? was ?? []).slice(0, 1).map(({ where, what, value }): LineChange => {
      const summary = typeof value === 'string' ? value : '';
      return { where, what, before: was ? summary : null, after: is ? summary : null };
    });
  });
  const rank = ({ before, after }: LineChange): number => (after === null ? 0 : before === null ? 1 : 2);
  return [
    ...(former ? reordering(former, line) : []),
    ...changes.sort((one, other) => rank(one) - rank(other)),
  ];
}

function compare({ value: before }: Fact, { where, what, value: after }: Fact): LineChange[] {
  if (typeof before === 'string' || typeof after === 'string') {
    const [was, is] = [before, after].map((value) => (typeof value === 'string' && value) || null);
    return was === is ? [] : [{ where, what, before: was ?? null, after: is ?? null }];
  }
  const names = (from: typeof after, keep: (name: string, form: string) => boolean): string =>
    [...from].flatMap(([name, form]) => (keep(name, form) ? name : [])).join(', ');
  const removed = names(before, (name) => !after.has(name));
  const added = names(after, (name) => !before.has(name));
  const altered = names(after, (name, form) => (before.get(name) ?? form) !== form);
  const otherwise = { en: `${what.en}, altered`, it: `${what.it}, con modifiche` };
  return [
    ...(removed ? [{ where, what, before: removed, after: null }] : []),
    ...(added ? [{ where, what, before: null, after: added }] : []),
    ...(altered ? [{ where, what: otherwise, before: altered, after: altered }] : []),
  ];
}

function reordering(former: Line, line: Line): LineChange[] {
  const shared = (one: Line, other: Line): string =>
    [...one.places.keys()].filter((code) => other.places.has(code)).join(', ');
  const [before, after] = [shared(former, line), shared(line, former)];
  const what = { en: 'Order of the places', it: 'Ordine delle località' };
  return before === after ? [] : [{ where: line.area, what, before, after }];
}

import { condition, type Citation, type Condition, type Request } from '../rules/condition';
import { momentOf } from './plan';

export type Period = { readonly starts?: string; readonly ends?: string };

/** By the record's clock. Without a start it begins now, and an end without a day is the first after the start. */
export function periodOf({ state, starts, ends }: Request<Period>): { starts: number; ends?: number } {
  const start = starts === undefined ? state.now : momentOf(state, starts);
  return { starts: start, ...(ends !== undefined && { ends: momentOf(state, ends, start) }) };
}

export function endsInFuture(citation: Citation<Period>): Condition<Period> {
  return condition<Period>('not-a-period', citation, (request) => {
    const { starts, ends = Infinity } = periodOf(request);
    return (
      ends <= Math.max(starts, request.state.now) && {
        en: 'Its end must come after its start, and after now. For another day, give the date.',
        it: "Il termine deve seguire l'inizio e l'ora attuale. Per un altro giorno, indicare la data.",
      }
    );
  });
}

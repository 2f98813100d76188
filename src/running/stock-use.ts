import { form } from '../messages/form';
import { withRemarks } from '../messages/plain-forms';
import { sentences, word } from '../procedures/communications';
import type { TrainKind } from '../protocol/names';
import type { StockUse } from '../protocol/running';
import type { Text } from '../protocol/text';
import { condition } from '../rules/condition';
import { optional, trainNumber } from '../rules/params';
import { trainOf, type AreaState } from '../rules/state';
import { firstStop, lastStop } from '../timetable/journey';
import { dateText } from '../timetable/wall-clock';
import { acting, amending, ARRANGERS, heldRun, oneDay } from './acts';
import { centreList } from './list';
import { allNotes, note, notesOf } from './notes';
import { ON_A_DAY, otherTrain, stock } from './params';
import { endOfService, inThePlan, plannedJourney, subjectOf, type OnDay } from './plan';
import { takeNextNumber } from './same-stock';
import { placesOf } from './way';

const STOCK_USE = 'All. 2, 2.2.3';

const MOST_WAIT_MS = 3_600_000;

const STOCK_NAMES: Readonly<Record<TrainKind, Text>> = {
  stopping: { en: 'stopping-train', it: 'regionale' },
  fast: { en: 'fast-train', it: 'veloce' },
  freight: { en: 'freight', it: 'merci' },
  'light-engine': { en: 'light-engine', it: 'di sole locomotive' },
};

export const orderedUses = centreList<StockUse & { readonly expires: number }>('stock-uses');

/** Those that messages have ordered, and the trains that carry dangerous goods unplanned (All. 2, 3.4). */
export function stockUses(state: AreaState): StockUse[] {
  const unplanned = allNotes(state).flatMap(([train, { dangerousGoods }]) =>
    dangerousGoods && !dangerousGoods.planned
      ? { train, text: { en: dangerousGoods.text, it: dangerousGoods.text } }
      : [],
  );
  return [...orderedUses.get(state), ...unplanned];
}

type Use = OnDay & { readonly stock?: TrainKind; readonly forms?: string };

const notYetRunning = condition<Use>(
  'already-running',
  STOCK_USE,
  (request) =>
    request.stock !== undefined &&
    subjectOf(request.state, request).front !== undefined && {
      en: `Train ${request.train} is already on the line: notify its composition instead.`,
      it: `Il treno ${request.train} è già in linea: notificarne invece la composizione.`,
    },
);

const endsWhereItForms = condition<Use>('stock-not-there', STOCK_USE, (request) => {
  const { state, train, forms } = request;
  const { date, journey } = subjectOf(state, request);
  const formed = forms === undefined ? undefined : subjectOf(state, { train: forms, date }).journey;
  return (
    journey !== undefined &&
    formed !== undefined &&
    (journey.terminus === undefined ||
      journey.terminus !== formed.origin ||
      journey.formedOf === forms ||
      lastStop(journey).arrival > firstStop(formed).departure + MOST_WAIT_MS) && {
      en: `Train ${formed.number} does not start from where train ${train} ends, or would wait there over an hour for it.`,
      it: `Il treno ${formed.number} non ha origine dove termina il treno ${train}, o dovrebbe attenderlo più di un'ora.`,
    }
  );
});

export const stockUseForm = form({
  kind: 'stock-use',
  clause: STOCK_USE,
  roles: ARRANGERS,
  params: {
    train: trainNumber,
    stock,
    forms: optional(otherTrain({ en: 'goes on to form train', it: 'prosegue a formare il treno' })),
    ...ON_A_DAY,
  },
  requires: [inThePlan(STOCK_USE, 'train', 'forms'), notYetRunning, endsWhereItForms],
  content: (request) => {
    const { state, train, stock, forms, remarks } = request;
    const { date, journey } = plannedJourney(state, request);
    const text = sentences([
      word(state, 'message.stock-use', { train, date: dateText(date) }),
      ...(stock ? [word(state, 'message.stock-kind', { stock: STOCK_NAMES[stock] })] : []),
      ...(forms ? [word(state, 'message.stock-forms', { forms })] : []),
    ]);
    const formed = forms === undefined ? [] : [plannedJourney(state, { train: forms, date }).journey];
    return acting(request, {
      text,
      days: oneDay(date),
      trains: [journey, ...formed].map(({ number }) => number),
      places: [journey, ...formed].flatMap((each) => placesOf(state, each)),
      amendments: [
        ...(stock ? [amending(journey, { change: 'stock', kind: stock })] : []),
        ...formed.flatMap((each) => [
          amending(each, { change: 'formed', of: train }),
          amending(each, { change: 'stock', kind: stock ?? journey.kind }),
        ]),
      ],
      held: heldRun(state, formed[0] ?? journey),
      more: (message) => {
        orderedUses.add(state, {
          train,
          date,
          message,
          text: withRemarks(text, remarks),
          expires: endOfService(state, date),
        });
        // Trains of the same stock have the same composition (All. 2, 3.2).
        const { composition } = notesOf(state, trainOf(train));
        if (forms && composition) note(state, trainOf(forms), { composition });
        // It may have arrived already.
        if (forms) takeNextNumber(state, trainOf(train));
      },
    });
  },
});

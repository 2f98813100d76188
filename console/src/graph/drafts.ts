import type { GraphForecast, Side, Trial } from '../protocol';
import type { Command } from '../state/command-desk';
import { departures } from './trains';

/** On either side of the trains in question. */
const NEIGHBOURS = 2;

/** An order while the DCO is arranging it. */
export interface OrderDraft {
  type: 'list.order';
  station: string;
  side: Side;
  /** As they were foreseen to leave when it was begun. */
  foreseen: readonly string[];
  trains: readonly string[];
  /** Those that the DCO has already put in order there. */
  bound: readonly string[];
}

export type Draft = OrderDraft | Extract<Trial, { type: 'list.track' }>;

/** The departures around some trains, as yet unchanged. */
export function orderAround(
  forecast: GraphForecast,
  { station, side, bound }: Pick<OrderDraft, 'station' | 'side' | 'bound'>,
  around: string[],
): OrderDraft {
  const all = departures(forecast, station, side).map(({ number }) => number);
  const places = [...around, ...bound].map((train) => all.indexOf(train)).filter((index) => index >= 0);
  const foreseen = all.slice(
    Math.max(0, Math.min(...places) - NEIGHBOURS),
    Math.max(...places) + NEIGHBOURS + 1,
  );
  return { type: 'list.order', station, side, foreseen, trains: foreseen, bound };
}

export function movedTo(draft: OrderDraft, train: string, index: number): OrderDraft {
  return { ...draft, trains: draft.trains.filter((each) => each !== train).toSpliced(index, 0, train) };
}

/**
 * An order binds only the trains from the first to the last that was moved, and leaves the rest to the dispatcher.
 * It replaces the one before, and so takes in that one's trains too.
 */
export function trialOf(draft: Draft): Trial | undefined {
  if (draft.type === 'list.track') return draft;
  const { type, station, side, foreseen, trains, bound } = draft;
  const isMoved = (train: string, index: number): boolean => train !== foreseen[index];
  if (!trains.some(isMoved)) return undefined;
  const isMeant = (train: string, index: number): boolean => isMoved(train, index) || bound.includes(train);
  return {
    type,
    station,
    side,
    trains: trains.slice(trains.findIndex(isMeant), trains.findLastIndex(isMeant) + 1),
  };
}

export function commandOf(trial: Trial): Command {
  const { type, station } = trial;
  return trial.type === 'list.order'
    ? { type, params: { station, side: trial.side, trains: trial.trains.join(',') } }
    : { type, params: { station, train: trial.train, track: trial.track } };
}

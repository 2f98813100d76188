import { movedTo, orderAround, trialOf } from '../../console/src/graph/drafts';
import type { Prospect } from '../../src/protocol/traffic';
import { effectsOf, isCarriedOut } from '../../src/train-graph/trial';

/** Trains that leave CAS a minute apart, each with its delay at the end. */
function prospect(delays: Record<string, number | undefined>) {
  const paths = Object.entries(delays).map(([number, lateMs], index) => ({
    journey: `day/${number}`,
    number,
    kind: 'stopping' as const,
    heading: 'B' as const,
    state: 'expected' as const,
    points: [{ place: 'CAS', departure: index * 60_000 }],
    lateMs,
  }));
  return { time: 0, paths, conflicts: [], lateMs: 0 } satisfies Prospect;
}

test('a train that a trial would leave stuck is no gain: it comes first, and is out of the total', () => {
  const present = prospect({ 1: 300_000, 3: 0, 5: 600_000, 7: 60_000 });
  const { trains, changeMs } = effectsOf(
    present,
    prospect({ 1: 60_000, 3: 90_000, 5: undefined, 7: 61_000 }),
  );
  expect(trains.map(({ number, changeMs }) => [number, changeMs])).toEqual([
    ['5', undefined],
    ['3', 90_000],
    ['1', -240_000],
  ]);
  expect(changeMs).toBe(-150_000);
});

test('an order is feasible only if the forecast has the trains leave in it', () => {
  const isKept = (...trains: string[]) =>
    isCarriedOut(prospect({ 1: 0, 3: 0 }), { type: 'list.order', station: 'CAS', side: 'B', trains });
  expect([isKept('1', '3'), isKept('3', '1'), isKept('1', '5')]).toEqual([true, false, false]);
});

test('an order binds no more trains than it must, and keeps those that were bound before', () => {
  const forecast = prospect({ 1: 0, 3: 0, 5: 0, 7: 0, 9: 0, 11: 0, 13: 0 });
  const draft = (bound: string[]) => orderAround(forecast, { station: 'CAS', side: 'B', bound }, ['9']);
  expect(draft([]).trains).toEqual(['5', '7', '9', '11', '13']);
  expect(trialOf(draft([]))).toBeUndefined();
  expect(trialOf(movedTo(draft([]), '9', 3))).toMatchObject({ trains: ['11', '9'] });
  expect(trialOf(movedTo(draft(['3', '5']), '9', 5))).toMatchObject({ trains: ['3', '5', '7', '11', '9'] });
});

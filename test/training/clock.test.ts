import { AreaClock } from '../../src/centre/clock';

beforeEach(() => jest.useFakeTimers({ now: 1_000_000 }));
afterEach(() => jest.useRealTimers());

test("it is the machine's until it is set, stands still in a pause, and goes on from there", () => {
  const clock = new AreaClock();
  jest.advanceTimersByTime(500);
  clock.run(0);
  jest.advanceTimersByTime(60_000);
  expect([clock.now(), clock.realMsUntil(1_000_501), clock.realMsUntil(1_000_500)]).toEqual([
    1_000_500,
    Infinity,
    0,
  ]);
  clock.run(1);
  jest.advanceTimersByTime(5000);
  expect(clock.now()).toBe(1_005_500);
});

test('a fast clock waits for a simulator that falls behind, and does not leap when it is back', () => {
  const clock = new AreaClock();
  clock.run(10);
  jest.advanceTimersByTime(50);
  expect([clock.now(), clock.realMsUntil(1_010_500)]).toEqual([1_000_500, 1000]);
  jest.advanceTimersByTime(5000);
  expect(clock.now()).toBe(1_001_000);
  clock.noteSimulated(1_001_000);
  jest.advanceTimersByTime(20);
  expect(clock.now()).toBe(1_001_200);
});

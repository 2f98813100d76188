import { clockChanges, daySpan, HOUR_MS, ticksOf } from '../../console/src/graph/time-axis';
import { moved, PRESENT, spanOf } from '../../console/src/graph/view';

const ROME = 'Europe/Rome';
const span = (from: string, to: string) => ({ from: Date.parse(from), to: Date.parse(to) });
const labelled = (...args: Parameters<typeof ticksOf>) => ticksOf(...args).filter(({ label }) => label);
const labels = (...args: Parameters<typeof ticksOf>) => labelled(...args).map(({ label }) => label!.en);

test('a new day begins at the midnight of the line', () => {
  const night = span('2026-05-13T23:00+02:00', '2026-05-14T01:00+02:00');
  expect(labels(night, ROME, 400)).toEqual(['23:00', '23:30', '00:00', '00:30', '01:00']);
  expect(ticksOf(night, ROME, 400).filter(({ startsDay }) => startsDay)).toMatchObject([
    { time: Date.parse('2026-05-13T22:00Z') },
  ]);
  expect(clockChanges(night, ROME)).toEqual([]);
});

test('the hour that spring skips takes no room', () => {
  const night = span('2026-03-29T00:00Z', '2026-03-29T02:00Z');
  expect(labels(night, ROME, 400)).toEqual(['01:00', '01:30', '03:00', '03:30', '04:00']);
  expect(clockChanges(night, ROME)).toEqual([
    { time: Date.parse('2026-03-29T01:00Z'), was: '02:00', becomes: '03:00' },
  ]);
});

test('the hour that comes twice in autumn is drawn twice, and says which it is', () => {
  const night = span('2026-10-24T23:30Z', '2026-10-25T02:00Z');
  expect(labels(night, ROME, 500)).toEqual([
    '01:30',
    '02:00 (1st)',
    '02:30 (1st)',
    '02:00 (2nd)',
    '02:30 (2nd)',
    '03:00',
  ]);
  expect(clockChanges(night, ROME)).toEqual([
    { time: Date.parse('2026-10-25T01:00Z'), was: '03:00', becomes: '02:00' },
  ]);
});

test.each([
  ['2026-05-13', '2026-05-12T22:00Z', 24],
  ['2026-03-29', '2026-03-28T23:00Z', 23],
  ['2026-10-25', '2026-10-24T22:00Z', 25],
])('%s begins at %s and has %d hours, whose labels never meet', (date, start, hours) => {
  const day = daySpan(date, ROME);
  expect(day).toEqual({ from: Date.parse(start), to: Date.parse(start) + hours * HOUR_MS });
  for (const pixels of [400, 800, 1100, 2400]) {
    const xs = labelled(day, ROME, pixels).map(({ time }) => (time * pixels) / (day.to - day.from));
    expect(xs.length).toBeGreaterThan(3);
    expect(Math.min(...xs.slice(1).map((x, index) => x - xs[index]))).toBeGreaterThan(70);
  }
});

test('round hours are those of the zone, even where it is not a whole hour from UTC', () => {
  expect(labels(span('2026-05-13T00:00Z', '2026-05-13T03:00Z'), 'Asia/Kathmandu', 300)).toEqual([
    '06:00',
    '07:00',
    '08:00',
  ]);
});

test('the view follows the clock until the present is moved out of sight', () => {
  const now = Date.parse('2026-05-13T08:00Z');
  const driftOf = (view: typeof PRESENT) => spanOf(view, now + 60_000).from - spanOf(view, now).from;
  expect(driftOf(moved(PRESENT, { later: 0.2, timeZoom: 2 }, now))).toBe(60_000);
  expect(driftOf(moved(PRESENT, { later: 0.5 }, now))).toBe(0);
});

test('a zoom leaves its anchor in place, and stops at a day and at the ends of the line', () => {
  const zoomed = moved(PRESENT, { timeZoom: 3, timeAnchor: 1, lineZoom: 2, lineAnchor: 1 }, 0);
  expect(spanOf(zoomed, 0)).toEqual({ from: HOUR_MS / 2, to: HOUR_MS });
  expect(moved(zoomed, { down: 5 }, 0)).toMatchObject({ top: 0.5, share: 0.5 });
  expect(moved(zoomed, { timeZoom: 0.001, lineZoom: 0.001 }, 0)).toMatchObject({
    spanMs: 25 * HOUR_MS,
    top: 0,
    share: 1,
  });
});

// All. 2, 2.1.1: whatever is given, by whom and when.
import fc from 'fast-check';
import { Area, type Input, type Step } from '../../src/area/area';
import { catalogue } from '../../src/area/commands';
import { FEATURES } from '../../src/area/features';
import { parseLine } from '../../src/line/line-file';
import { MESSAGE_KINDS, messageIn, type Message } from '../../src/protocol/messages';
import { carriedOver, type Inner } from '../../src/rules/state';
import { runningChanges } from '../../src/running/changes';
import { Bench } from '../../src/simulator/bench';
import { at, line, scheduleOf } from './centre';

const TRAINS = ['1', '1', '1', '2', '3', '9001', '9003'];
const PLACES = ['ALB', 'BOR', 'BOR', 'DOS', 'CAS', 'ELC', 'GEL', 'MON'];
const DATES = ['2026-05-12', '2026-05-13', '2026-05-14', '2026-10-25', '2199-12-31'];
const VALUES: Record<string, unknown[]> = {
  ...Object.fromEntries(['train', 'of', 'by'].map((name) => [name, TRAINS])),
  into: ['3', '3', '2'],
  forms: ['2', '2', '3'],
  ...Object.fromEntries(['date', 'from', 'until'].map((name) => [name, DATES])),
  ...Object.fromEntries(['starts', 'ends'].map((name) => [name, ['08:00', '23:59', '2026-10-25T02:30']])),
  ...Object.fromEntries(['message', 'slowdown', 'interruption'].map((name) => [name, ['1', '2', 3, 4, 5]])),
  ...Object.fromEntries(['fromKm', 'toKm'].map((name) => [name, [0, 12.5, 70]])),
  to: ['ALB', ['MON', 'FAG', 'MON'], 'DCO,roc', 'CAS'],
  post: ['ALB', 'MON', 'dco'],
  place: PLACES,
  station: ['ALB', 'MON', 'CAS'],
  linePoint: ['A1', 'B1'],
  calls: ['ALB@23:50,CAS@00:10', 'MON@9:00,BOR@10:00-10:05,ALB@10:20', 'BOR@09:00'],
  minutes: [1, 120],
  days: ['none', 'sat,wed'],
};

const ABSENT = fc.constant<unknown>(undefined);

const paperwork = catalogue().commands.filter(({ clause }) => clause?.startsWith('All. 2'));
const command = fc.oneof(
  ...paperwork.map(({ type, roles, params }) =>
    fc.record({
      role: fc.constantFrom(...roles),
      waitMs: fc.constantFrom(...Array(35).fill(0), 200_000, 200_000, 200_000, 200_000, 20 * 3_600_000),
      wire: fc.record({
        type: fc.constant(type),
        ...Object.fromEntries(
          params.map(({ name, optional, values, input }) => {
            const value = fc.constantFrom<unknown>(
              ...(VALUES[name] ?? values ?? (input === 'number' ? [40] : ['x'])),
            );
            return [name, optional ? fc.constantFrom(value, ABSENT, ABSENT).chain((each) => each) : value];
          }),
        ),
      }),
    }),
  ),
);

const schedule = scheduleOf({
  1: ['ALB 08:00', 'BOR 08:06', 'CAS 08:12'],
  2: ['CAS 08:30', 'ALB 08:45'],
  3: ['ALB 23:50', 'MON 24:40'],
});

function play(steps: { role: Message['from']; waitMs: number; wire: object }[], bench: Bench) {
  for (const { role, waitMs, wire } of steps) {
    bench.advanceTo(bench.now + waitMs);
    bench.command({ id: role, name: role, role: role as 'dco' }, JSON.parse(JSON.stringify(wire)));
  }
}

function recorded() {
  const steps: { input: Input; step: Step }[] = [];
  const bench = new Bench(line, at('07:55'), (input, step) => steps.push({ input, step }));
  bench.area.state.schedule = schedule;
  const stored = () => {
    const inner: Inner = Object.assign({}, ...steps.map(({ step }) => step.inner));
    const controls = Object.assign({}, ...steps.map(({ step }) => step.changes));
    return JSON.parse(
      JSON.stringify({
        controls,
        inner: Object.fromEntries(Object.entries(inner).filter(([, value]) => value !== null)),
      }),
    );
  };
  return { bench, steps, stored };
}

const stories = fc.array(command, { minLength: 120, maxLength: 120 });
/** It is sent only while the describer is down. */
const NOTICE_OF_SUCCESSION = [
  { type: 'describer.fail' },
  { type: 'message.succession', place: 'ALB', side: 'B', departures: '1,3' },
].map((wire) => ({ role: 'dco', waitMs: 0, wire }));
const RUNS = { seed: 52, numRuns: 15 };

test('numbers have no gaps, controls are never stale, and the record holds the whole state', () => {
  const kinds = new Set<string>();
  fc.assert(
    fc.property(stories, (story) => {
      const { bench, steps, stored } = recorded();
      play([...story, ...NOTICE_OF_SUCCESSION], bench);

      const series: Record<string, number[]> = {};
      const sent = new Set<string>();
      for (const { input, step } of steps) {
        const message = messageIn(step);
        if (message) expect(input.type === 'command' && input.order.wire.type).toMatch(/^message\./);
        if (message?.number === undefined || sent.has(message.id)) continue;
        sent.add(message.id);
        kinds.add(message.kind);
        (series[`from ${message.from}`] ??= []).push(message.number);
        for (const { post, number } of message.to) (series[`to ${post}`] ??= []).push(number!);
      }
      for (const numbers of Object.values(series))
        expect(numbers).toEqual(numbers.map((_, index) => index + 1));

      const { area, now } = bench;
      const restored = new Area(line, stored());
      const { changes } = restored.step({ type: 'area.start' }, now);
      expect(changes).toEqual(area.step({ type: 'area.start' }, now).changes);
      expect(restored.nextDeadline).toBe(area.nextDeadline);
      for (const [kind, read] of FEATURES.flatMap(({ centreControls = {} }) =>
        Object.entries(centreControls),
      ))
        expect(area.controls.get(`centre/${kind}`)).toBe(read(area.state));
    }),
    RUNS,
  );
  expect(kinds).toEqual(new Set(Object.keys(MESSAGE_KINDS)));
});

test('what is kept from a line that had other places breaks nothing', () => {
  const shorter = parseLine(
    `{ format: 1, area: REF, name: Shorter, places: [
      { code: ALB, name: Albereto, km: 0, plan: station, control: gate },
      { code: CAS, name: Castellina, km: 16, plan: station, control: gate } ] }`,
    'shorter',
  );
  fc.assert(
    fc.property(stories, stories, (before, after) => {
      const { bench, stored } = recorded();
      play(before, bench);
      const area = new Area(shorter, { controls: {}, inner: carriedOver(stored().inner, true) });
      area.step({ type: 'area.start' }, bench.now);
      expect(runningChanges(area.state)).toEqual(runningChanges(bench.area.state));
      expect(area.controls.get('centre/messages/dco')).toBe(bench.area.controls.get('centre/messages/dco'));
      play(after, Object.assign(new Bench(shorter, bench.now), { area }));
    }),
    { ...RUNS, numRuns: 6 },
  );
});

test('a change of field keeps the series of numbers and nothing else', () => {
  const { bench, stored } = recorded();
  bench.command({ id: 'dco', name: 'dco', role: 'dco' }, { type: 'message.cancel-train', train: '1' });
  expect(carriedOver(stored().inner, false)).toEqual({
    'series:messages': 1,
    'series:message-changes': 1,
    'series:running-changes': 1,
    'series:from dco': 1,
    'series:to ALB': 1,
  });
});

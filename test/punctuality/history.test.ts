// On the reference line, BOR, CAS and DOS are stations 8 km apart, with four block sections between each two.
import type { Prospect } from '../../src/protocol/traffic';
import { csvOf } from '../../src/punctuality/csv';
import { tripUpdatesOf } from '../../src/punctuality/feed';
import { encodeFeed } from '../../src/punctuality/feed-message';
import { punctualityOf } from '../../src/punctuality/report';
import { at, DAY, openStore, Past, timetableOf, type Store } from './past';

const between = (from: string, line: number) => [1, 2, 3, 4].map((each) => `${from}/B${line}.${each}`);
/** Each takes 3 min 30 s: the train is off its track after 30 s, and wholly on the next after 3 min 40 s. */
const BOR_CAS = ['BOR/2', 'BOR/B1', ...between('BOR', 1), 'CAS/A1', 'CAS/2'].join(' ');
const ON_TO_DOS = ['CAS/B1', ...between('CAS', 1), 'DOS/A1', 'DOS/1'].join(' ');
const CAS_DOS = `CAS/2 ${ON_TO_DOS}`;
const BOR_DOS = `${BOR_CAS} ${ON_TO_DOS}`;
const BACK_TO_BOR = ['CAS/A1', 'CAS/A2', ...between('BOR', 2).reverse(), 'BOR/B2', 'BOR/3'].join(' ');

const CALLS = ['BOR 08:00', 'CAS 08:03 08:04', 'DOS 08:07'];
const TIMETABLE = timetableOf('may', ['101', CALLS], ['103', ['BOR 09:00', 'CAS 09:03 09:04', 'DOS 09:07']]);
const HOUR_MS = 3_600_000;

let store: Store;
beforeAll(async () => (store = await openStore()));
afterAll(() => store.dataSource.destroy());

const begin = (timetable = TIMETABLE, time = '07:00') =>
  new Past(store).start(at(time)).load(at(time), timetable);
const reportOf = async (past: Past, now: string, wanted = {}) =>
  punctualityOf(await past.history(now), wanted);
const clock = (iso: string | null) => iso?.slice(11, 19) ?? '-';

/** Each train as `number status: place arrival departure, ...`. */
async function told(past: Past, now: string, date = DAY) {
  return (await reportOf(past, now, { date })).trains.map(({ number, status, calls }) => {
    const seen = calls.filter(({ arrival, departure }) => arrival.actual ?? departure.actual);
    const times = seen.map(
      (each) => `${each.place} ${clock(each.arrival.actual)} ${clock(each.departure.actual)}`,
    );
    return `${number} ${status}${times.length > 0 ? ': ' : ''}${times.join(', ')}`;
  });
}
const delays = async (past: Past, now: string, date = DAY) =>
  (await reportOf(past, now, { date })).trains.map(({ number, arrival }) => [number, arrival.delaySeconds]);

const WHOLE_RUN = 'BOR - 08:00:30, CAS 08:03:40 08:04:00, DOS 08:07:10 -';

describe('numbers', () => {
  test('a train is expected, then running, then completed; one that never comes is overdue, then not run', async () => {
    const past = begin().move('101', '08:00', BOR_DOS);
    expect(await told(past, '07:30')).toEqual(['101 expected', '103 expected']);
    expect(await told(past, '08:03:50')).toEqual([
      '101 running: BOR - 08:00:30, CAS 08:03:40 -',
      '103 expected',
    ]);
    expect(await told(past, '09:10')).toEqual([`101 completed: ${WHOLE_RUN}`, '103 overdue']);
    expect((await told(past, '12:01'))[1]).toBe('103 not-run');
    const [{ calls }] = (await reportOf(past, '12:01')).trains;
    expect(calls.map(({ entry, track, exit, delaySeconds }) => [entry, track, exit, delaySeconds])).toEqual([
      [null, '2', 'B1', 30],
      ['A1', '2', 'B1', 40],
      ['A1', '1', null, 10],
    ]);
  });

  test('a wrong number that is corrected leaves its times to the right one', async () => {
    const past = begin().move('103', '08:00', BOR_CAS, { stays: true });
    past.describe('08:03:45', 'CAS/2=101', 'train.identify').describe('08:04', 'CAS/B1=101');
    past.describe('08:04:10', 'CAS/2=none').move('101', '08:04:10', ON_TO_DOS);
    expect(await told(past, '08:30')).toEqual([
      '101 completed: BOR - 08:00:30, CAS 08:03:40 08:04:00, DOS 08:07:20 -',
      '103 expected',
    ]);
  });

  test('so does one that is taken back first, and a train identified late keeps its unknown past', async () => {
    const past = begin().move('999', '08:00', 'BOR/2 BOR/B1 BOR/B1.1', { stays: true });
    past.describe('08:01:15', 'BOR/B1.1=?', 'train.unidentify');
    past.move('?', '08:01:20', BOR_CAS.split(' ').slice(2).join(' '), { stays: true });
    past.describe('08:04:10', 'CAS/2=101', 'train.identify').move('101', '08:04:20', CAS_DOS);
    expect(await told(past, '08:30')).toEqual([
      '101 completed: BOR - 08:00:30, CAS 08:04:00 08:04:50, DOS 08:08:00 -',
      '103 expected',
    ]);
  });

  test.each(['train.identify', 'field.report'])(
    'stock that takes a new number by %s is a new train',
    async (type) => {
      const past = begin(timetableOf('x', ['101', CALLS.slice(0, 2)], ['105', ['CAS 08:10', 'DOS 08:14']]));
      past.move('101', '08:00', BOR_CAS, { stays: true }).describe('08:05', 'CAS/2=105', type);
      expect(await told(past.move('105', '08:10', CAS_DOS), '08:30')).toEqual([
        '101 completed: BOR - 08:00:30, CAS 08:03:40 -',
        '105 completed: CAS - 08:10:30, DOS 08:13:40 -',
      ]);
    },
  );

  test('a number changed while the train covers two circuits makes no run the other way', async () => {
    const past = begin(timetableOf('x', ['101', CALLS.slice(0, 2)], ['102', ['CAS 08:20', 'BOR 08:24']]));
    past
      .move('101', '08:00', BOR_CAS.replace(' CAS/2', ''), { stays: true })
      .describe('08:03:30', 'CAS/2=101');
    past.describe('08:05', 'CAS/2=102 CAS/A1=102').describe('08:06', 'CAS/A1=none');
    expect(await told(past.move('102', '08:20', `CAS/2 ${BACK_TO_BOR}`), '09:00')).toEqual([
      '101 completed: BOR - 08:00:30, CAS 08:03:30 -',
      '102 completed: CAS - 08:20:30, BOR 08:24:10 -',
    ]);
  });

  test('a number that is lost and found further on is one train, with no time where nobody saw it', async () => {
    const past = begin().move('101', '08:00', 'BOR/2 BOR/B1 BOR/B1.1');
    expect((await told(past, '08:05'))[0]).toBe('101 incomplete: BOR - 08:00:30');
    past.move('101', '08:50', 'CAS/B1.4 DOS/A1 DOS/1');
    expect(await told(past, '08:59')).toEqual([
      '101 completed: BOR - 08:00:30, DOS 08:51:10 -',
      '103 expected',
    ]);
  });

  test('a circuit ahead that takes the number for a moment is no departure', async () => {
    const past = begin().move('101', '08:00', BOR_CAS, { stays: true });
    past.describe('08:04', 'CAS/B1=101').describe('08:04:01', 'CAS/B1=none');
    expect((await told(past, '08:05'))[0]).toBe('101 running: BOR - 08:00:30, CAS 08:03:40 -');
    expect((await told(past.move('101', '08:06', CAS_DOS), '08:30'))[0]).toContain('CAS 08:03:40 08:06:30');
  });

  test('a circuit that frees for a moment under the tail changes no time', async () => {
    const past = begin().move('101', '08:00', BOR_CAS, { stays: true }).describe('08:04', 'CAS/B1=101');
    past
      .describe('08:04:02', 'CAS/2=none')
      .describe('08:04:03', 'CAS/2=101')
      .describe('08:04:05', 'CAS/B1.1=101');
    past.describe('08:04:08', 'CAS/2=none').describe('08:04:12', 'CAS/B1=none');
    expect((await told(past, '08:05'))[0]).toBe('101 running: BOR - 08:00:30, CAS 08:03:40 08:04:00');
  });

  test('a track that misses a train leaves that station to its reports', async () => {
    const past = begin().move('101', '08:00', BOR_CAS.replace(' CAS/2', ''), { stays: true });
    const report = (time: string, speed: number, km: number) =>
      past.add(at(time), { type: 'ssb.report', train: '101', speed, km });
    report('08:03:20', 60, 15.7).describe('08:03:30', 'CAS/A1=none');
    for (const [time, speed] of [
      ['08:03:40', 20],
      ['08:03:50', 0],
      ['08:04:20', 0],
      ['08:04:25', 5],
    ] as const)
      report(time, speed, 16.07);
    expect((await told(past.move('101', '08:05', ON_TO_DOS), '08:30'))[0]).toBe(
      '101 completed: BOR - 08:00:30, CAS 08:03:50 08:04:25, DOS 08:08:10 -',
    );
  });

  test('two trains on one track are each timed, whichever the track shows', async () => {
    const past = begin().move('101', '08:00', BOR_CAS, { stays: true });
    const shared = (time: string, changes: Record<string, string>) =>
      past.add(at(time), { type: 'field.report' }, changes);
    past.move('103', '09:00', BOR_CAS.replace(' CAS/2', ''), { stays: true });
    shared('09:03:30', { 'CAS/shared-by/2': '103 101' }).describe('09:03:45', 'CAS/A1=none');
    expect((await told(past, '09:04'))[1]).toBe('103 running: BOR - 09:00:30, CAS 09:03:45 -');
    shared('09:05', { 'CAS/shared-by/2': 'none', 'CAS/train/2': '103', 'CAS/train/B1': '101' });
    past.move('101', '09:05', ON_TO_DOS).move('103', '09:15', CAS_DOS);
    expect(await told(past, '09:30')).toEqual([
      '101 completed: BOR - 08:00:30, CAS 08:03:40 09:05:00, DOS 09:08:10 -',
      '103 completed: BOR - 09:00:30, CAS 09:03:45 09:15:30, DOS 09:18:40 -',
    ]);
  });

  test('a train that moved while the field was silent is not timed by its return', async () => {
    const past = begin().move('101', '08:00', BOR_CAS, { stays: true });
    past.add(
      at('08:04'),
      { type: 'field.lost' },
      { 'CAS/circuit/2': 'unknown', 'CAS/circuit/B1': 'unknown' },
    );
    const back = { 'CAS/circuit/2': 'free', 'CAS/circuit/B1': 'occupied', 'CAS/train/2': 'none' };
    past.add(at('08:09'), { type: 'field.report' }, { ...back, 'CAS/train/B1': '101' });
    expect((await told(past.move('101', '08:09', ON_TO_DOS), '08:30'))[0]).toBe(
      '101 completed: BOR - 08:00:30, CAS 08:03:40 -, DOS 08:12:10 -',
    );
  });

  test('a number used twice is two trains, even when the first is nearer to the time of the second', async () => {
    const past = begin(timetableOf('x', ['101', CALLS], ['101', ['BOR 09:00', 'CAS 09:03', 'DOS 09:07']]));
    past.move('101', '08:40', BOR_DOS).move('101', '09:02', BOR_DOS);
    expect(await delays(past, '10:00')).toEqual([
      ['101', 40 * 60 + 10],
      ['101', 2 * 60 + 10],
    ]);
  });

  test('a train that turns back under its number makes two runs', async () => {
    const past = begin(timetableOf('x', ['101', CALLS.slice(0, 2)], ['101', ['CAS 08:20', 'BOR 08:24']]));
    past.move('101', '08:00', BOR_CAS, { stays: true }).move('101', '08:20', `CAS/2 ${BACK_TO_BOR}`);
    expect(await told(past, '09:00')).toEqual([
      '101 completed: BOR - 08:00:30, CAS 08:03:40 -',
      '101 completed: CAS - 08:20:30, BOR 08:24:10 -',
    ]);
  });

  test("a report under a number that another train bears by mistake is not that train's", async () => {
    const past = begin().move('101', '08:00', BOR_CAS, { stays: true });
    const report = (time: string, speed: number, km: number) =>
      past.add(at(time), { type: 'ssb.report', train: '101', speed, km });
    report('08:03:45', 20, 60).add(at('08:03:55'), { type: 'ssb.report', train: '101', speed: 0, km: 60 });
    expect((await told(past, '08:03:56'))[0]).toContain('CAS 08:03:40');
    report('08:03:57', 20, 16);
    report('08:04:05', 0, 16.05);
    expect((await told(past, '08:05'))[0]).toContain('CAS 08:04:05');
  });
});

describe('days', () => {
  test('a train belongs to its service day, past midnight and in the hour that comes twice', async () => {
    const timetable = timetableOf(
      'x',
      ['101', ['BOR 23:58', 'DOS 24:05']],
      ['103', ['BOR 26:55', 'DOS 27:02']],
    );
    const past = begin(timetable, '2026-10-24T20:00').move('101', '2026-10-25T00:08', BOR_DOS);
    past.move('103', '2026-10-25T02:55+02:00', BOR_DOS).move('7', '2026-10-25T04:00', BOR_CAS);
    const { trains, days } = await reportOf(past, '2026-10-25T05:00', {
      date: '2026-10-24',
      to: '2026-10-25',
    });
    expect(
      trains.map(({ date, number, status, arrival }) => [
        date,
        number,
        status,
        arrival.actual,
        arrival.delaySeconds,
      ]),
    ).toEqual([
      ['2026-10-24', '101', 'completed', '2026-10-25T00:15:10+02:00', 610],
      ['2026-10-24', '103', 'completed', '2026-10-25T02:02:10+01:00', 10],
      ['2026-10-25', '7', 'unplanned', '2026-10-25T04:03:40+01:00', null],
      ['2026-10-25', '101', 'expected', null, null],
      ['2026-10-25', '103', 'expected', null, null],
    ]);
    expect(days[0]).toMatchObject({
      timed: 2,
      within5MinPercent: 50,
      within15MinPercent: 100,
      meanDelaySeconds: 310,
      worstDelaySeconds: 610,
    });
  });

  test('a day keeps the timetable and the clock that it had', async () => {
    const june = timetableOf(
      'june',
      ['101', ['BOR 07:50', 'DOS 07:57']],
      ['107', ['BOR 10:00', 'DOS 10:07']],
    );
    const past = begin().move('101', '08:00', BOR_DOS).load(at('08:30'), june).move('107', '10:01', BOR_DOS);
    // Restarted with --date 2026-05-10 --time 07:00.
    const offsetMs = at('2026-05-10T07:00') - at('11:00');
    past.start(at('11:00')).load(at('11:00'), TIMETABLE, offsetMs).move('101', '12:03', BOR_DOS);
    expect(await delays(past, '12:30')).toEqual([
      ['101', 10],
      ['107', 70],
    ]);
    const today = await reportOf(past, '12:30');
    expect(today).toMatchObject({ from: '2026-05-10', asOf: '2026-05-10T08:30:00+02:00' });
    expect(today.trains[0].arrival).toMatchObject({ actual: '2026-05-10T08:10:10+02:00', delaySeconds: 190 });
    expect((await reportOf(past, '12:30', { date: DAY })).days[0].timetables).toEqual(['may', 'june']);

    const planned = await (await past.history('12:30')).planned(at('07:00'), at('12:30'));
    expect(planned.map(({ id, stops }) => [id, stops[0].departure])).toEqual([
      [`${DAY}/101`, at('08:00')],
      [`${DAY}/107`, at('10:00')],
      ['2026-05-10/101', at('12:00')],
    ]);
  });

  test('a train runs on across a restart, and one due while the server was down is not blamed', async () => {
    const past = begin().move('101', '08:00', BOR_CAS, { stays: true });
    past.start(at('09:30')).load(at('09:30'), TIMETABLE).move('101', '09:31', CAS_DOS);
    expect(await told(past, '14:00')).toEqual([
      '101 completed: BOR - 08:00:30, CAS 08:03:40 09:31:30, DOS 09:34:40 -',
      '103 unrecorded',
    ]);
    const before = await reportOf(past, '14:00', { date: '2026-05-11' });
    expect([before.trains, before.warnings[0].en]).toEqual([[], 'Nothing was recorded on 2026-05-11.']);
  });

  test('a day that is run again on another clock has each run, and joins none to the earlier', async () => {
    const past = begin().move('101', '08:00', 'BOR/2 BOR/B1 BOR/B1.1');
    past
      .start(at('08:30'))
      .load(at('08:30'), TIMETABLE, -30 * 60_000)
      .move('101', '08:34', CAS_DOS);
    expect(await told(past, '08:45')).toEqual([
      '101 incomplete: BOR - 08:00:30',
      '101 completed: CAS - 08:04:30, DOS 08:07:40 -',
      '103 expected',
    ]);
  });

  test('a record whose timetable has no copy says so, until that timetable is loaded again', async () => {
    const past = new Past(store)
      .start(at('07:00'))
      .load(at('07:00'), TIMETABLE, 0, false)
      .move('101', '08:00', BOR_DOS);
    expect(await told(past, '08:30')).toEqual([`101 unplanned: ${WHOLE_RUN}`]);
    expect((await reportOf(past, '08:30')).warnings[0].en).toMatch(/no copy of a timetable/);
    past.start(at('2026-05-20T07:00')).load(at('2026-05-20T07:00'), TIMETABLE);
    expect((await told(past, '2026-05-20T08:00'))[0]).toBe(`101 completed: ${WHOLE_RUN}`);
  });
});

describe('with messages', () => {
  const hour = (number: string, hours: string): [string, string[], object] => [
    number,
    CALLS.map((call) => call.replaceAll('08:', `${hours}:`)),
    {
      gtfs: {
        tripId: `trip-${number}`,
        routeId: 'R1',
        stops: {
          BOR: { stopId: 'S1', sequence: 10 },
          CAS: { stopId: 'S2', sequence: 20 },
          DOS: { stopId: 'S3', sequence: 35 },
        },
      },
    },
  ];
  const timetable = timetableOf(
    'feed',
    hour('101', '08'),
    hour('103', '09'),
    hour('105', '10'),
    hour('107', '11'),
    hour('109', '12'),
  );
  const changed = () =>
    begin(timetable).send(
      '07:10',
      timetable,
      'message.cancel-train 103',
      'message.cancel-train 105 CAS',
      'message.drop-stop 107 CAS',
      'message.extra-train 9001 BOR@13:00,CAS@13:04 stopping',
    );

  test('a day is judged by them, long after the centre has forgotten them', async () => {
    const past = changed()
      .move('105', '10:06', BOR_CAS)
      .move('107', '11:00', BOR_DOS)
      .move('9001', '13:00', BOR_CAS);
    past.add(at('2026-05-14T08:00'), { type: 'clock.due' }, { 'centre/running-changes': '[]' });
    const report = await reportOf(past, '2026-05-20T12:00', { date: DAY });
    expect(
      report.trains.map(({ number, status, to, arrival, calls }) => [
        number,
        status,
        to,
        arrival.delaySeconds,
        calls.map(({ call }) => call).join(),
      ]),
    ).toEqual([
      ['101', 'not-run', 'DOS', null, 'planned,planned,planned'],
      ['103', 'cancelled', 'DOS', null, 'dropped,dropped,dropped'],
      ['105', 'completed', 'CAS', 400, 'planned,planned,dropped'],
      ['107', 'completed', 'DOS', 10, 'planned,dropped,planned'],
      ['109', 'not-run', 'DOS', null, 'planned,planned,planned'],
      ['9001', 'completed', 'CAS', -20, 'planned,planned'],
    ]);
    expect(report.summary).toMatchObject({
      added: 1,
      endedShort: 1,
      timed: 3,
      within5MinPercent: 66.7,
      meanDelaySeconds: 137,
    });
    expect(report.places.find(({ place }) => place === 'CAS')).toMatchObject({ calls: 4, timed: 2 });

    const rows = (table: 'calls' | 'days', language: 'it' | 'en') =>
      [...csvOf(report, table, language)].join('').split('\r\n');
    expect(rows('calls', 'en')[0]).toMatch(/^\ufeffdate;train;status;place;name;plan;planned arrival;/);
    expect(rows('calls', 'en')).toContain(
      '13/05/2026;9001;completed;CAS;Castellina;call;13/05/2026 13:04:00;13/05/2026 13:03:40;-20;describer;;;;;;;2;A1;',
    );
    expect(rows('days', 'it')[1]).toBe('13/05/2026;6;3;66,7;100;137;400;3;0;0;0;0;2;1;0;0;1;1;feed');
  });

  const feedOf = async (past: Past, now: string, ...paths: object[]) =>
    tripUpdatesOf(await past.history(now), { paths } as unknown as Prospect);
  const seconds = (time: string) => at(time) / 1000;

  test('the feed has what happened, what is forecast, and what the messages changed', async () => {
    const past = changed().move('101', '08:02', 'BOR/2 BOR/B1 BOR/B1.1', { stays: true });
    // It is held at CAS with no end in sight.
    const path = { journey: `${DAY}/101`, points: [{ place: 'CAS', arrival: at('08:06') }] };
    const { header, entity } = await feedOf(past, '08:04', path);
    expect(header).toEqual({
      gtfsRealtimeVersion: '2.0',
      incrementality: 'FULL_DATASET',
      timestamp: seconds('08:04'),
    });
    const today = entity.map(({ tripUpdate }) => tripUpdate);
    expect(
      today.map(({ trip, stopTimeUpdate }) => [
        trip.tripId,
        trip.routeId,
        trip.startDate,
        trip.scheduleRelationship,
        stopTimeUpdate.map((each) => each.scheduleRelationship).join(),
      ]),
    ).toEqual([
      ['trip-101', 'R1', '20260513', 'SCHEDULED', 'SCHEDULED,SCHEDULED,NO_DATA'],
      ['trip-103', 'R1', '20260513', 'CANCELED', ''],
      ['trip-105', 'R1', '20260513', 'SCHEDULED', 'NO_DATA,NO_DATA,SKIPPED'],
      ['trip-107', 'R1', '20260513', 'SCHEDULED', 'NO_DATA,SKIPPED,NO_DATA'],
      ['9001+4', 'R1', '20260513', 'NEW', 'NO_DATA,NO_DATA'],
    ]);
    expect(today[0].stopTimeUpdate).toEqual([
      {
        stopId: 'S1',
        stopSequence: 10,
        scheduleRelationship: 'SCHEDULED',
        departure: { time: seconds('08:02:30'), delay: 150, uncertainty: 0 },
      },
      {
        stopId: 'S2',
        stopSequence: 20,
        scheduleRelationship: 'SCHEDULED',
        arrival: { time: seconds('08:06'), delay: 180 },
      },
      { stopId: 'S3', stopSequence: 35, scheduleRelationship: 'NO_DATA' },
    ]);
    expect(today[4].stopTimeUpdate[1]).toEqual({
      stopId: 'S2',
      stopSequence: 2,
      scheduleRelationship: 'NO_DATA',
      arrival: { scheduledTime: seconds('13:04') },
    });
  });

  test("an overdue train has no times, and a table's trains go by number, on the timetable's clock", async () => {
    const past = new Past(store).start(at('05:00')).load(at('05:00'), TIMETABLE, 2 * HOUR_MS);
    const path = { journey: `${DAY}/103`, points: [{ place: 'BOR', departure: at('07:01') }] };
    const feed = await feedOf(past, '06:30', path);
    expect(feed.header.timestamp).toBe(seconds('08:30'));
    const [overdue, expected] = feed.entity.map(({ tripUpdate }) => tripUpdate);
    expect(overdue.trip).toEqual({ tripId: '101', startDate: '20260513', scheduleRelationship: 'SCHEDULED' });
    expect(overdue.stopTimeUpdate).toEqual(
      ['BOR', 'CAS', 'DOS'].map((stopId, index) => ({
        stopId,
        stopSequence: index + 1,
        scheduleRelationship: 'NO_DATA',
      })),
    );
    expect(expected.stopTimeUpdate[0].departure).toEqual({ time: seconds('09:01'), delay: 60 });
  });
});

test("the feed's bytes are those that the specification's own bindings write", () => {
  const event = { delay: -20, time: 1778652000, uncertainty: 0, scheduledTime: 1778652020 };
  const stop = { stopSequence: 7, stopId: 'S', arrival: event, departure: { delay: 0 } };
  const trip = { tripId: 'T', routeId: 'R', startDate: '20260513', startTime: '08:00:00' };
  const feed = {
    header: { gtfsRealtimeVersion: '2.0', incrementality: 'FULL_DATASET', timestamp: 1778652000 } as const,
    entity: (
      [
        ['SCHEDULED', 'SKIPPED'],
        ['CANCELED', 'NO_DATA'],
        ['NEW', 'SCHEDULED'],
      ] as const
    ).map(([ofTrip, ofStop], index) => ({
      id: String(index),
      tripUpdate: {
        trip: { ...(index === 0 ? trip : { tripId: '', startDate: '' }), scheduleRelationship: ofTrip },
        vehicle: index === 0 ? { id: 'V', label: 'L' } : undefined,
        stopTimeUpdate: [
          { ...(index === 0 ? stop : { stopSequence: 1, stopId: '' }), scheduleRelationship: ofStop },
        ],
        timestamp: 1,
      },
    })),
  };
  // From gtfs-realtime-bindings 2.2.0, given the same object.
  expect(encodeFeed(feed).toString('base64')).toBe(
    'Cg0KAzIuMBAAGOCmkNAGElUKATAaUAocCgFUEggwODowMDowMBoIMjAyNjA1MTMgACoBUhImCAcSGQjs//////////8BEOCmkNAGGAAg9KaQ0AYaAggAIgFTKAEaBgoBVhIBTCABEhcKATEaEgoGCgAaACADEgYIASIAKAIgARIXCgEyGhIKBgoAGgAgCBIGCAEiACgAIAE=',
  );
});

import fc from 'fast-check';
import { trainNumberSchema } from '../../src/protocol/names';
import { trainNumberOf } from '../../src/timetable/gtfs/train-number';
import { CALENDAR_HEADER, feedOf, lines, STOP_TIMES_HEADER } from '../support/gtfs';
import { ALL_CALLS, ALL_STOPS, callsText, feedWith, read } from './fixtures';

describe('calls', () => {
  test('a train is read with its calls and its service', async () => {
    expect(await read(feedWith())).toEqual({
      source: 'feed.zip',
      trips: [
        {
          number: '1',
          kind: 'stopping',
          service: 'daily',
          comesFromBeyond: false,
          goesBeyond: false,
          gtfs: {
            tripId: 'trip-1',
            routeId: 'rail',
            stops: {
              ALB: { stopId: 'ALB', sequence: 1 },
              PIE: { stopId: 'PIE', sequence: 2 },
              CAS: { stopId: 'CAS', sequence: 3 },
              MON: { stopId: 'Montecà', sequence: 4 },
            },
          },
          calls: [
            { place: 'ALB', arrivalSeconds: 28_800, departureSeconds: 28_800 },
            { place: 'PIE', arrivalSeconds: 29_040, departureSeconds: 29_100 },
            { place: 'CAS', arrivalSeconds: 29_400, departureSeconds: 29_460 },
            { place: 'MON', arrivalSeconds: 30_600, departureSeconds: 30_600 },
          ],
        },
      ],
      services: {
        daily: {
          weekly: { weekdays: [1, 2, 3, 4, 5, 6, 7], from: '2020-01-01', to: '2099-12-31' },
          added: [],
          removed: [],
        },
      },
      warnings: [],
    });
  });

  test.each([
    ['times past 24:00', ['CAS 23:58', 'PIE 24:04:30'], 'CAS 23:58:00, PIE 24:04:30'],
    ['one-digit hours', ['ALB 6:05', 'PIE 6:09'], 'ALB 06:05:00, PIE 06:09:00'],
    [
      'an untimed call',
      ['ALB 08:50 09:00', 'PIE', 'CAS 09:10'],
      'ALB 08:50:00-09:00:00, PIE 09:04:00, CAS 09:10:00',
    ],
    [
      'an untimed call, towards A',
      ['CAS 09:00', 'PIE', 'ALB 09:10'],
      'CAS 09:00:00, PIE 09:06:00, ALB 09:10:00',
    ],
    ['an untimed first call', ['Oltre 08:00', 'ALB', 'PIE 09:00', 'CAS 09:06'], 'PIE 09:00:00, CAS 09:06:00'],
    [
      'two stops at one place',
      ['ALB 09:00', 'ALB 09:03', 'PIE 09:07'],
      'ALB 09:00:00-09:03:00, PIE 09:07:00',
    ],
  ])('%s', async (_, stops, expected) => {
    const { trips, warnings } = await read(feedWith({ 2: stops }));
    expect(trips.map(callsText)).toEqual([ALL_CALLS, expected]);
    expect(warnings).toEqual([]);
  });

  test('a whole number may end in .0', async () => {
    const { trips } = await read(feedWith({}, { 'routes.txt': lines('route_id,route_type', 'rail,2.0') }));
    expect(trips).toHaveLength(1);
  });

  test('one time stands for both, and sequences sort as numbers', async () => {
    const stopTimes = lines(STOP_TIMES_HEADER, 'trip-1,08:04:00,,PIE,10', 'trip-1,,8:00,ALB,9');
    const { trips } = await read(feedWith({}, { 'stop_times.txt': stopTimes }));
    expect(trips.map(callsText)).toEqual(['ALB 08:00:00, PIE 08:04:00']);
  });

  test.each([
    [['CAS 09:00', 'Montecà 09:20'], { kind: 'stopping', comesFromBeyond: false, goesBeyond: false }],
    [['Oltre 08:00', 'ALB 09:00', 'CAS 09:06'], { kind: 'fast', comesFromBeyond: true, goesBeyond: false }],
    [
      ['Montecà 09:00', 'PIE 09:20', 'Oltre 10:00'],
      { kind: 'fast', comesFromBeyond: false, goesBeyond: true },
    ],
  ])('%j is %j', async (stops, expected) => {
    expect((await read(feedWith({ 2: stops }))).trips[1]).toMatchObject(expected);
  });

  test('a trip that touches the line at one place is left out in silence', async () => {
    const { trips, warnings } = await read(feedWith({ 2: ['Oltre 08:00', 'ALB 09:00'] }));
    expect([trips.length, warnings]).toEqual([1, []]);
  });

  test.each([
    [['ALB 09:00', 'CAS 09:10', 'PIE 09:20'], 'it reverses at CAS'],
    [
      ['ALB 23:58', 'PIE 00:02'],
      'its times run backwards: it leaves ALB at 23:58:00, then reaches PIE at 00:02:00',
    ],
    [
      ['ALB 09:05 09:00', 'PIE 09:09'],
      'its times run backwards: it reaches ALB at 09:05:00, then leaves ALB at 09:00:00',
    ],
    [['ALB 09:00', 'PIE', 'Oltre 10:00'], 'fewer than two of its calls on the line have a time'],
  ])('%j is left out, with the cause', async (stops, cause) => {
    const { trips, warnings } = await read(feedWith({ 2: stops }));
    expect(trips.map(({ number }) => number)).toEqual(['1']);
    expect(warnings).toEqual([`Train 2 (trip "trip-2") is left out: ${cause}.`]);
  });

  test('a stop that the line lacks is warned about once', async () => {
    const stops = ['ALB 09:00', 'Borgo 09:02', 'PIE 09:05'];
    const { trips, warnings } = await read(feedWith({ 2: stops, 3: stops }));
    expect(trips).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining('call at stop "Borgo", which is not on it')]);
  });

  test('warnings are bounded', async () => {
    const trains = Array.from({ length: 150 }, (_, index) => [index + 2, ['ALB 09:00', 'PIE 08:00']]);
    const { warnings } = await read(feedWith(Object.fromEntries(trains)));
    expect([warnings.length, warnings.at(-1)]).toEqual([101, 'Further warnings are not listed.']);
  });
});

describe('stops', () => {
  test.each(["MONTECA'", 'monteca', 'Monteca\u0300', 'Monteca’'])('%s is Montecà', async (name) => {
    const { trips } = await read(feedOf({ 1: ['CAS 09:00', `${name} 09:20`] }));
    expect(trips.map(callsText)).toEqual(['CAS 09:00:00, MON 09:20:00']);
  });

  test('a place takes every platform, whether it names the parent or one of them', async () => {
    const stops = lines(
      'stop_id,stop_name,parent_station',
      ...['A1,Binario 1,ALB', 'ALB,Albereto,', 'C2,Binario 2,C', 'CAS,Binario 1,C', 'C,Castellina,'],
      ...['M1,Binario 1,M', 'M,Montecà,'],
    );
    const { trips } = await read({
      ...feedOf({ 1: ['A1 09:00', 'C2 09:10', 'M1 09:30'] }),
      'stops.txt': stops,
    });
    expect(trips.map(callsText)).toEqual(['ALB 09:00:00, CAS 09:10:00, MON 09:30:00']);
  });

  test('stations and halts that match no stop are named, and a stopId rules out the name', async () => {
    const { warnings } = await read(feedOf({ 1: ['ALB 09:00', 'CAS 09:10', 'Pieve 09:15'] }));
    expect(warnings).toEqual([
      'PIE (Pieve) matches no stop of the feed: none has the id "PIE".',
      'MON (Montecà) matches no stop of the feed: none has that name; give the place a stopId.',
    ]);
  });

  test('a stop that no trip uses is named', async () => {
    const { 'stop_times.txt': stopTimes } = feedOf({ 1: ALL_STOPS.slice(1) });
    expect((await read(feedWith({}, { 'stop_times.txt': stopTimes }))).warnings).toEqual([
      'ALB (Albereto) is in stops.txt, but no row of stop_times.txt names its stop_id.',
    ]);
  });
});

describe('routes and agencies', () => {
  test.each([
    [2, 1],
    [100, 1],
    [117, 1],
    [1, 0],
    [3, 0],
    [118, 0],
    [714, 0],
  ])('route type %d gives %d trains', async (type, count) => {
    const { trips } = await read(feedWith({}, { 'routes.txt': `route_id,route_type\nrail,${type}` }));
    expect(trips).toHaveLength(count);
  });

  test.each([
    ['none of its routes is rail', feedWith({}, { 'routes.txt': 'route_id,route_type\nrail,3' })],
    ['fewer than two places of the line match', feedOf({ 1: ['Oltre 08:00', 'ALB 09:00'] })],
    [
      'no rail trip calls at two',
      feedWith({}, { 'trips.txt': 'trip_id,route_id,service_id\ntrip-1,bus,daily' }),
    ],
  ])('a feed with no trains says that %s', async (cause, files) => {
    const { trips, services, warnings } = await read(files);
    expect([trips, services]).toEqual([[], {}]);
    expect(warnings[0]).toContain(`The feed has no train on this line: ${cause}`);
  });

  test.each([
    ['trip-2,gone,daily,2', 'The trips of route "gone" are left out: it is not in routes.txt.'],
    ['trip-2,rail,constructor,2', 'Train 2 is left out: service "constructor" is in no calendar.'],
    ['', 'Trip "trip-2" is left out: it has stop times but is not in trips.txt.'],
  ])('the dangling reference in %j is a warning', async (row, warning) => {
    const table = lines('trip_id,route_id,service_id,trip_short_name', 'trip-1,rail,daily,1', row);
    const { trips, warnings } = await read(feedWith({ 2: ALL_STOPS }, { 'trips.txt': table }));
    expect([trips.length, warnings]).toEqual([1, [warning]]);
  });

  test('another time zone is warned about', async () => {
    const { warnings } = await read(feedWith({}, { 'agency.txt': 'agency_timezone\nEurope/London' }));
    expect(warnings).toEqual([
      `The feed's time zone is "Europe/London", but its times are read in the line's, Europe/Rome.`,
    ]);
  });
});

describe('calendars', () => {
  const dates = lines(
    'service_id,date,exception_type',
    'daily,20260517,1',
    'daily,20260501,2',
    'daily,20260510,1',
    'other,never,9',
  );

  test('both files are joined, for the services in use only', async () => {
    const calendar = lines(CALENDAR_HEADER, 'daily,1,0,0,0,1,0,0,20260101,20260630', 'other,1,1');
    const { services } = await read(feedWith({}, { 'calendar.txt': calendar, 'calendar_dates.txt': dates }));
    expect(services).toEqual({
      daily: {
        weekly: { weekdays: [1, 5], from: '2026-01-01', to: '2026-06-30' },
        added: ['2026-05-10', '2026-05-17'],
        removed: ['2026-05-01'],
      },
    });
  });

  test('dates alone are enough', async () => {
    const { services } = await read(feedWith({}, { 'calendar.txt': undefined, 'calendar_dates.txt': dates }));
    expect(services).toStrictEqual({
      daily: { added: ['2026-05-10', '2026-05-17'], removed: ['2026-05-01'] },
    });
  });

  test('a file left empty by a failed export is warned about', async () => {
    const { warnings } = await read(feedWith({}, { 'calendar_dates.txt': '' }));
    expect(warnings).toEqual(['calendar_dates.txt is empty, without even a header.']);
  });
});

test('frequencies count from the first stop of the trip, and exclude the end time', async () => {
  const frequencies = lines('trip_id,start_time,end_time,headway_secs', 'trip-2,6:00:00,7:00:00,1800');
  const stops = ['Oltre 00:00', 'ALB 00:10', 'PIE 00:14'];
  const { trips } = await read(feedWith({ 2: stops }, { 'frequencies.txt': frequencies }));
  expect(trips.map((trip) => `${trip.number}: ${callsText(trip)}`)).toEqual([
    `1: ${ALL_CALLS}`,
    '2-0600: ALB 06:10:00, PIE 06:14:00',
    '2-0630: ALB 06:40:00, PIE 06:44:00',
  ]);
});

describe('train numbers', () => {
  test.each([
    ['RE_13 - 2351', '2351'],
    ['ICE 123', '123'],
    ['2351 Malpensa', '2351'],
    ['1001A', '1001A'],
    ['RE-2351', 'RE-2351'],
    ['2351/2352', '2351-2352'],
    ['Regionale', 'trip-7'],
    ['', 'trip-7'],
  ])('%j is train %s', (shortName, number) => {
    expect(trainNumberOf(shortName, 'trip:7')).toBe(number);
  });

  test('any name and id give a valid number, and long ids stay distinct', () => {
    const text = fc.oneof(fc.string({ maxLength: 60 }), fc.string({ unit: 'grapheme' }), fc.constant('none'));
    fc.assert(
      fc.property(text, text, (name, id) => trainNumberSchema.safeParse(trainNumberOf(name, id)).success),
      { seed: 52, numRuns: 500 },
    );
    expect(trainNumberOf('', `${'x'.repeat(30)}1`)).not.toBe(trainNumberOf('', `${'x'.repeat(30)}2`));
  });
});

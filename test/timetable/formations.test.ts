import { serviceDay } from '../../src/timetable/service-day';
import { CALENDAR_HEADER, lines } from '../support/gtfs';
import { feedWith, line, read } from './fixtures';

test('a block links the trains that run that day and meet at a station', async () => {
  const trains = {
    3: ['ALB 09:00', 'CAS 09:10'],
    4: ['CAS 09:30', 'ALB 09:40'],
    6: ['CAS 10:30', 'PIE 10:35'],
    7: ['PIE 11:00', 'CAS 11:05', 'Lontano 11:30'],
    8: ['CAS 12:30', 'ALB 12:40'],
  };
  const trips = Object.keys(trains).map(
    (number) => `trip-${number},rail,${number === '4' ? 'weekdays' : 'daily'},${number},turn`,
  );
  const timetable = await read(
    feedWith(trains, {
      'trips.txt': lines(
        'trip_id,route_id,service_id,trip_short_name,block_id',
        'trip-1,rail,daily,1,',
        ...trips,
      ),
      'calendar.txt': lines(
        CALENDAR_HEADER,
        'daily,1,1,1,1,1,1,1,20260101,20261231',
        'weekdays,1,1,1,1,1,0,0,20260101,20261231',
      ),
    }),
  );
  const links = (date: string) =>
    serviceDay(timetable, line, date).trains.flatMap(({ number, formedOf }) =>
      formedOf ? `${formedOf} forms ${number}` : [],
    );
  expect(links('2026-05-13')).toEqual(['3 forms 4']);
  expect(links('2026-05-16')).toEqual(['3 forms 6']);
});

test('each train of a frequency has its start time, and no stock in common with the others', async () => {
  const frequencies = lines('trip_id,start_time,end_time,headway_secs', 'trip-1,23:30:00,24:30:00,1800');
  const trips = lines('trip_id,route_id,service_id,block_id', 'trip-1,rail,daily,turn');
  const timetable = await read(feedWith({}, { 'frequencies.txt': frequencies, 'trips.txt': trips }));
  expect(timetable.trips.map(({ gtfs, block }) => [gtfs?.tripId, gtfs?.startTime, block])).toEqual([
    ['trip-1', '23:30:00', undefined],
    ['trip-1', '24:00:00', undefined],
  ]);
});

import { readFileSync } from 'node:fs';
import { DateTime } from 'luxon';
import { scratchFiles } from '../line/fixtures';
import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';

const write = scratchFiles();
const servers: TestServer[] = [];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

// Without a timetable the clock is the machine's, so the line is put in a zone where it is about noon.
const hours = new Date().getUTCHours() - 12;
const zone = `Etc/GMT${hours < 0 ? '' : '+'}${hours}`;

async function serve(line: string, databaseUrl?: string) {
  const server = await startServer({
    args: ['--line', write('line.yaml', line.replace('Europe/Rome', zone))],
    databaseUrl,
  });
  servers.push(server);
  return server;
}

test('an extra train comes on to a line with no timetable, is held across kill -9, and leaves once confirmed', async () => {
  const line = readFileSync(REFERENCE_LINE, 'utf8');
  const first = await serve(line);
  const [dm, dci] = await Promise.all([
    first.token({ role: 'dm', stations: ['ALB'] }),
    first.token({ role: 'dci' }),
  ]);
  await first.connect(dm);
  const departure = DateTime.now().setZone(zone).plus({ seconds: 15 }).toFormat('HH:mm');
  const sent = await first.command(`message.extra-train 9001 BOR@${departure},ALB@14:00`);
  expect(sent).toMatchObject({ status: 'accepted', result: { message: '1' } });
  expect((await first.command('slowdown.enter 2 3 40', dci)).result).toEqual({ slowdown: '1' });
  expect((await first.get('timetable')).trains).toMatchObject([{ number: '9001', heading: 'A' }]);
  await eventually(async () => expect((await first.controls())['BOR/train/4']).toBe('9001'));
  await first.kill();

  const second = await serve(line, first.databaseUrl);
  await eventually(async () =>
    expect((await second.get('forecast')).trains).toMatchObject([{ number: '9001', undetermined: true }]),
  );
  expect(await second.controls()).toMatchObject({
    'BOR/route/4-A2': 'idle',
    'train/9001/slowdowns': '2:3:40:',
  });
  expect((await second.command('message.confirm 1', dm)).status).toBe('accepted');
  await eventually(async () => expect((await second.controls())['BOR/signal/4A']).toBe('clear'));
  await second.stop();

  const third = await serve(line.replace('Castellina', 'Castellina Marittima'), first.databaseUrl);
  expect(JSON.parse((await third.controls())['centre/slowdowns'])).toMatchObject([
    { fromKm: 2, inForce: true },
  ]);
});

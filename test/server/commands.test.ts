import { eventually } from '../support/eventually';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';

const COMMANDS = '/api/v1/areas/REF/commands';
let server: TestServer;
beforeAll(async () => (server = await startServer({ args: ['--line', REFERENCE_LINE] })));
afterAll(() => server.stop());

const summary = ({ status, reasons }: { status: string; reasons: { code: string }[] }) =>
  [status, ...reasons.map(({ code }) => code)].join(' ');

test('a route is recorded, moves its points in the field and clears its signal', async () => {
  const command = { id: 'first', type: 'route.set', station: 'CAS', route: 'A1-1' };
  const { status, body } = await server.request('POST', COMMANDS, command);
  expect([status, body]).toEqual([
    200,
    { status: 'accepted', seq: expect.any(Number), reasons: [], result: {} },
  ]);
  await eventually(async () =>
    expect(await server.controls()).toMatchObject({
      'CAS/route/A1-1': 'locked',
      'CAS/point/5': 'reverse',
      'CAS/signal/A1': 'clear',
    }),
  );
  expect((await server.record())[body.seq - 1]).toMatchObject({
    actor: { role: 'dco' },
    command,
    outcome: body,
    changes: { 'CAS/route/A1-1': 'registered' },
  });
});

test('a refusal gives its reasons and clauses, and is recorded', async () => {
  const { status, body } = await server.request('POST', COMMANDS, {
    id: 'gate',
    type: 'route.set',
    station: 'ALB',
    route: '2-B1',
  });
  expect([status, body.status, body.reasons]).toMatchObject([
    409,
    'refused',
    [{ code: 'permanent-gate', clause: '3.1.7' }],
  ]);
  expect((await server.record())[body.seq - 1]).toMatchObject({ outcome: body, changes: {} });
});

test('an id gets its recorded outcome again, however it is resent, and acts once', async () => {
  const socket = await server.connect();
  const command = { area: 'REF', id: 'again', type: 'route.set', station: 'DOS', route: 'A1-2' };
  const overHttp = async () => (await server.request('POST', COMMANDS, command)).body;
  const outcomes = await Promise.all(
    [...Array(10)].flatMap(() => [overHttp(), socket.emitWithAck('command', command)]),
  );
  await server.command('route.destroy DOS A1');
  outcomes.push(await overHttp());
  expect(outcomes).toEqual(Array(21).fill({ ...outcomes[0], status: 'accepted' }));
  expect((await server.record()).filter((entry) => entry.command.id === 'again')).toHaveLength(1);
  expect((await server.controls())['DOS/route/A1-2']).toBe('idle');
});

test('of conflicting routes sent at once, exactly one is set', async () => {
  const outcomes = await Promise.all(
    ['A1-1', 'A1-2', 'A1-3', 'A1-4'].map((route) => server.command(`route.set ISO ${route}`)),
  );
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['accepted', 'refused', 'refused', 'refused']);
});

test('a protected command waits for the same person to confirm it', async () => {
  await server.command('signals.inhibit LAM B1');
  const { status, result } = await server.command('signals.allow LAM B1');
  expect([status, (await server.controls())['LAM/inhibition/B1']]).toEqual(['confirm', 'on']);
  const confirm = `command.confirm ${result.token}`;
  expect(summary(await server.command(confirm, await server.token({ role: 'dco' })))).toBe(
    'refused not-your-command',
  );
  expect(summary(await server.command(confirm))).toBe('accepted');
  expect((await server.controls())['LAM/inhibition/B1']).toBe('off');
});

describe('what never reaches the rules gets a clear outcome and changes nothing', () => {
  const route = { id: 'bad', type: 'route.set', station: 'BOR', route: 'A1-2' };

  test.each([
    ['no id', { ...route, id: undefined }, { role: 'dco' }, 400, 'invalid invalid-field'],
    ['a missing parameter', { ...route, route: undefined }, { role: 'dco' }, 400, 'invalid invalid-field'],
    ['a number for a name', { ...route, route: 2 }, { role: 'dco' }, 400, 'invalid invalid-field'],
    ['an extra field', { ...route, force: 'yes' }, { role: 'dco' }, 400, 'invalid invalid-field'],
    ['a NUL in the id', { ...route, id: 'a\0b' }, { role: 'dco' }, 400, 'invalid invalid-field'],
    ['an unknown type', { ...route, type: 'constructor' }, { role: 'dco' }, 400, 'invalid unknown-command'],
    ['an unknown PdS', { ...route, station: 'XYZ' }, { role: 'dco' }, 400, 'invalid unknown-name'],
    ['an unknown route', { ...route, route: 'A1-9' }, { role: 'dco' }, 400, 'invalid unknown-name'],
    ['an auditor', route, { role: 'auditor' }, 403, 'forbidden role'],
    ["another station's DM", route, { role: 'dm', stations: ['ALB'] }, 403, 'forbidden jurisdiction'],
    ["another area's DCO", route, { role: 'dco', areas: ['OTHER'] }, 403, 'forbidden jurisdiction'],
  ] as const)('%s', async (_, command, grant, httpStatus, expected) => {
    const token = await server.token(grant);
    const before = await server.get('controls');
    const { status, body } = await server.request('POST', COMMANDS, command, token);
    const overSocket = await (
      await server.connect(token)
    ).emitWithAck('command', { ...command, area: 'REF' });
    expect([status, summary(body), summary(overSocket)]).toEqual([httpStatus, expected, expected]);
    expect(await server.get('controls')).toEqual(before);
  });

  test.each([[[]], [[null]], [['route.set']], [[[1, 2]]], [[{}]], [[{ ...route, area: 'NONE' }]], [[1, 2]]])(
    'the socket message %j is still acknowledged',
    async (message) => {
      const socket = await server.connect();
      for (const event of ['command', 'subscribe']) {
        expect(await socket.emitWithAck(event, ...message)).toMatchObject({ status: 'invalid', seq: null });
      }
    },
  );

  test.each([
    ['broken JSON', COMMANDS, '{"id":', undefined, 400, 'invalid'],
    ['a list', COMMANDS, [route], undefined, 400, 'invalid'],
    ['no body', COMMANDS, undefined, undefined, 400, 'invalid'],
    ['an unknown area', '/api/v1/areas/NONE/commands', route, undefined, 404, 'invalid'],
    ['no token', COMMANDS, route, '', 401, 'forbidden'],
  ])('over HTTP, %s', async (_, path, command, token, httpStatus, expected) => {
    const { status, body } = await server.request('POST', path, command, token);
    expect([status, body.status]).toEqual([httpStatus, expected]);
  });

  test.each(['/', '/field'])('a socket to %s without a valid token is turned away', async (namespace) => {
    await expect(server.connect('tc_wrong', namespace)).rejects.toThrow('unauthorised');
  });
});

test('revoking a token closes its socket', async () => {
  const token = await server.token({ role: 'dco' });
  const socket = await server.connect(token);
  await server.withAccess((tokens) => tokens.revoke(token));
  await eventually(() => expect(socket.connected).toBe(false));
});

test('OpenAPI, which needs no token, describes every command and resolves every reference', async () => {
  const { body } = await server.request('GET', '/api/openapi.json', undefined, '');
  const { oneOf } =
    body.paths['/api/v1/areas/{area}/commands'].post.requestBody.content['application/json'].schema;
  const { commands } = (await server.request('GET', '/api/v1/commands')).body;
  expect(oneOf.map(({ title }: { title: string }) => title)).toEqual(
    commands.map(({ type }: { type: string }) => type),
  );
  const references = [...JSON.stringify(body).matchAll(/"\$ref":"#\/components\/schemas\/([^"]+)"/g)].map(
    ([, name]) => name,
  );
  expect(Object.keys(body.components.schemas).sort()).toEqual([...new Set(references)].sort());
});

test('a command is read as JSON whatever its content type', async () => {
  const response = await fetch(server.origin + COMMANDS, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${server.dcoToken}`,
      'content-type': 'application/x-www-form-urlencoded',
    },
    body: JSON.stringify({ id: 'from-curl', type: 'signals.inhibit', station: 'BOR', linePoint: 'B2' }),
  });
  expect(await response.json()).toMatchObject({ status: 'accepted' });
});

describe('a check', () => {
  const check = (commands: unknown, token?: string) =>
    server.request('POST', `${COMMANDS}/check`, { commands }, token);
  const atGate = { type: 'route.set', station: 'ALB', route: '2-B1' };

  test('answers as each command would be answered, and records nothing', async () => {
    const commands = [
      { type: 'signals.inhibit', station: 'ISO', linePoint: 'B2' },
      { type: 'hand-operation.grant', station: 'BOR' },
      atGate,
      { type: 'key.take', station: 'BOR', key: '1' },
      { type: 'route.set', station: 'BOR', route: 'A1-9' },
      { type: 'message.confirm', message: '999' },
      'route.set',
    ];
    const { status, body } = await check(commands);
    expect([status, body.answers.map(summary)]).toEqual([
      200,
      [
        'accepted',
        'confirm',
        'refused permanent-gate',
        'forbidden role',
        'invalid unknown-name',
        'invalid unknown-name',
        'invalid invalid-field',
      ],
    ]);
    const socket = await server.connect();
    expect(await socket.emitWithAck('check', { area: 'REF', commands })).toEqual(body);
    expect((await server.record()).filter(({ command }) => command.id === 'check')).toEqual([]);
    expect((await server.controls())['ISO/inhibition/B2']).toBe('off');
    expect(body.answers[2].reasons).toEqual((await server.command('route.set ALB 2-B1')).reasons);
  });

  test("keeps to the asker's jurisdiction, and says nothing of another post's message", async () => {
    const { result } = await server.command('message.send ALB "Solo per Alba"');
    const dm = await server.token({ role: 'dm', stations: ['MON'] });
    const { body } = await check([atGate, { type: 'message.remind', message: result.message }], dm);
    expect(body.answers.map(summary)).toEqual(['forbidden jurisdiction', 'refused message-withheld']);
  });

  test('is bounded, and a flood of them does not keep a command waiting', async () => {
    const tooLong = await check(Array(201).fill(atGate));
    expect([tooLong.status, tooLong.body.reasons[0].message]).toEqual([
      400,
      'commands: must list at most 200 commands',
    ]);
    const socket = await server.connect();
    const order: string[] = [];
    const ask = async (event: string, message: object) => {
      const { answers, reasons } = await socket.emitWithAck(event, { area: 'REF', ...message });
      order.push(answers ? 'answered' : reasons[0].code);
    };
    await Promise.all([
      ...Array.from({ length: 60 }, () => ask('check', { commands: [atGate] })),
      ask('command', { id: 'behind-checks', ...atGate }),
    ]);
    expect(order).toContain('too-many-checks');
    expect(order.indexOf('permanent-gate')).toBeLessThan(order.lastIndexOf('answered'));
  });
});

import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { parseCommandText } from '../../src/area/command-text';
import { readLine } from '../../src/line/line-file';
import type { Controls, ControlsPush } from '../../src/protocol/controls';
import { Yard } from '../../src/simulator/yard';
import { eventually } from '../support/eventually';
import type { TestServer } from '../support/server';

const TRAINS = ['2351', '2352', '54100'];
const HEARTBEAT_MS = 500;

/** Who acts, and what they send. `field` is a circuit's new state, with the train that is announced on it. */
type Action =
  [who: 'dco' | 'dm' | 'train', text: string] | [who: 'field', key: string, value: string, train?: string];

/** Small groups of actions. Those of a group are sent together, so that some share a commit. */
export function randomActions(seed: number, groups: number, stations: string[]): Action[][] {
  const any = fc.constantFrom;
  const [station, train, linePoint] = [any(...stations), any(...TRAINS), any('A1', 'A2', 'B1', 'B2')];
  const circuit = any('A1', 'B1', 'B2', '1', '2', '3');
  const text = (who: 'dco' | 'dm' | 'train', ...words: (string | fc.Arbitrary<unknown>)[]) =>
    fc
      .tuple(...words.map((word) => (typeof word === 'string' ? any(word) : word)))
      .map((values): Action => [who, values.join(' ')]);
  const action = fc.oneof(
    { weight: 3, arbitrary: text('dco', 'route.set', station, any('A1-2', 'A1-1', '2-B1', 'B2-3', '3-A2')) },
    {
      weight: 2,
      arbitrary: text('dco', any('route.destroy', 'signals.inhibit', 'signals.allow'), station, linePoint),
    },
    {
      weight: 1,
      arbitrary: text('dco', 'point.move', station, any('1', '5', '8'), any('normal', 'reverse')),
    },
    { weight: 1, arbitrary: text('dco', 'train.identify', station, circuit, train) },
    { weight: 1, arbitrary: text('dco', 'message.send ALB', any('prova', '"Si dà atto"'), train) },
    { weight: 1, arbitrary: text('dm', 'message.confirm', fc.integer({ min: 1, max: 12 })) },
    { weight: 6, arbitrary: text('train', 'ssb.report', train, any('SCMT', 'SCMT', 'MANOVRA'), fc.nat(60)) },
    {
      weight: 4,
      arbitrary: fc
        .tuple(station, circuit, any('free', 'occupied'), fc.option(train, { nil: undefined }))
        .map(([code, name, value, number]): Action => ['field', `${code}/circuit/${name}`, value, number]),
    },
  );
  return fc.sample(fc.array(action, { minLength: 1, maxLength: 18, size: 'max' }), { seed, numRuns: groups });
}

/** A console's pictures, by the seq of each push: all that it knows comes from its socket. */
export async function watch(server: TestServer, seen: Map<number, Controls>): Promise<void> {
  const socket = await server.connect();
  await new Promise<void>((resolve) =>
    socket.emit(
      'subscribe',
      { area: server.area },
      ({ seq, controls }: { seq: number; controls: Controls }) => {
        let picture = controls;
        seen.set(seq, picture);
        socket.on('controls', (push: ControlsPush) =>
          seen.set(push.seq, (picture = { ...picture, ...push.changes })),
        );
        resolve();
      },
    ),
  );
}

/** `lineFile` is given where the field is external, and the test then plays its part. */
export async function act(server: TestServer, groups: Action[][], lineFile?: string): Promise<void> {
  const [dco, dm, train, field] = await Promise.all([
    server.connect(),
    server.token({ role: 'dm', name: 'Bianchi', stations: ['ALB'] }).then((token) => server.connect(token)),
    Promise.all(
      TRAINS.map((number) =>
        server.token({ role: 'train', train: number }).then((token) => server.connect(token)),
      ),
    ),
    lineFile === undefined ? undefined : equipment(server, lineFile),
  ]);
  async function perform([who, text, value, announced]: Action): Promise<void> {
    if (who === 'field') {
      const [station, , circuit] = text.split('/');
      await field?.report({ [text]: value }, announced ? [{ station, circuit, train: announced }] : []);
      return;
    }
    const command = parseCommandText(text);
    const socket = who === 'train' ? train[TRAINS.indexOf(command.train)] : { dco, dm }[who];
    const send = (body: object) =>
      socket.emitWithAck('command', { ...body, area: server.area, id: randomUUID() });
    const { token } = (await send(command)).result;
    if (token) await send({ type: 'command.confirm', token });
  }
  try {
    for (const group of groups) await Promise.all(group.map(perform));
  } finally {
    clearInterval(field?.heartbeat);
  }
}

async function equipment(server: TestServer, lineFile: string) {
  const socket = await server.connect(await server.token({ role: 'field' }), '/field');
  const { epoch } = await eventually(async () => {
    const answer = await socket.emitWithAck('attach', { area: server.area });
    expect(answer.seq).toBe(0);
    return answer;
  });
  let seq = 0;
  const report = (indications: object, trains: object[] = []) =>
    socket.emitWithAck('report', { epoch, seq: ++seq, indications, trains });
  await report(new Yard(readLine(lineFile)).indications());
  return { report, heartbeat: setInterval(() => report({}).catch(() => undefined), HEARTBEAT_MS) };
}

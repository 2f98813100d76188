import { circuitById } from '../../src/line/graph';
import { readLine } from '../../src/line/line-file';
import { FIELD_HEARTBEAT_MS, FIELD_NAMESPACE, type Outputs } from '../../src/protocol/field';
import { Yard } from '../../src/simulator/yard';
import type { TestServer } from '../support/server';

export interface Equipment {
  /** By the key of an indication. */
  setFailed: (key: string, failed: boolean) => void;
  /** By its id, such as `CAS/2`. */
  occupy: (circuit: string) => Promise<unknown>;
  stop: () => void;
}

/** The field of a whole line, attached to a server with `--field external`, that fails when it is told to. */
export async function attachEquipment(server: TestServer, lineFile: string): Promise<Equipment> {
  const line = readLine(lineFile);
  const yard = new Yard(line);
  const socket = await server.connect(await server.token({ role: 'field' }), FIELD_NAMESPACE);
  const { epoch, outputs }: Outputs = await socket.emitWithAck('attach', { area: server.area });
  let seq = 0;
  const report = (indications = yard.takeChanges()): Promise<unknown> =>
    socket.emitWithAck('report', { epoch, seq: ++seq, indications }).catch(() => 'disconnected');

  yard.receive(outputs, Date.now());
  socket.on('outputs', (message: Outputs) => {
    yard.receive(message.outputs, Date.now());
    void report();
  });
  expect(await report(yard.indications())).toEqual({ status: 'accepted' });
  const heartbeat = setInterval(() => {
    yard.advance(Date.now());
    void report();
  }, FIELD_HEARTBEAT_MS / 2);
  return {
    setFailed: (key, failed) => {
      yard.setFailed(key, failed);
      void report();
    },
    occupy: (circuit) => {
      yard.setOccupied(circuitById(line, circuit), true);
      return report();
    },
    stop: () => clearInterval(heartbeat),
  };
}

import { EntitySchema, type DataSource } from 'typeorm';
import type { SocketAccess } from '../access';
import type { ServedArea } from '../centre/served-area';
import { SEQ_COLUMN } from '../platform/columns';
import { messageOf } from '../platform/errors';
import { FieldClient } from '../simulator/field-client';
import { TrainLink } from '../simulator/train-link';
import { World, type WorldState } from '../simulator/world';
import type { Journey } from '../timetable/journey';
import { SIMULATOR } from './field.gateway';

interface SimulationRow {
  area: string;
  /** The line that it was simulated on. */
  lineSeq: number;
  state: object;
}

export const simulationEntity = new EntitySchema<SimulationRow>({
  name: 'simulation',
  tableName: 'simulations',
  columns: {
    area: { type: 'text', primary: true },
    lineSeq: { ...SEQ_COLUMN, name: 'line_seq' },
    state: { type: 'json' },
  },
});

interface Setting {
  readonly dataSource: DataSource;
  readonly origin: string;
  readonly access: SocketAccess;
}

export interface Simulation {
  readonly world: World;
  /** The journeys of the trains that were on the line when the server last stopped. */
  readonly underWay: readonly Journey[];
  /** Resolves when the centre first knows how the field stands. */
  readonly attached: Promise<void>;
  stop(): Promise<void>;
}

/** Runs an area's simulated field beside the server, from where it last stood. */
export async function startSimulation(
  area: ServedArea,
  lineSeq: number,
  setting: Setting,
): Promise<Simulation> {
  const { dataSource, origin, access } = setting;
  const { line, clock, logger } = area;
  const rows = dataSource.getRepository(simulationEntity);
  const stored = (await rows.findOneBy({ area: line.area, lineSeq }))?.state as WorldState | undefined;
  const saved = stored ?? area.spec.seed?.world;
  if (saved) clock.catchUpWith(saved.time);
  const link = linkTrains(area, setting);
  const world = new World(line, saved, link);
  let onFirstAttached: () => void;
  const attached = new Promise<void>((resolve) => (onFirstAttached = resolve));
  const underWay = world.journeysUnderWay();

  const token = access.issuePass(SIMULATOR);
  const client = new FieldClient(world, {
    clock,
    origin,
    token,
    link,
    schedule: () => area.plan,
    changes: () => area.runningChanges,
    store: (state) => rows.upsert({ area: line.area, lineSeq, state }, ['area']),
    onAttached: (isAttached) => {
      area.simulatorAttached = isAttached;
      if (isAttached) onFirstAttached();
    },
    onViolation: (violation) => logger.warn({ violation }, 'A simulated train is in danger'),
    onError: (error) =>
      logger[area.simulatorAttached ? 'warn' : 'debug'](
        `The simulated field is detached: ${messageOf(error)}`,
      ),
  });
  area.writer.on('stopped', () => (area.simulatorAttached = false));
  const stop = (): Promise<void> =>
    client.stop().finally(() => {
      link.stop();
      access.revokePass(token);
    });
  return { world, underWay, attached, stop };
}

function linkTrains({ line: { area }, logger }: ServedArea, { origin, access }: Setting): TrainLink {
  return new TrainLink({
    origin,
    area,
    issue: (role, train) => {
      const name = ['simulated', role, train].join(' ').trim();
      return access.issuePass({ id: name.replaceAll(' ', '-'), name, role, areas: [area], train });
    },
    revoke: (token) => access.revokePass(token),
    onRejected: (command, { status, reasons }) =>
      logger[status === 'refused' ? 'debug' : 'warn'](
        { command, reasons },
        'A simulated train was turned away',
      ),
  });
}

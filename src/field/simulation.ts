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

interface Host {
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
export async function startSimulation(area: ServedArea, lineSeq: number, host: Host): Promise<Simulation> {
  const { dataSource, origin, access } = host;
  const { line, logger } = area;
  const rows = dataSource.getRepository(simulationEntity);
  const saved = await rows.findOneBy({ area: line.area, lineSeq });
  const link = linkTrains(area, host);
  const world = new World(line, saved?.state as WorldState | undefined, link);
  let onFirstAttached: () => void;
  const attached = new Promise<void>((resolve) => (onFirstAttached = resolve));
  const underWay = world.journeysUnderWay();

  const client = new FieldClient(world, {
    origin,
    token: access.issuePass(SIMULATOR),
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
  return { world, underWay, attached, stop: () => client.stop().finally(() => link.stop()) };
}

function linkTrains({ line: { area }, logger }: ServedArea, { origin, access }: Host): TrainLink {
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

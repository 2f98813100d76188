import type { INestApplication } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ACCESS_ENTITIES, SocketAccess, Tokens } from '../access';
import { Depots } from '../cab/depots';
import { automate } from '../centre/automation';
import { Centre } from '../centre/centre';
import { ServedArea } from '../centre/served-area';
import type { DispatchMode } from '../dispatch/dispatcher';
import { simulationEntity, startSimulation } from '../field/simulation';
import { Timetables } from '../imports/timetables';
import type { Line } from '../line/model';
import { openDatabase } from '../platform/database';
import { createLogger } from '../platform/logging';
import { connectPostgres } from '../platform/postgres/connect';
import { Queues } from '../platform/queues';
import type { Environment } from '../platform/settings';
import { withTimeout } from '../platform/timeout';
import { Custodian } from '../proof/custodian';
import { ProofDirectory } from '../proof/proof-directory';
import { readIntervals } from '../proof/settings';
import { SYSTEM } from '../protocol/actor';
import type { FieldKind } from '../protocol/names';
import { RECORDER_ENTITIES } from '../recorder/entities';
import type { Timetable } from '../timetable/model';
import type { ClockStart } from '../timetable/schedule';
import { createApplication } from './application';
import { listen } from './listen';

const ENTITIES = [...ACCESS_ENTITIES, ...RECORDER_ENTITIES, simulationEntity];
const ATTACH_TIMEOUT_MS = 30_000;

export interface ServerOptions extends Environment {
  readonly lines: readonly Line[];
  readonly field: FieldKind;
  readonly dataDirectory: string;
  readonly host: string;
  readonly port: number;
  /** A timetable file for this run. It comes before an uploaded timetable, and that before `defaultTimetable`. */
  readonly feed?: string;
  readonly defaultTimetable?: Timetable;
  readonly dispatch?: DispatchMode;
  readonly start: ClockStart;
}

export interface RunningServer {
  readonly origin: string;
  readonly centre: Centre;
  readonly tokens: Tokens;
  stop(): Promise<void>;
}

type OnStop = (step: () => unknown) => void;

/** Resolves once every area can take commands. Whatever fails on the way, nothing is left running. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const steps: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const step of steps.splice(0).reverse()) await step();
  }
  try {
    return { ...(await start(options, (step) => steps.push(step))), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function start(options: ServerOptions, onStop: OnStop): Promise<Omit<RunningServer, 'stop'>> {
  const logger = createLogger(options.logLevel);
  const postgres = await connectPostgres(options);
  onStop(() => postgres.release());
  const databaseUrl = postgres.url;
  const dataSource = await openDatabase(databaseUrl, ENTITIES);
  onStop(() => dataSource.destroy());
  const queues = new Queues({ databaseUrl, redisUrl: options.redisUrl, logger });
  onStop(() => queues.close());

  const { field } = options;
  const centre = new Centre(
    options.lines.map(
      (line) =>
        new ServedArea(line, {
          field,
          dataSource,
          databaseUrl,
          logger,
          start: options.start,
          dispatch: options.dispatch,
        }),
    ),
  );
  const platform = { dataSource, queues, logger };
  const custodian = new Custodian(
    platform,
    centre,
    await ProofDirectory.of(options.dataDirectory).serving(dataSource),
    readIntervals(),
  );
  const application = await createApplication(platform, centre, custodian);
  onStop(() => application.close());
  onStop(() => custodian.stop());
  const origin = await listen(application.getHttpServer(), options.host, options.port);
  for (const area of centre.areas) await startArea(area, application, origin, options, onStop);
  custodian.start();
  logger.info({ origin, areas: options.lines.map(({ area }) => area), field }, 'Ready');
  return { origin, centre, tokens: application.get(Tokens) };
}

async function startArea(
  area: ServedArea,
  application: INestApplication,
  origin: string,
  { feed, defaultTimetable }: ServerOptions,
  onStop: OnStop,
): Promise<void> {
  const { line, writer } = area;
  const timetables = application.get(Timetables);
  const timetable =
    feed === undefined
      ? ((await area.archive.timetables.lastUploaded()) ?? defaultTimetable)
      : await timetables.read(line, feed, feed);
  const { lineSeq } = await application.get(Custodian).open(area);
  const running: { stop(): unknown }[] = [];
  // The writer first, so that the field's leaving is not logged as a loss.
  onStop(async () => {
    await writer.close();
    for (const part of running) await part.stop();
  });
  if (timetable) await area.runTimetable(SYSTEM, timetable);
  for (const warning of area.schedule?.day(Date.now()).warnings ?? []) area.logger.warn(warning);

  const host = { dataSource: application.get(DataSource), origin, access: application.get(SocketAccess) };
  const simulation = area.field === 'simulated' ? await startSimulation(area, lineSeq, host) : undefined;
  running.push({ stop: automate(area, simulation?.underWay ?? []) });
  if (!simulation) return;
  running.push(simulation);
  application.get(Depots).open(area, simulation.world);
  await withTimeout(simulation.attached, ATTACH_TIMEOUT_MS);
}

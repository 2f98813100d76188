import { ACCESS_ENTITIES, Tokens } from '../access';
import { LineStore } from '../admin/line-store';
import { LineSwitch } from '../admin/line-switch';
import { addedLines, lineInForce } from '../admin/recall';
import { Centre } from '../centre/centre';
import type { AreaSpec, ServedArea } from '../centre/served-area';
import type { DispatchMode } from '../dispatch/dispatcher';
import type { ExerciseFile } from '../exercises/exercise-file';
import { Library } from '../exercises/library';
import { simulationEntity } from '../field/simulation';
import { Host } from '../hosting/host';
import { Timetables } from '../imports/timetables';
import type { Line } from '../line/model';
import { openDatabase } from '../platform/database';
import { messageOf } from '../platform/errors';
import { createLogger } from '../platform/logging';
import { connectPostgres } from '../platform/postgres/connect';
import { Queues } from '../platform/queues';
import type { Environment } from '../platform/settings';
import { Custodian } from '../proof/custodian';
import { ProofDirectory } from '../proof/proof-directory';
import { readIntervals } from '../proof/settings';
import type { FieldKind } from '../protocol/names';
import { digest } from '../recorder/chain';
import { RECORDER_ENTITIES } from '../recorder/entities';
import type { Timetable } from '../timetable/model';
import type { ClockStart } from '../timetable/schedule';
import { TrainingAreas } from '../training/training-areas';
import { createApplication } from './application';
import { listen } from './listen';

const ENTITIES = [...ACCESS_ENTITIES, ...RECORDER_ENTITIES, simulationEntity];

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
  /** Offered beside the shipped ones. */
  readonly exercises?: readonly ExerciseFile[];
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

  const codes = options.lines.map(({ area }) => area);
  const centre = new Centre(digest(codes.toSorted()).slice(0, 12), { dataSource, databaseUrl, logger });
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
  application.get(Library).own = options.exercises ?? [];
  const host = application.get(Host);
  onStop(() => host.stop());
  // Listed before anyone can ask, so that until it starts an area is unavailable and not unknown.
  const areas: ServedArea[] = [];
  for (const file of options.lines) {
    const spec = specOf(file, options, application.get(Timetables));
    areas.push(centre.add({ ...spec, line: await lineInForce(centre, file) }));
  }
  for (const line of await addedLines(centre, options.lines))
    areas.push(centre.add(application.get(LineSwitch).specOfAdded(line)));
  const training = await application.get(TrainingAreas).recall();
  const origin = (host.origin = await listen(application.getHttpServer(), options.host, options.port));
  for (const [index, area] of areas.entries()) {
    await host.start(area);
    const file = options.lines[index];
    if (file) await new LineStore(dataSource).noteFile(file);
  }
  for (const area of training)
    await host
      .start(area)
      .catch((error: unknown) => area.logger.warn(`It cannot start: ${messageOf(error)}`));
  custodian.start();
  logger.info({ origin, areas: codes, field: options.field }, 'Ready');
  return { origin, centre, tokens: application.get(Tokens) };
}

function specOf(line: Line, options: ServerOptions, timetables: Timetables): AreaSpec {
  const { field, start, dispatch, feed, defaultTimetable } = options;
  const timetable = async ({ archive }: ServedArea): Promise<Timetable | undefined> =>
    feed === undefined
      ? ((await archive.timetables.lastUploaded()) ?? defaultTimetable)
      : timetables.read(line, feed, feed);
  return { line, field, start, dispatch, timetable };
}

import { HttpStatus, Injectable } from '@nestjs/common';
import { Centre } from '../centre/centre';
import type { Seed } from '../centre/opening';
import type { AreaSpec, ServedArea } from '../centre/served-area';
import type { DispatchMode } from '../dispatch/dispatcher';
import { Host } from '../hosting/host';
import { compileLine } from '../line/compile';
import { recordedLineSchema } from '../line/definition';
import { present } from '../line/graph';
import type { Line } from '../line/model';
import { messageOf } from '../platform/errors';
import { Rejection } from '../platform/http';
import { Serial } from '../platform/serial';
import { coversArea, type Actor } from '../protocol/actor';
import { outsideJurisdiction } from '../protocol/rejections';
import type { Training } from '../protocol/resources';
import { originOf } from '../protocol/training-code';
import { Archive } from '../recorder/archive';
import type { Timetable } from '../timetable/model';
import type { ClockStart } from '../timetable/schedule';
import { Register, type Registered } from './register';
import { notTraining, tooManyTrainingAreas } from './rejections';

/** Each holds a connection to Postgres, and simulates its trains. */
const MAX_OPEN = 20;

export interface NewTrainingArea extends Pick<AreaSpec, 'offsetMs'> {
  readonly seed?: Omit<Seed, 'rate'>;
  readonly line: Line;
  /** In place of the line's own. */
  readonly name: string;
  readonly timetable?: Timetable;
  readonly start?: ClockStart;
  /** Paused unless this says otherwise. */
  readonly rate?: number;
  readonly dispatch?: DispatchMode;
  readonly forkedAt?: Training['forkedAt'];
}

/** Opens and closes areas that exist for training alone. Each has a record of its own, and is always simulated. */
@Injectable()
export class TrainingAreas {
  private readonly register: Register;
  private readonly serial = new Serial();

  constructor(
    private readonly centre: Centre,
    private readonly host: Host,
  ) {
    this.register = new Register(centre.dataSource);
  }

  /** `from` may itself be a training area, and the new one then has the same origin. */
  create(by: Actor, from: ServedArea, wanted: NewTrainingArea): Promise<ServedArea> {
    return this.serial.run(() => this.open(by, originOf(from.line.area), wanted));
  }

  /** Its record stays, and ends with who closed it. */
  async close(by: Actor, area: ServedArea): Promise<void> {
    if (!area.training) throw notTraining(area.line.area);
    await this.register.mark(area.line.area, false);
    await area.writer.event(by, { type: 'area.close' });
    await this.host.close(area);
  }

  /** Lists, in the centre, those that were open when the server stopped. The host has yet to start them. */
  async recall(): Promise<ServedArea[]> {
    const origins = this.centre.areas.map(({ line }) => line.area);
    const recalled: ServedArea[] = [];
    for (const registered of await this.register.openOf(origins)) {
      try {
        recalled.push(this.centre.add(await this.specOf(registered)));
      } catch (error) {
        this.centre.logger.warn(`Training area ${registered.area} cannot be opened: ${messageOf(error)}`);
      }
    }
    return recalled;
  }

  private async open(by: Actor, origin: string, wanted: NewTrainingArea): Promise<ServedArea> {
    const { line, name, timetable, start = {}, rate = 0, dispatch, forkedAt, offsetMs, seed } = wanted;
    if (!coversArea(by, origin)) throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(by, origin));
    if (this.centre.areas.filter(({ training }) => training).length >= MAX_OPEN)
      throw tooManyTrainingAreas(MAX_OPEN);
    const training = { origin, forkedAt, by: by.name, created: new Date().toISOString() };
    const { area: code } = await this.register.add(training, dispatch);
    const area = await this.host.open({
      line: compileLine({ ...line.definition, area: code, name }),
      field: 'simulated',
      training,
      loadedBy: by,
      timetable: () => Promise.resolve(timetable),
      seed: { timeMs: Date.now(), inner: {}, ...seed, rate },
      start,
      offsetMs,
      dispatch,
    });
    try {
      await this.register.mark(code, true);
    } catch (error) {
      await this.host.close(area);
      throw error;
    }
    return area;
  }

  private async specOf({ area, training, dispatch }: Registered): Promise<AreaSpec> {
    const archive = new Archive(this.centre.dataSource, area);
    const { command } = present(await archive.lastLineLoad(), 'its line');
    const running = await archive.lastTimetable();
    return {
      line: compileLine(recordedLineSchema.parse(command.line)),
      field: 'simulated',
      training,
      timetable: () => Promise.resolve(running?.timetable),
      start: {},
      offsetMs: running?.offsetMs,
      dispatch,
    };
  }
}

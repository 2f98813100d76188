import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { SocketAccess } from '../access';
import { Depots } from '../cab/depots';
import { automate } from '../centre/automation';
import { Centre } from '../centre/centre';
import { ServedArea, type AreaSpec } from '../centre/served-area';
import { startSimulation } from '../field/simulation';
import type { Line } from '../line/model';
import { messageOf } from '../platform/errors';
import { withTimeout } from '../platform/timeout';
import { Custodian } from '../proof/custodian';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { RecordedState } from '../recorder/recorded-state';
import type { AreaState } from '../rules/state';
import type { Timetable } from '../timetable/model';

const ATTACH_TIMEOUT_MS = 30_000;
const RETRY_MS = 1000;

export interface LineChange {
  /** Asked in the writer's turn. If it agrees, no further input reaches the old line. */
  readonly isSafe: (state: AreaState) => boolean;
  /** To run on the new line, on the same clock. */
  readonly timetable?: Timetable;
}

/** Starts and stops areas, each with its writer, its automation and, if it is simulated, its field. */
@Injectable()
export class Host {
  /** Where this server listens, which a simulated field connects to like any other. */
  origin = '';
  private readonly parts = new Map<ServedArea, { stop(): unknown }[]>();
  private turn: Promise<unknown> = Promise.resolve();
  private isStopping = false;

  constructor(
    private readonly centre: Centre,
    private readonly custodian: Custodian,
    private readonly access: SocketAccess,
    private readonly depots: Depots,
  ) {}

  /** Resolves once it takes commands. If it cannot start, nothing of it is left running. */
  open(spec: AreaSpec): Promise<ServedArea> {
    return this.inTurn(async () => {
      if (this.centre.named(spec.line.area)) throw new Error(`Area ${spec.line.area} is already served.`);
      return this.startOrRemove(this.centre.add(spec));
    });
  }

  /** For one that the centre already lists, so that until now it has been unavailable and not unknown. */
  start(area: ServedArea): Promise<ServedArea> {
    return this.inTurn(() => this.startOrRemove(area));
  }

  /** Its record stays. With `isSafe`, it resolves to false and changes nothing if that objects. */
  close(area: ServedArea, isSafe?: LineChange['isSafe']): Promise<boolean> {
    return this.inTurn(async () => {
      if (!this.parts.has(area) || (isSafe && !(await area.writer.retireIf(isSafe)))) return false;
      await this.remove(area);
      return true;
    });
  }

  /**
   * Starts an area afresh on another line, and resolves to its successor; to undefined, with nothing changed, if that
   * is not safe or the area is not being recorded. If the new line fails to start, it throws and the old one returns.
   */
  replaceLine(by: Actor, area: ServedArea, line: Line, change: LineChange): Promise<ServedArea | undefined> {
    return this.inTurn(async () => {
      const recorded = area.writer.tenure?.recorded;
      if (!recorded || !(await area.writer.retireIf(change.isSafe))) return undefined;
      const { spec, schedule } = area;
      const kept = { ...spec, offsetMs: schedule?.offsetMs };
      const running = (timetable?: Timetable) => () => Promise.resolve(timetable);
      await this.halt(area);
      const next = this.centre.add({ ...kept, line, loadedBy: by, timetable: running(change.timetable) });
      try {
        return await this.run(next, recorded);
      } catch (error) {
        await this.halt(next);
        const former = { ...kept, loadedBy: undefined, timetable: running(schedule?.timetable) };
        void this.inTurn(() => this.restore(former, recorded));
        throw error;
      }
    });
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    await this.turn;
    for (const area of [...this.parts.keys()].reverse()) await this.halt(area);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.isStopping) return Promise.reject(new Error('The server is stopping.'));
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }

  private async startOrRemove(area: ServedArea): Promise<ServedArea> {
    try {
      return await this.run(area);
    } catch (error) {
      await this.remove(area);
      throw error;
    }
  }

  /** `former` is what its consoles were last told. */
  private async run(area: ServedArea, former?: RecordedState): Promise<ServedArea> {
    const { spec, writer, clock, logger } = area;
    const parts: { stop(): unknown }[] = [];
    this.parts.set(area, parts);
    const timetable = await spec.timetable?.(area);
    const { lineSeq } = await this.custodian.open(area);
    if (former) writer.announceSince(former);
    if (timetable) await area.runTimetable(SYSTEM, timetable);
    for (const warning of area.schedule?.day(clock.now()).warnings ?? []) logger.warn(warning);

    const setting = { dataSource: this.centre.dataSource, origin: this.origin, access: this.access };
    const simulation = area.field === 'simulated' ? await startSimulation(area, lineSeq, setting) : undefined;
    parts.push({ stop: automate(area, simulation?.underWay ?? []) });
    if (simulation) {
      parts.push(simulation, { stop: () => this.depots.close(area) });
      area.world = simulation.world;
      this.depots.open(area, simulation.world);
      await withTimeout(simulation.attached, ATTACH_TIMEOUT_MS);
    }
    this.centre.emit('opened', area);
    return area;
  }

  /** What stopped the new line may be an outage, which the old one must outlast as it would any other. */
  private async restore(spec: AreaSpec, recorded: RecordedState): Promise<void> {
    while (!this.isStopping) {
      const area = this.centre.add(spec);
      try {
        await this.run(area, recorded);
        return;
      } catch (error) {
        area.logger.warn(`The former line cannot be started yet: ${messageOf(error)}`);
        await this.halt(area);
        await sleep(RETRY_MS);
      }
    }
  }

  /** The writer first, so that the field's leaving is not logged as a loss. */
  private async halt(area: ServedArea): Promise<void> {
    const parts = this.parts.get(area) ?? [];
    this.parts.delete(area);
    await area.writer.close();
    for (const part of parts) await part.stop();
  }

  private async remove(area: ServedArea): Promise<void> {
    await this.halt(area);
    this.centre.remove(area);
    await this.custodian.close(area);
  }
}

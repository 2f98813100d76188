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
import { Serial } from '../platform/serial';
import { withTimeout } from '../platform/timeout';
import { Custodian } from '../proof/custodian';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { RecordedState } from '../recorder/recorded-state';
import type { AreaState } from '../rules/state';

const ATTACH_TIMEOUT_MS = 30_000;
const RETRY_MS = 1000;

/** Asked in the writer's turn. If it agrees, no further input reaches the area. */
type IsSafe = (state: AreaState) => boolean;

/** Starts and stops areas, each with its writer, its automation and, if it is simulated, its field. */
@Injectable()
export class Host {
  /** Where this server listens, which a simulated field connects to like any other. */
  origin = '';
  private readonly parts = new Map<ServedArea, { stop(): unknown }[]>();
  private readonly serial = new Serial();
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
    return this.inTurn(async () => {
      if (!this.centre.lists(area)) throw new Error(`Area ${area.line.area} has been closed.`);
      return this.startOrRemove(area);
    });
  }

  /** Its record stays. With `isSafe`, it resolves to false and changes nothing if that objects. */
  close(area: ServedArea, isSafe?: IsSafe): Promise<boolean> {
    return this.inTurn(async () => {
      if (!this.centre.lists(area) || (isSafe && !(await area.writer.retireIf(isSafe)))) return false;
      await this.remove(area);
      return true;
    });
  }

  /**
   * Starts an area afresh on another line, with its clock and its timetable, and resolves to its successor; to
   * undefined, with nothing changed, if that is not safe or the area is not being recorded.
   * If the new line fails to start, it throws and the old one returns.
   */
  replaceLine(by: Actor, area: ServedArea, line: Line, isSafe: IsSafe): Promise<ServedArea | undefined> {
    return this.inTurn(async () => {
      const recorded = area.writer.tenure?.recorded;
      if (!recorded || !(await area.writer.retireIf(isSafe))) return undefined;
      await this.halt(area);
      const next = this.succeed(area, line, by);
      try {
        return await this.run(next, recorded);
      } catch (error) {
        await this.halt(next);
        void this.serial.run(() => this.restore(area, recorded));
        throw error;
      }
    });
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    await this.serial.drained();
    for (const area of [...this.parts.keys()].reverse()) await this.halt(area);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.isStopping ? Promise.reject(new Error('The server is stopping.')) : this.serial.run(work);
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

  private succeed({ spec, schedule, clock }: ServedArea, line: Line, loadedBy?: Actor): ServedArea {
    const { timetable: running, offsetMs } = schedule ?? {};
    const timetable: AreaSpec['timetable'] = () => Promise.resolve(running);
    const next = this.centre.add({ ...spec, line, loadedBy, offsetMs, timetable });
    // The record of a line at rest may have been silent for hours, and its last entry is not the time.
    if (!clock.isMachineTime) next.clock.run(clock.rate, clock.now());
    return next;
  }

  /** What stopped the new line may be an outage, which the old one must outlast as it would any other. */
  private async restore(former: ServedArea, recorded: RecordedState): Promise<void> {
    while (!this.isStopping) {
      const area = this.succeed(former, former.line);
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

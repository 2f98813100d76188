import { Injectable } from '@nestjs/common';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { Injector } from '../instructor/injector';
import { messageOf } from '../platform/errors';
import { coversArea, type Actor } from '../protocol/actor';
import type { ExerciseList } from '../protocol/exercises';
import { originOf } from '../protocol/training-code';
import { Archive } from '../recorder/archive';
import { Register } from '../training/register';
import { Director } from './director';
import type { Progress } from './progress';
import { recordedProgress } from './recorded-progress';
import { summaryOf } from './view';

/** How many of an origin's training areas, from the latest back, are searched for attempts. */
const MAX_LISTED = 60;

type Result = ExerciseList['attempts'][number];

interface Closed {
  readonly result: Result;
  readonly people: readonly string[];
}

/** The attempts of this server: a director for each that is open, and the marks of those that have been closed. */
@Injectable()
export class Attempts {
  private readonly directors = new Map<ServedArea, Promise<Director | undefined>>();
  private readonly closed = new Map<string, Closed | undefined>();

  constructor(
    private readonly centre: Centre,
    private readonly injector: Injector,
  ) {
    // Before the area starts, so that after a restart the stand-in DM is kept out from the first.
    const resume = (area: ServedArea): void =>
      void this.in(area).catch((error: unknown) =>
        area.logger.warn(`No exercise resumed: ${messageOf(error)}`),
      );
    centre.on('added', resume).on('opened', resume);
    centre.on('closed', (area) => this.forget(area));
  }

  onModuleDestroy(): void {
    for (const area of this.directors.keys()) this.forget(area);
  }

  in(area: ServedArea): Promise<Director | undefined> {
    // A request may outlast its area, and nothing would stop a director made for it then.
    if (!area.training || !this.centre.lists(area)) return Promise.resolve(undefined);
    const found = this.directors.get(area) ?? this.read(area);
    this.directors.set(area, found);
    return found;
  }

  /** For an area whose exercise has just been recorded. */
  afresh(area: ServedArea): Promise<Director | undefined> {
    this.forget(area);
    return this.in(area);
  }

  /** The oldest first. */
  async open(): Promise<Director[]> {
    const found = await Promise.all(this.centre.areas.map((area) => this.in(area)));
    return found.filter((director) => director !== undefined);
  }

  /** An instructor sees all, and anyone else those that they launched or played. */
  async results(reader: Actor, { line }: ServedArea): Promise<Result[]> {
    const results: Result[] = [];
    for (const code of await new Register(this.centre.dataSource).latestOf(originOf(line.area), MAX_LISTED)) {
      const found = coversArea(reader, code) ? await this.resultIn(code) : undefined;
      if (found && (reader.role === 'instructor' || found.people.includes(reader.id)))
        results.push(found.result);
    }
    return results;
  }

  private async resultIn(code: string): Promise<Closed | undefined> {
    const listed = (progress: Progress | undefined, isOpen: boolean): Closed | undefined =>
      progress && {
        result: { ...summaryOf(code, progress), isOpen },
        people: [progress.launcher?.id ?? '', ...progress.players.keys()],
      };
    const area = this.centre.named(code);
    if (area) {
      this.closed.delete(code);
      return listed((await this.in(area))?.progress, true);
    }
    if (!this.closed.has(code))
      this.closed.set(code, listed(await recordedProgress(new Archive(this.centre.dataSource, code)), false));
    return this.closed.get(code);
  }

  private async read(area: ServedArea): Promise<Director | undefined> {
    try {
      const progress = await recordedProgress(area.archive);
      const people = (): Actor[] => this.centre.terminals.at(area.line.area);
      return progress && new Director(area, progress, this.injector, people);
    } catch (error) {
      this.directors.delete(area);
      throw error;
    }
  }

  private forget(area: ServedArea): void {
    this.directors.get(area)?.then(
      (director) => director?.stop(),
      () => undefined,
    );
    this.directors.delete(area);
    this.closed.delete(area.line.area);
  }
}

import { Injectable } from '@nestjs/common';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { unavailable } from '../platform/http';
import { Serial } from '../platform/serial';
import { coversArea, SYSTEM, type Actor } from '../protocol/actor';
import { EXERCISE_LOAD } from '../protocol/exercise-events';
import { originOf } from '../protocol/training-code';
import { TrainingAreas } from '../training/training-areas';
import { Attempts } from './attempts';
import type { ExerciseFile } from './exercise-file';
import type { Exercise } from './model';
import { needsInstructor, tooManyAttempts } from './rejections';

/** Of the attempts that DCOs launch for themselves. The other training areas are left for instructors. */
const MAX_OPEN = { each: 3, inAll: 10 };

/** Opens a training area for an exercise, paused on its briefing. */
@Injectable()
export class Launcher {
  private readonly serial = new Serial();

  constructor(
    private readonly centre: Centre,
    private readonly areas: TrainingAreas,
    private readonly attempts: Attempts,
  ) {}

  /** A DCO who commands real equipment must not be able to wander off from it. */
  mayLaunch(actor: Actor, { line }: ServedArea, { trainee }: Exercise): boolean {
    const origin = originOf(line.area);
    if (!coversArea(actor, origin)) return false;
    if (actor.role === 'instructor') return true;
    return trainee.role === actor.role && !actor.stations && this.centre.named(origin)?.field === 'simulated';
  }

  launch(actor: Actor, from: ServedArea, file: ExerciseFile, name: string): Promise<ServedArea> {
    if (!this.mayLaunch(actor, from, file.exercise)) throw needsInstructor();
    return this.serial.run(() => this.open(actor, from, file, name));
  }

  private async open(actor: Actor, from: ServedArea, file: ExerciseFile, name: string): Promise<ServedArea> {
    const { exercise, line, timetable, start } = file;
    if (actor.role !== 'instructor') await this.makeRoom(actor, from);
    const area = await this.areas.create(actor, from, { line, name, timetable, start: { time: start } });
    await area.writer.event(actor, { type: EXERCISE_LOAD, exercise });
    const director = await this.attempts.afresh(area);
    if (!director) {
      await this.areas.close(SYSTEM, area);
      throw unavailable(area.line.area);
    }
    await director.settle();
    return area;
  }

  /** Closes the DCO's own oldest attempt, or else the oldest of their areas that nobody is playing. Its marks stay. */
  private async makeRoom(actor: Actor, from: ServedArea): Promise<void> {
    const open = (await this.attempts.open()).filter(
      ({ progress }) => progress.launcher?.role !== 'instructor',
    );
    const own = open.filter(({ progress }) => progress.launcher?.id === actor.id);
    if (own.length < MAX_OPEN.each && open.length < MAX_OPEN.inAll) return;
    const isIdle = ({ area, progress }: (typeof open)[number]): boolean =>
      progress.phase !== 'running' && this.centre.terminals.at(area.line.area).length === 0;
    const candidates = own.length < MAX_OPEN.each ? open.filter(isIdle) : own;
    const oldest = candidates.find(({ area }) => area !== from && coversArea(actor, area.line.area));
    if (!oldest) throw tooManyAttempts(MAX_OPEN.inAll);
    await this.areas.close(actor, oldest.area);
  }
}

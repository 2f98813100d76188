import { Injectable } from '@nestjs/common';
import { Area } from '../area/area';
import type { ServedArea } from '../centre/served-area';
import { outsideRecord, pastControls, pastLine, seqOf } from '../controls/past';
import type { Line } from '../line/model';
import { openMessages } from '../message-office/open-messages';
import { SYSTEM, type Actor } from '../protocol/actor';
import { ActualRunning } from '../punctuality/actual-running';
import { digest } from '../recorder/chain';
import type { Journey } from '../timetable/journey';
import { emptySchedule, Schedule } from '../timetable/schedule';
import { forkedState } from './forked-state';
import { worldFrom } from './forked-world';
import { TrainingAreas } from './training-areas';

/** The simulator gives up a train that has not found room in this long. */
const AWAITED_MS = 3_600_000;

/** Opens a recorded moment as a training area. It only reads the original. */
@Injectable()
export class Forks {
  constructor(
    private readonly areas: TrainingAreas,
    private readonly actualRunning: ActualRunning,
  ) {}

  /** `at` is a seq or a time, or empty for the last entry. */
  async fork(by: Actor, original: ServedArea, at: string, name?: string): Promise<ServedArea> {
    const { archive } = original;
    const seq = at === '' ? (await archive.last())?.seq : await seqOf(original, at);
    if (seq === undefined) throw outsideRecord(at);
    // This names a missing entry, which the state's own reading would only stumble on.
    const { time } = await pastControls(original, at, seq);
    const [line, recorded] = [await pastLine(original, String(seq)), await archive.stateAt(seq)];
    const running = await archive.timetableAt(seq);
    const schedule = running
      ? new Schedule(line, running.timetable, running.offsetMs, digest(running.timetable))
      : emptySchedule(line);
    const timeMs = Date.parse(time);
    const inner = forkedState(recorded.snapshot().inner);
    const past = new Area(line, { controls: {}, inner });
    past.step({ type: 'clock.due' }, timeMs);
    const world = worldFrom(past, schedule, await this.awaitedAt(original, seq, timeMs), timeMs);

    const fork = await this.areas.create(by, original, {
      line,
      name: name ?? nameOf(line, schedule, timeMs),
      ...running,
      dispatch: original.spec.dispatch,
      seed: { timeMs, inner, world },
      forkedAt: { area: original.line.area, seq, time },
    });
    await Promise.all(
      openMessages(recorded).map(({ id }) =>
        fork.writer.event(SYSTEM, { type: 'message.carry', message: id }),
      ),
    );
    return fork;
  }

  /** Whether a journey fell due while its timetable was running, and its train had not been seen by then. */
  private async awaitedAt(
    original: ServedArea,
    seq: number,
    timeMs: number,
  ): Promise<(journey: Journey) => boolean> {
    const since = Math.max(await original.archive.runningSince(seq), timeMs - AWAITED_MS);
    const runs = await this.actualRunning.of(original).runs(since, timeMs);
    const seen = new Set(runs.filter(({ from }) => from <= timeMs).map(({ number }) => number));
    return ({ number, startsAt }) => startsAt >= since && !seen.has(number);
  }
}

function nameOf(line: Line, schedule: Schedule, timeMs: number): string {
  return `${line.name}, ${schedule.clock(timeMs).toFormat('yyyy-MM-dd HH:mm')}`;
}

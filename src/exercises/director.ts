import { randomUUID } from 'node:crypto';
import type { ServedArea } from '../centre/served-area';
import type { Proposal } from '../dispatch/proposal';
import type { Injector } from '../instructor/injector';
import { messageOf } from '../platform/errors';
import { unavailable } from '../platform/http';
import { Serial } from '../platform/serial';
import { coversStation, SYSTEM, type Actor } from '../protocol/actor';
import type { ExerciseEvent } from '../protocol/exercise-events';
import type { AttemptSummary, AttemptView } from '../protocol/exercises';
import type { Outcome } from '../protocol/outcome';
import { isAllowed } from '../simulator/stand-in-answers';
import { nextHint } from './marking';
import { isTrainee, type Progress } from './progress';
import { readOn } from './recorded-progress';
import { noHint, notThePlayer, wrongPhase } from './rejections';
import { cuesOf, leftAlone, type Cue, type IsHeld } from './script';
import { viewOf } from './view';

const ROUND_MS = 500;

/** Runs one attempt in its training area. All that it knows, it has read from that area's record. */
export class Director {
  private readonly serial = new Serial();
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  constructor(
    readonly area: ServedArea,
    readonly progress: Progress,
    private readonly injector: Injector,
    private readonly people: () => readonly Actor[],
  ) {
    area.presence.leftAlone = leftAlone(progress.exercise);
    this.nextRound();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  view(): Promise<AttemptView> {
    return this.inTurn(() => Promise.resolve());
  }

  /** Resolves once the script has done all that is due. */
  settle(): Promise<AttemptView> {
    return this.inTurn(() => this.direct());
  }

  /** It starts with its clock, whoever lets that run. */
  start(actor: Actor): Promise<AttemptView> {
    return this.asPlayer(actor, 'briefing', () => this.area.setClock(actor, 1));
  }

  setPace(actor: Actor, rate: number): Promise<AttemptView> {
    return this.asPlayer(actor, 'running', () => this.area.setClock(actor, rate));
  }

  hint(actor: Actor): Promise<AttemptView> {
    return this.asPlayer(actor, 'running', () => {
      const { id, hint } = nextHint(this.progress) ?? {};
      if (!id || !hint) throw noHint();
      return this.area.writer.event(actor, { type: 'exercise.hint', objective: id, hint });
    });
  }

  finish(actor: Actor): Promise<AttemptView> {
    return this.asPlayer(actor, 'running', () =>
      this.area.writer.event(actor, { type: 'exercise.end', ending: 'finished' }),
    );
  }

  private asPlayer(
    actor: Actor,
    phase: AttemptSummary['phase'],
    act: () => Promise<Outcome>,
  ): Promise<AttemptView> {
    const { area, progress } = this;
    if (actor.role !== 'instructor' && !isTrainee(progress.exercise.trainee, actor)) throw notThePlayer();
    return this.inTurn(async () => {
      await this.direct();
      if (progress.phase !== phase) throw wrongPhase(progress.phase);
      if ((await act()).status !== 'accepted') throw unavailable(area.line.area);
      await this.direct();
    });
  }

  private inTurn(work: () => Promise<void>): Promise<AttemptView> {
    const { area, progress } = this;
    return this.serial.run(async () => {
      await work();
      await this.catchUp();
      return viewOf(area.line.area, progress, area.clock.now(), this.isHeld);
    });
  }

  private nextRound(): void {
    if (this.isStopped) return;
    this.timer = setTimeout(() => {
      this.settle()
        .catch((error: unknown) => this.area.logger.warn(`The exercise waits: ${messageOf(error)}`))
        .finally(() => this.nextRound());
    }, this.area.clock.periodOf(ROUND_MS)).unref();
  }

  private async catchUp(): Promise<void> {
    const { area, progress } = this;
    if ((area.writer.tenure?.recorded.head.seq ?? 0) > progress.seq) await readOn(progress, area.archive);
  }

  private async direct(): Promise<void> {
    do await this.catchUp();
    while (!this.isStopped && this.area.isReady && (await this.takeOneStep()));
  }

  private async takeOneStep(): Promise<boolean> {
    const { area, progress } = this;
    const { start, end, clock } = progress;
    if (end) return clock !== undefined && clock.rate > 0 && clock.seq < end.seq && this.setClock(0);
    for (const cue of cuesOf(progress, area.clock.now(), this.isHeld))
      if (await this.follow(cue)) return true;
    return !start && !!clock?.rate && this.record(clock.by, { type: 'exercise.start' });
  }

  private async follow(cue: Cue): Promise<boolean> {
    const { area, progress, injector } = this;
    if ('proposal' in cue) {
      const rules = area.writer.tenure?.area;
      return rules !== undefined && isAllowed(rules, cue.proposal) && this.give(cue.proposal);
    }
    const { effect, event } = cue;
    if (effect && (await injector.apply(area, SYSTEM, effect)).status !== 'accepted') return false;
    // A trainee who is skipping a wait must not be hurried past what ends it.
    const { clock, exercise } = progress;
    const isNews = effect !== undefined || 'says' in event;
    if (isNews && clock && clock.rate > 1 && isTrainee(exercise.trainee, clock.by)) await this.setClock(1);
    return this.record(SYSTEM, event);
  }

  private readonly isHeld: IsHeld = (role, station) =>
    this.people().some((actor) => actor.role === role && (!station || coversStation(actor, station)));

  private async give({ actor, command }: Proposal): Promise<boolean> {
    const { status, result } = await this.area.writer.command(actor, { id: randomUUID(), ...command });
    const { token, code } = result;
    if (token === undefined) return status === 'accepted';
    return this.give({ actor, command: { type: 'command.confirm', token, ...(code && { code }) } });
  }

  private async record(actor: Actor, event: ExerciseEvent): Promise<boolean> {
    return (await this.area.writer.event(actor, event)).status === 'accepted';
  }

  private async setClock(rate: number): Promise<boolean> {
    return (await this.area.setClock(SYSTEM, rate)).status === 'accepted';
  }
}

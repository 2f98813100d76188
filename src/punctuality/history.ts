import type { DataSource } from 'typeorm';
import { paced } from '../platform/paced';
import { Archive } from '../recorder/archive';
import { lastStop, type Journey } from '../timetable/journey';
import type { Schedule } from '../timetable/schedule';
import { daysAfter } from '../timetable/wall-clock';
import { erasOf, lifeOf, type Era, type Span } from './eras';
import { Lines } from './lines';
import { match, type Candidate, type MatchedRun } from './matching';
import { Plans, type DayPlan } from './plans';
import { RunIndex } from './run-index';

/** The legs of a run that touches a period lie within this of it. */
const MARGIN_MS = 6 * 3_600_000;
/** In any zone, a service day and its latest train lie within this of its date. */
const NEAR_DAY_MS = 3 * 24 * 3_600_000;

/** How an area's trains ran and were meant to run. Instants are the record's. */
export class History {
  readonly index: RunIndex;
  private readonly plans: Plans;

  constructor(
    private readonly dataSource: DataSource,
    readonly area: string,
    /** Until when the record is known to be complete. */
    private readonly clock: () => number,
  ) {
    const lines = new Lines(area);
    this.index = new RunIndex(dataSource, area, lines);
    this.plans = new Plans(dataSource, new Archive(dataSource, area), lines);
  }

  /** Every numbered train that was seen in a period, each whole, in the order of their beginning. */
  async runs(from: number, until: number): Promise<MatchedRun[]> {
    return (await this.read()).runs({ from, until });
  }

  /** The journeys that were, or will be, in force at some time of a period, as messages changed them. */
  async planned(from: number, until: number): Promise<Journey[]> {
    return (await this.read()).planned({ from, until });
  }

  /** For questions that must agree with each other. */
  async read(): Promise<Reading> {
    const now = this.clock();
    await this.index.catchUp();
    return new Reading(now, await erasOf(this.dataSource, this.area, now), this.index, this.plans);
  }
}

export class Reading {
  private readonly days = new Map<string, DayPlan | undefined>();
  private readonly around = new Map<string, DayPlan[]>();

  constructor(
    readonly now: number,
    readonly eras: readonly Era[],
    private readonly index: RunIndex,
    private readonly plans: Plans,
  ) {}

  async runs({ from, until }: Span): Promise<MatchedRun[]> {
    const candidates: Candidate[] = [];
    for await (const stored of paced(await this.index.legs(from - MARGIN_MS, until + MARGIN_MS))) {
      const leg = stored.isRunning ? { ...stored, until: Math.max(stored.until, this.now) } : stored;
      const eras = this.erasIn(leg);
      const plans: DayPlan[] = [];
      for (const era of eras)
        plans.push(...(await this.plansAround(era, { from: leg.from, until: leg.from })));
      candidates.push({ leg, plans });
    }
    return match(candidates).filter((run) => run.until >= from && run.from <= until);
  }

  async planned(period: Span): Promise<Journey[]> {
    const journeys: Journey[] = [];
    for (const era of this.erasIn(period)) {
      const isFirst = era === this.eras[0];
      const span = {
        from: Math.max(period.from, isFirst ? -Infinity : era.from),
        until: Math.min(period.until, era.until),
      };
      const isKnown = ({ id }: Journey): boolean =>
        journeys.some((each) => each.id === id && lastStop(each).arrival >= era.from);
      const all = (await this.plansAround(era, span)).flatMap((plan) => plan.journeys);
      journeys.push(
        ...all.filter(
          (each) => each.startsAt <= span.until && lastStop(each).departure >= span.from && !isKnown(each),
        ),
      );
    }
    return journeys.sort((one, other) => one.startsAt - other.startsAt);
  }

  /** A day as each era near it had it. */
  async plansOf(date: string): Promise<DayPlan[]> {
    const plans: DayPlan[] = [];
    for (const era of this.eras) {
      const { from, until } = lifeOf(era);
      const day = Date.parse(date) - era.offsetMs;
      const plan = Math.max(from - day, day - until) <= NEAR_DAY_MS && (await this.planOn(date, era));
      if (plan) plans.push(plan);
    }
    return plans;
  }

  async presentSchedule(): Promise<Schedule | undefined> {
    const era = this.eras.at(-1);
    return era && this.plans.scheduleOf(era, this.eras);
  }

  /** Today's, yesterday's and tomorrow's. */
  async presentPlans(): Promise<DayPlan[]> {
    const era = this.eras.at(-1);
    return era ? this.plansAround(era, { from: this.now, until: this.now }) : [];
  }

  /** The first era also has what came just before it, while its timetable was being loaded. */
  private erasIn({ from, until }: Span): Era[] {
    return this.eras.filter((era, index) => (index === 0 || era.from <= until) && era.until > from);
  }

  /** The days of a span, the first of them first, and those on either side, whose trains may straddle midnight. */
  private async plansAround(era: Era, { from, until }: Span): Promise<DayPlan[]> {
    const schedule = await this.plans.scheduleOf(era, this.eras);
    if (!schedule) return [];
    const first = schedule.clock(from).toISODate();
    const last = until === from ? first : schedule.clock(until).toISODate();
    const key = `${this.eras.indexOf(era)} ${first} ${last}`;
    const known = this.around.get(key);
    if (known) return known;
    const dates: string[] = [];
    for (let date = first; date <= last; date = daysAfter(date, 1)) dates.push(date);
    const plans: DayPlan[] = [];
    for (const date of [...dates, daysAfter(first, -1), daysAfter(last, 1)]) {
      const plan = await this.planOn(date, era);
      if (plan) plans.push(plan);
    }
    this.around.set(key, plans);
    return plans;
  }

  private async planOn(date: string, era: Era): Promise<DayPlan | undefined> {
    const key = `${this.eras.indexOf(era)} ${date}`;
    if (!this.days.has(key)) this.days.set(key, await this.plans.on(date, era, this.eras));
    return this.days.get(key);
  }
}

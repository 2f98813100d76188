import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ServedArea } from '../centre/served-area';
import type { Line } from '../line/model';
import { Rejection, unavailable } from '../platform/http';
import type { Graph, GraphPlace, Restriction, TrialResult } from '../protocol/graph';
import { unrecorded } from '../protocol/outcome';
import type { Prospect, Trial } from '../protocol/traffic';
import { ActualRunning } from '../punctuality/actual-running';
import { forecastOf, recordedPaths } from './paths';
import { onClock, overlaps, type Period } from './period';
import { RestrictionHistory } from './restriction-history';
import { closuresOf, slowdownsOf } from './restrictions';
import { effectsOf, faultsOf, isCarriedOut } from './trial';

/** No forecast reaches further ahead. */
const FORESIGHT_MS = 12 * 3_600_000;

/** Gathers a train graph from the timetable, the record and the dispatcher. It only reads. */
@Injectable()
export class Graphs {
  /** By the writer's tenure, since the next may find the database restored from a backup. */
  private readonly histories = new WeakMap<object, RestrictionHistory>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly actualRunning: ActualRunning,
  ) {}

  async draw(area: ServedArea, period: Period): Promise<Graph> {
    const { line, plan, writer } = area;
    const { tenure } = writer;
    if (!tenure) throw unavailable(area.line.area);
    const history = this.histories.get(tenure) ?? new RestrictionHistory();
    this.histories.set(tenure, history);
    await history.catchUp(this.dataSource, line.area);

    const reading = await this.actualRunning.of(area).read();
    const { now } = reading;
    const span = { from: period.from, until: period.to };
    const [journeys, runs] = [await reading.planned(span), await reading.runs(span)];
    const prospect = overlaps(period, now, now + FORESIGHT_MS) ? await prospectOf(area) : undefined;
    const foreseen = new Set(prospect?.paths.map(({ journey }) => journey));
    const awaited = plan.journeysAround(now, area.runningChanges).filter(({ id }) => foreseen.has(id));

    const { offsetMs } = plan;
    const inPeriod = <Each extends Restriction>(all: Each[]): Each[] =>
      all
        .filter(({ starts, ends }) => overlaps(period, starts, ends))
        .map((each) => ({
          ...each,
          starts: onClock(each.starts, offsetMs),
          ends: onClock(each.ends, offsetMs),
        }));
    return {
      from: period.from + offsetMs,
      to: period.to + offsetMs,
      now: now + offsetMs,
      timezone: line.timezone,
      places: placesOf(line),
      ...recordedPaths(plan, [...journeys, ...awaited], runs),
      forecast: prospect ? forecastOf(plan, prospect) : null,
      closures: inPeriod(closuresOf(tenure.area.state, history, now)),
      slowdowns: inPeriod(slowdownsOf(line, history)),
    };
  }

  async try(area: ServedArea, trial: Trial): Promise<TrialResult> {
    const faults = faultsOf(area.line, await prospectOf(area), trial);
    if (faults.length > 0) throw new Rejection(HttpStatus.BAD_REQUEST, unrecorded('invalid', ...faults));
    // Both start from the same moment, or a train that moved between them would seem to gain or lose by the trial.
    const [present, tried] = await Promise.all([prospectOf(area, undefined, 0), prospectOf(area, trial)]);
    return {
      present: forecastOf(area.plan, present),
      trial: forecastOf(area.plan, tried),
      feasible: isCarriedOut(tried, trial),
      ...effectsOf(present, tried),
    };
  }
}

async function prospectOf(area: ServedArea, trial?: Trial, keptMs?: number): Promise<Prospect> {
  const prospect = await area.prospect(trial, keptMs);
  if (!prospect) throw unavailable(area.line.area);
  return prospect;
}

function placesOf({ places, stations, stretches }: Line): GraphPlace[] {
  const posts = [...stations.values(), ...stretches.flatMap(({ halts }) => halts)];
  const kms = new Map(posts.map(({ code, km }) => [code, km]));
  return [...places.values()].map(({ code, name, metres, station }) => ({
    code,
    name,
    km: kms.get(code) ?? 0,
    metres,
    kind: station ? 'pds' : 'halt',
  }));
}

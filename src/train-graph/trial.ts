import type { Line } from '../line/model';
import type { TrialEffect } from '../protocol/graph';
import { reason, type Reason } from '../protocol/outcome';
import type { PathPoint, Prospect, Trial } from '../protocol/traffic';

/** Less than this is the forecast's own rounding. */
const LEAST_CHANGE_MS = 5000;

/** Why a trial means nothing on this line with these trains. Whether it may be commanded is for the rules. */
export function faultsOf(line: Line, present: Prospect, trial: Trial): Reason[] {
  const station = line.stations.get(trial.station);
  if (!station) {
    const text = {
      en: `This line has no PdS "${trial.station}".`,
      it: `Questa linea non ha il PdS "${trial.station}".`,
    };
    return [reason('unknown-station', null, text)];
  }
  const { code, name } = station;
  const pathsAt = (train: string): Prospect['paths'] =>
    present.paths.filter(
      ({ number, points }) => number === train && points.some(({ place }) => place === code),
    );
  if (trial.type === 'list.order') {
    const { side, trains } = trial;
    return trains
      .filter((train) => !pathsAt(train).some(({ heading }) => heading === side))
      .map((train) =>
        reason('train-not-foreseen', null, {
          en: `Train ${train} is not foreseen to leave ${name} towards side ${side}.`,
          it: `Non è prevista la partenza del treno ${train} da ${name} verso il lato ${side}.`,
        }),
      );
  }
  const { train, track } = trial;
  if (station.circuits.get(track)?.kind !== 'track') {
    const text = { en: `${name} has no track "${track}".`, it: `${name} non ha il binario "${track}".` };
    return [reason('unknown-track', null, text)];
  }
  if (pathsAt(train).length > 0) return [];
  const text = {
    en: `Train ${train} is not foreseen at ${name}.`,
    it: `Il treno ${train} non è previsto a ${name}.`,
  };
  return [reason('train-not-foreseen', null, text)];
}

/** A train that gets through in only one of the two has no figure, and comes first. */
export function effectsOf(present: Prospect, tried: Prospect): { trains: TrialEffect[]; changeMs: number } {
  const after = new Map(tried.paths.map((path) => [path.journey, path]));
  const trains = present.paths.flatMap(({ journey, number, lateMs: presentLateMs }): TrialEffect[] => {
    const other = after.get(journey);
    if (!other || other.lateMs === presentLateMs) return [];
    const effect = { journey, number, presentLateMs, trialLateMs: other.lateMs };
    if (other.lateMs === undefined || presentLateMs === undefined) return [effect];
    const changeMs = other.lateMs - presentLateMs;
    return Math.abs(changeMs) < LEAST_CHANGE_MS ? [] : [{ ...effect, changeMs }];
  });
  const rank = ({ changeMs = Number.MAX_SAFE_INTEGER }: TrialEffect): number => changeMs;
  return {
    trains: trains.sort((first, second) => rank(second) - rank(first)),
    changeMs: trains.reduce((sum, { changeMs = 0 }) => sum + changeMs, 0),
  };
}

/** The dispatcher keeps trains moving where what it is told cannot be done, and that must not pass for no effect. */
export function isCarriedOut({ paths }: Prospect, trial: Trial): boolean {
  const pointOf = (train: string): PathPoint | undefined =>
    paths
      .filter(({ number }) => number === train)
      .flatMap(({ points }) => points)
      .find(({ place }) => place === trial.station);
  if (trial.type === 'list.track') return pointOf(trial.train)?.track === trial.track;
  const times = trial.trains.map((train) => pointOf(train)?.departure ?? Infinity);
  return times.every((time, index) => time < Infinity && time >= (times[index - 1] ?? time));
}

import { parseCommandText } from '../../src/area/command-text';
import type { DispatchMode } from '../../src/dispatch/dispatcher';
import { readLine } from '../../src/line/line-file';
import type { Line } from '../../src/line/model';
import { entryOf } from '../../src/simulator/entry';
import { Run, type RunOptions } from '../../src/simulator/run';
import { journeyOf } from '../../src/timetable/journey';
import type { PlannedTrain } from '../../src/timetable/model';
import { exampleLineFile } from './product';

export const exampleLine = (name: string) => readLine(exampleLineFile(name));

export const at = (time: string) => Date.parse(`2026-05-13T${time}Z`);

/** A call is `CAS 08:10`, or `CAS 08:10 08:12`, and may end in `#track`. */
export function planned(
  line: Line,
  number: string,
  calls: string[],
  more: Partial<PlannedTrain> = {},
): PlannedTrain {
  const parsed = calls.map((call) => {
    const [times, track] = call.split(' #');
    const [place, arrival, departure = arrival] = times.split(' ');
    return { place, arrival: at(arrival), departure: at(departure), track };
  });
  const [first, second] = parsed.map(({ place }) => line.places.get(place)!.metres);
  const heading = second > first ? 'B' : 'A';
  return {
    id: number,
    number,
    kind: 'stopping',
    heading,
    calls: parsed,
    comesFromBeyond: false,
    goesBeyond: false,
    ...more,
  };
}

/** A run that a test steps through, acting as the DCO. */
export function watch(
  line: Line,
  trains: PlannedTrain[],
  options: RunOptions & { mode?: DispatchMode; delays?: Record<string, number> } = {},
) {
  const entries = trains.map((train) =>
    entryOf(journeyOf(line, train), (options.delays?.[train.number] ?? 0) * 60_000),
  );
  const run = new Run(line, entries, options.mode ?? 'auto', options);
  const control = (key: string) => run.bench.area.controls.get(key);
  /** For each circuit, the trains described on it, in order. */
  const visits: Record<string, string[]> = {};

  function until(done: () => boolean, limitSeconds = 4 * 3600) {
    for (let second = 0; !done(); second++) {
      if (second > limitSeconds) throw new Error(`Still waiting after ${limitSeconds} s for ${done}`);
      run.tick();
      for (const { motion } of run.traffic.trains) {
        const { head } = motion;
        const seen = (visits[head.circuit.id] ??= []);
        const number = control(`${head.circuit.station.code}/train/${head.circuit.name}`)!;
        if (seen.at(-1) !== number) seen.push(number);
      }
    }
  }

  return {
    run,
    control,
    visits,
    until,
    untilTime: (time: string) => until(() => run.bench.now >= at(time)),
    finish: () => until(() => run.arrivals.size === trains.length),
    give(text: string, role: 'dco' | 'dm' = 'dco') {
      const actor = { id: role, name: role, role };
      const verdict = run.bench.command(actor, parseCommandText(text));
      const { token } = verdict.result;
      const { status, reasons } = token
        ? run.bench.command(actor, { type: 'command.confirm', token })
        : verdict;
      expect({ status, reasons }).toEqual({ status: 'accepted', reasons: [] });
    },
    arrivalsOf: (number: string) => [...run.arrivals].find(([journey]) => journey.number === number)![1],
  };
}

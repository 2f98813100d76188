import { signalMetres } from '../../src/line/kilometres';
import type { Line } from '../../src/line/model';
import type { CabButton, CabInput, CabView, TrainFault } from '../../src/protocol/cab';
import type { Controls } from '../../src/protocol/controls';
import type { RunOptions } from '../../src/simulator/run';
import type { PlannedTrain } from '../../src/timetable/model';
import { exampleLine, planned, watch } from '../support/trains';

// km 80   72   64   56   49   43   36   28   18    8    0
//   ACE--BET--CER--DAF--ERI--FRA--GIN--ILE--LEC--MIR--NOC
//     SCMT both SCMT SSC  none none SCMT ETCS ETCS SCMT
//     BAcc BAcc BAcf Bca  Bca  BAcf BAcc           BAcc
export const protection = exampleLine('protection');

/** Train 1 alone on a line, seen from its cab. */
export function ride(
  calls: string[],
  { line = protection, train, ...options }: RunOptions & { line?: Line; train?: Partial<PlannedTrain> } = {},
) {
  /** What a recorder would store of each step. */
  const record: { command?: string; role?: string; status: string; changes: Controls }[] = [];
  const watched = watch(line, [planned(line, '1', calls, train)], {
    // A train alone runs the same without a plan, and in less time.
    mode: 'fcfs',
    ...options,
    onStep: (input, { verdict: { status }, changes }) => {
      const order = input.type === 'command' ? input.order : undefined;
      record.push({ command: order?.wire.type, role: order?.actor.role, status, changes });
    },
  });
  const { run } = watched;
  const log: CabView[] = [];
  const view = () => run.cabs.view('1')!;
  const until = (done: (view: CabView) => unknown, limitSeconds?: number) =>
    watched.until(() => {
      if (view()) log.push(view());
      return view() !== undefined && Boolean(done(view()));
    }, limitSeconds);
  const apply = (input: CabInput) => run.cabs.apply('1', input)?.en;
  const metresTo = (id: string) => {
    const [station, name] = id.split('/');
    const { frontMetres, heading } = run.traffic.trains[0].motion;
    const metres = signalMetres(line, line.stations.get(station)!.signals.get(name)!);
    return (heading === 'B' ? metres : -metres) - frontMetres;
  };
  until(() => true);

  return {
    ...watched,
    log,
    record,
    /** What driver and centre have said to each other. */
    exchange: () =>
      record
        .filter(({ command = '' }) =>
          /^(supero-rosso|restart|order|overrun|slowdown|exclusion|ground-fault)\./.test(command),
        )
        .map(({ command }) => command),
    view,
    until,
    apply,
    metresTo,
    press: (button: CabButton) => apply({ type: 'press', button }),
    inject: (fault: TrainFault, place?: string) =>
      expect(run.cabs.inject({ train: '1', fault, place })).toBeUndefined(),
    untilPast: (signal: string, metres = 0) => until(() => metresTo(signal) < -metres),
    untilStandingAt: (signal: string) => until(({ speedKmh }) => speedKmh === 0 && metresTo(signal) < 20),
    wait(seconds: number) {
      const end = run.bench.now + seconds * 1000;
      until(() => run.bench.now >= end);
    },
    /** A person takes over, sets the lever and keeps the Vigilante quiet. */
    driveUntil(position: number | ((view: CabView) => number), done: (view: CabView) => unknown) {
      apply({ type: 'take' });
      until((seen) => {
        apply({ type: 'lever', position: typeof position === 'number' ? position : position(seen) });
        return done(seen);
      }, 1800);
    },
    finish: () =>
      watched.until(() => {
        if (view()) log.push(view());
        return run.arrivals.size === 1;
      }),
    /** The values that something in the cab has taken, in order. */
    sequence: <T>(read: (view: CabView) => T) =>
      log.map(read).filter((value, index, all) => index === 0 || value !== all[index - 1]),
    fastest: (where: (view: CabView) => unknown = () => true) =>
      Math.max(...log.filter(where).map(({ speedKmh }) => speedKmh)),
    counts: () => run.trains[0].ssb.state.counts,
    alarms: () => [...new Set(run.alarms.map(({ kind }) => kind))].sort(),
  };
}

export const NO_INTERVENTION = { warnings: 0, emergencyBrakes: 0, trips: 0 };

/** A lever that holds a speed. */
export const holding =
  (kmh: number) =>
  ({ speedKmh }: CabView) =>
    Math.max(-1, Math.min(1, (kmh - speedKmh) / 3));

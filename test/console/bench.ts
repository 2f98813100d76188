// The rules on the bench, as the console would see them. No browser is needed.
import { indexLine } from '../../console/src/line/line-index';
import { findTrains } from '../../console/src/line/trains';
import { ControlStore } from '../../console/src/state/control-store';
import type { TrainScene } from '../../console/src/trains/train-scene';
import { parseCommandText } from '../../src/area/command-text';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { causeFieldEvent } from '../../src/scenarios/field-events';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile } from '../support/product';

const { commands } = catalogue();

/** Each step is `role: command` or `field: event`. A command must be accepted, and is confirmed if need be. */
export function play(bench: Bench, steps: readonly string[]): Bench {
  for (const step of steps) {
    const [role, text] = step.split(': ') as [Actor['role'], string];
    if (role === 'field') causeFieldEvent(bench, text);
    else {
      const actor = { id: role, name: role, role };
      const first = bench.command(actor, parseCommandText(text));
      const { token } = first.result;
      const { status, reasons } = token ? bench.command(actor, { type: 'command.confirm', token }) : first;
      expect({ step, status, reasons }).toEqual({ step, status: 'accepted', reasons: [] });
    }
    bench.exchange();
    bench.settle();
  }
  return bench;
}

/** The steps that put a train on a circuit, such as `ACE B1.2`. */
export function standing(train: string, circuit: string, report = 'SCMT+RSC 0', post = 'dco'): string[] {
  return [
    `field: circuit.occupy ${circuit}`,
    `${post}: train.identify ${circuit} ${train}`,
    `train: ssb.report ${train} ${report}`,
  ];
}

export function protectionBench(steps: readonly string[]): Bench {
  return play(new Bench(readLine(exampleLineFile('protection'))), steps);
}

/** With every step of every procedure awaited, from the DCO and from a DM. */
export function busyProcedures(): Bench {
  const atSignal = (train: string, approach: string, signal: string): string[] => [
    ...standing(train, approach),
    `driver: supero-rosso.request ${train} ${signal}`,
    `driver: restart.request ${train} trip ${signal}`,
  ];
  const excluding = (train: string, post: string): string[] => [
    `driver: exclusion.report ${train} RSC NOC`,
    `${post}: exclusion.acknowledge ${train}`,
    `driver: exclusion.report ${train} SCMT`,
  ];
  const overrunning = (train: string, station: string, post: string): string[] => [
    ...standing(train, `${station} 3`, 'SCMT+RSC 0', post),
    `field: circuit.occupy ${station} A2`,
    `train: ssb.report ${train} SCMT+RSC 0 error=trip braking=emergency`,
  ];
  const ordered = (train: string, station: string, post: string): string[] => [
    ...standing(train, `${station} 2`, 'SCMT+RSC 0', post),
    `field: lamp.fail ${station} 2B`,
    `${post}: route.set ${station} 2-B1`,
    `${post}: order.pass ${train} ${station} 2B`,
  ];
  return protectionBench([
    ...atSignal('11', 'BET B1.4', 'CER A1'),
    ...excluding('11', 'dco'),
    ...atSignal('12', 'FRA B1.4', 'GIN A1'),
    ...standing('13', 'GIN 1', 'SCMT+RSC 0', 'dm'),
    ...excluding('13', 'dm'),
    ...overrunning('21', 'CER', 'dco'),
    ...overrunning('22', 'GIN', 'dm'),
    ...ordered('31', 'DAF', 'dco'),
    ...ordered('32', 'NOC', 'dm'),
    ...standing('41', 'ACE B1.2', 'SCMT+RSC 0 km=77.6 error=44 braking=emergency'),
    'driver: slowdown.report 41 ahead',
    'dco: restart.authorise 41',
    'train: ssb.data 41 135 150 P 160 B 1 300',
  ]);
}

export function trainScene(bench: Bench, actor: Actor, train: string): TrainScene {
  const line = indexLine(layoutOf(bench.line));
  const store = new ControlStore();
  store.replace(Object.fromEntries(bench.area.controls));
  const trains = findTrains(
    line,
    (code) => store.of(code).get(),
    () => undefined,
  );
  return {
    line,
    actor,
    commands: commands.filter(({ roles }) => roles.some((role) => role === actor.role)),
    controls: store.trains.of(train).get(),
    described: trains.find(({ id }) => id === train),
  };
}

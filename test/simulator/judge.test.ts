import { entryOf } from '../../src/simulator/entry';
import type { Violation } from '../../src/simulator/judge';
import { Traffic } from '../../src/simulator/traffic';
import { Yard } from '../../src/simulator/yard';
import { journeyOf } from '../../src/timetable/journey';
import { at, exampleLine, planned } from '../support/trains';

// No rules here: the outputs are what a faulty centre might send.

const line = exampleLine('demo');

function field(...trains: [number: string, calls: string[]][]) {
  const yard = new Yard(line);
  const traffic = new Traffic(line, yard);
  traffic.expect(trains.map(([number, calls]) => entryOf(journeyOf(line, planned(line, number, calls)))));
  let now = at('07:58');
  const violations: Violation[] = [];
  const runUntil = (done: () => boolean) => {
    while (!done() && now < at('08:30')) {
      yard.advance((now += 1000));
      violations.push(...traffic.run(1, now).violations);
    }
  };
  return {
    send: (outputs: Record<string, string>) => yard.receive(outputs, now),
    runUntilOn: (segment: string) => runUntil(() => traffic.trains[0]?.motion.head.id === segment),
    verdict() {
      runUntil(() => false);
      return violations.map(({ kind, element }) => `${kind} ${element}`);
    },
  };
}

const LEAVING_RUP: [string, string[]] = ['1', ['RUP 08:00 #2', 'SER 08:10']];

test('a train that leaves over proper points on a clear signal is no violation', () => {
  const { send, runUntilOn, verdict } = field(LEAVING_RUP);
  send({ 'RUP/aspect/2B': 'yellow' });
  runUntilOn('RUP/B1.1');
  expect(verdict()).toEqual([]);
});

test('two trains let into one section', () => {
  const { send, verdict } = field(LEAVING_RUP, ['3', ['RUP 08:05 #2', 'SER 08:15']]);
  send({ 'RUP/aspect/2B': 'yellow' });
  expect(verdict()).toEqual(['two-trains RUP/B1.1']);
});

test('a point thrown under a train', () => {
  const { send, runUntilOn, verdict } = field(LEAVING_RUP);
  send({ 'RUP/aspect/2B': 'yellow' });
  runUntilOn('RUP/6-4a');
  send({ 'RUP/point/6': 'reverse' });
  expect(verdict()).toEqual(['point-under-train RUP/6']);
});

test('a signal cleared over a point that lies the other way', () => {
  const { send, verdict } = field(LEAVING_RUP);
  send({ 'RUP/aspect/2B': 'yellow', 'RUP/point/6': 'reverse' });
  expect(verdict()).toEqual(['point-under-train RUP/6']);
});

test('a signal cleared over an open level crossing', () => {
  const { send, verdict } = field(['1', ['SAL 08:00 #2', 'RUP 08:10']]);
  send({ 'SAL/aspect/2B': 'yellow' });
  expect(verdict()).toEqual(['crossing-not-closed SAL/PL1']);
});

test('a signal cleared over an open level crossing of the open line', () => {
  const { send, verdict } = field(LEAVING_RUP);
  const signals = [
    'RUP/aspect/2B',
    'RUP/aspect/B1.2B',
    'RUP/aspect/B1.3B',
    'PCF/aspect/A1',
    'PCF/aspect/B1.2B',
  ];
  send(Object.fromEntries(signals.map((signal) => [signal, 'green'])));
  expect(verdict()).toEqual(['crossing-not-closed PCF/PL20']);
});

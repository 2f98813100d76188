import { readFileSync } from 'node:fs';
import { Area, type Input, type Step } from '../../src/area/area';
import { check } from '../../src/area/check';
import { FEATURES } from '../../src/area/features';
import { Coverage } from '../../src/explorer/coverage';
import { Audit } from '../../src/explorer/invariants/audit';
import { Player } from '../../src/explorer/player';
import { Random } from '../../src/explorer/random';
import { Storyteller } from '../../src/explorer/storyteller';
import { approachOf } from '../../src/line/graph';
import { parseLine } from '../../src/line/line-file';
import type { Line } from '../../src/line/model';
import type { Controls } from '../../src/protocol/controls';
import { trainOf, type Inner } from '../../src/rules/state';
import { exampleLineFile } from '../support/product';
import { trainTalk, trainWork } from './train-talk';

const STEPS = Number(process.env.PROPERTY_STEPS ?? 2500);
const SEED = Number(process.env.PROPERTY_SEED ?? 0);
const RESTARTS = 8;

interface Moment {
  readonly input: Input;
  readonly now: number;
  readonly step: Step;
}

function example(name: string, edit = (text: string) => text): Line {
  return parseLine(edit(readFileSync(exampleLineFile(name), 'utf8')), name);
}

/** The explorer's stories, or trains and their procedures alone. Either way the trains talk in between. */
function play(line: Line, seed: number, kind: string, afterAction?: (area: Area) => void): Moment[] {
  const moments: Moment[] = [];
  const player = new Player(line, new Audit(), {
    onStep: (input, step, now) => moments.push({ input, step, now }),
  });
  const { area } = player.bench;
  const random = new Random(seed);
  function* trainsAlone() {
    for (;;) yield* trainWork(area, random);
  }
  const actions =
    kind === 'trains' ? trainsAlone() : new Storyteller(line, random, new Coverage()).episode(player);
  let taken = 0;
  for (const action of actions) {
    // A confirmation that is being put off names its token as the last one asked for.
    const talks = action.kind === 'command' && !action.confirm ? 0 : random.below(kind === 'trains' ? 6 : 2);
    for (let turn = 0; turn <= talks; turn++, taken++) {
      expect(player.take(turn === 0 ? action : trainTalk(area, random))).toBeUndefined();
      afterAction?.(area);
    }
    if (taken >= STEPS) break;
  }
  return moments;
}

function trainsOf({ controls }: Area): string[] {
  return [...controls.keys()].flatMap((key) => /^train\/(.+)\/link$/.exec(key)?.[1] ?? []);
}

function trainReadings(area: Area) {
  const kinds = FEATURES.flatMap(({ trainControls = {} }) => Object.entries(trainControls));
  return trainsOf(area).flatMap((number) =>
    kinds.map(([kind, read]) => ({
      key: `train/${number}/${kind}`,
      value: read(area.state, trainOf(number)),
    })),
  );
}

/** What the record would hold after these steps, by way of JSON. */
function accumulate(moments: Moment[]): { controls: Controls; inner: Inner } {
  const controls = Object.assign({}, ...moments.map(({ step }) => step.changes));
  const inner: Inner = Object.assign({}, ...moments.map(({ step }) => step.inner));
  const kept = Object.entries(inner).filter(([, value]) => value !== null);
  return JSON.parse(JSON.stringify({ controls, inner: Object.fromEntries(kept) }));
}

describe.each([
  [
    'the reference line, with points and barriers that take time',
    example('reference', (text) => text.replace(/^simulation:.*/m, '')),
    'stories',
  ],
  ['the junctions line', example('junctions'), 'stories'],
  ['the line with every kind of protection', example('protection'), 'trains'],
])('whatever happens on %s', (_name, line, kind) => {
  test('no control or output is left stale by reading only what has changed', () => {
    const readingsOf = (...kinds: ('controls' | 'displays' | 'outputs')[]) =>
      [...line.stations.values()].flatMap((station) =>
        FEATURES.flatMap((feature) => kinds.flatMap((kind) => feature[kind]?.(station) ?? [])),
      );
    const [controls, outputs] = [readingsOf('controls', 'displays'), readingsOf('displays', 'outputs')];
    // Reading everything costs far more than a step, so only some steps are followed by it.
    const random = new Random(1);
    play(line, SEED + 52, kind, (area) => {
      if (!random.chance(0.08)) return;
      const stale = [
        ...trainReadings(area).filter(({ key, value }) => area.controls.get(key) !== value),
        ...controls.filter(({ key, read }) => area.controls.get(key) !== read(area.state)),
        ...outputs.filter(({ key, read }) => area.outputs.get(key) !== read(area.state)),
      ];
      expect(stale.map(({ key }) => key)).toEqual([]);
    });
  });

  test('a check foretells each verdict, and an area restored from the record behaves as the original does', () => {
    const moments = play(line, SEED + 2001, kind);
    const original = new Area(line);
    const past: Moment[] = [];
    const reported: Controls = {};
    let restored: Area | undefined;
    const stepBoth = (input: Input, now: number) => {
      // Only the original is ever asked first, so a mark left by a check would set the two apart.
      const order = input.type === 'command' ? input.order : undefined;
      const [foretold] = order ? check(original.state, now, order.actor, [order.wire]) : [];
      const step = original.step(input, now);
      if (foretold) expect(step.verdict).toMatchObject(foretold);
      past.push({ input, now, step });
      if (!restored) return;
      const { verdict, changes, inner } = restored.step(input, now);
      expect({ verdict, changes, inner, deadline: restored.nextDeadline }).toEqual({
        verdict: step.verdict,
        changes: step.changes,
        inner: step.inner,
        deadline: original.nextDeadline,
      });
    };
    const between = Math.floor(moments.length / RESTARTS);
    moments.forEach(({ input, now }, index) => {
      stepBoth(input, now);
      if (input.type === 'field.report') Object.assign(reported, input.indications);
      if (index % between !== between - 1) return;
      if (restored) expect(restored.outputs).toEqual(original.outputs);
      restored = new Area(line, accumulate(past));
      stepBoth({ type: 'area.start' }, now);
      stepBoth({ type: 'field.report', indications: { ...reported }, trains: [] }, now);
    });
    expect(restored?.outputs).toEqual(original.outputs);
  });
});

test('no train is granted a signal that shows only stop, or leaves its origin isolated', () => {
  const line = example('reference');
  const seen = { granted: 0, isolated: 0 };
  play(line, SEED + 26, 'trains', (area) => {
    const control = (key: string) => area.controls.get(key);
    for (const number of trainsOf(area)) {
      const [code, name] = control(`train/${number}/passing`)!.split(/[/ ]/);
      if (control(`train/${number}/supero-rosso`) === 'granted') {
        seen.granted++;
        const shown = ['signal', 'degraded', 'letter'].map((kind) => control(`${code}/${kind}/${name}`));
        expect(shown).not.toEqual(['stop', 'off', 'off']);
      }
      const origin = line.stations.get(control(`train/${number}/origin`)!);
      if (!origin || control(`train/${number}/ssb-mode`) !== 'ISOLATED') continue;
      for (const signal of origin.signals.values()) {
        if (
          signal.kind !== 'starting' ||
          control(`${origin.code}/train/${approachOf(signal).name}`) !== number
        )
          continue;
        seen.isolated++;
        expect(control(`${origin.code}/signal/${signal.name}`)).toBe('stop');
      }
    }
  });
  expect(Math.min(seen.granted, seen.isolated)).toBeGreaterThan(0);
});

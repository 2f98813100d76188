import { readFileSync } from 'node:fs';
import { Area, type Input, type Step } from '../../src/area/area';
import { FEATURES } from '../../src/area/features';
import { Coverage } from '../../src/explorer/coverage';
import { Audit } from '../../src/explorer/invariants/audit';
import { Player } from '../../src/explorer/player';
import { Random } from '../../src/explorer/random';
import { Storyteller } from '../../src/explorer/storyteller';
import { parseLine } from '../../src/line/line-file';
import type { Line } from '../../src/line/model';
import type { Controls } from '../../src/protocol/controls';
import type { Inner } from '../../src/rules/state';
import { exampleLineFile } from '../support/product';

const STEPS = Number(process.env.PROPERTY_STEPS ?? 2500);
const RESTARTS = 8;

interface Moment {
  readonly input: Input;
  readonly now: number;
  readonly step: Step;
}

function example(name: string, edit = (text: string) => text): Line {
  return parseLine(edit(readFileSync(exampleLineFile(name), 'utf8')), name);
}

function play(line: Line, seed: number, afterAction?: (area: Area) => void): Moment[] {
  const moments: Moment[] = [];
  const player = new Player(line, new Audit(), {
    onStep: (input, step, now) => moments.push({ input, step, now }),
  });
  let taken = 0;
  for (const action of new Storyteller(line, new Random(seed), new Coverage()).episode(player)) {
    expect(player.take(action)).toBeUndefined();
    afterAction?.(player.bench.area);
    if (++taken === STEPS) break;
  }
  return moments;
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
  ],
  ['the junctions line', example('junctions')],
])('whatever happens on %s', (_name, line) => {
  test('no control or output is left stale by reading only what has changed', () => {
    const readingsOf = (...kinds: ('controls' | 'displays' | 'outputs')[]) =>
      [...line.stations.values()].flatMap((station) =>
        FEATURES.flatMap((feature) => kinds.flatMap((kind) => feature[kind]?.(station) ?? [])),
      );
    const [controls, outputs] = [readingsOf('controls', 'displays'), readingsOf('displays', 'outputs')];
    // Reading everything costs far more than a step, so only some steps are followed by it.
    const random = new Random(1);
    play(line, 52, (area) => {
      if (!random.chance(0.08)) return;
      const stale = [
        ...controls.filter(({ key, read }) => area.controls.get(key) !== read(area.state)),
        ...outputs.filter(({ key, read }) => area.outputs.get(key) !== read(area.state)),
      ];
      expect(stale.map(({ key }) => key)).toEqual([]);
    });
  });

  test('an area restored from the record and restarted behaves as the original does', () => {
    const moments = play(line, 2001);
    const original = new Area(line);
    const past: Moment[] = [];
    const reported: Controls = {};
    let restored: Area | undefined;
    const stepBoth = (input: Input, now: number) => {
      const step = original.step(input, now);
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

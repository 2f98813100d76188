import fc from 'fast-check';
import { fold, unfold } from '../../src/protocol/folded-controls';

test('folded controls unfold to what they were, with later changes on top', () => {
  const key = fc.constantFrom(
    ...['1', '2', 'constructor'].flatMap((train) =>
      ['link', 'alarm/trip'].map((kind) => `train/${train}/${kind}`),
    ),
    'CAS/train/2',
    'centre/record',
  );
  const controls = fc.dictionary(key, fc.constantFrom('none', 'raised', ''), { noNullPrototype: true });
  fc.assert(
    fc.property(controls, controls, (before, changes) => {
      const folded = JSON.parse(JSON.stringify(fold(before)));
      Object.assign(folded.controls, changes);
      expect(unfold(folded)).toEqual({ ...before, ...changes });
    }),
    { seed: 52, numRuns: 300 },
  );
});

test('trains that are alike are given once', () => {
  expect(fold({ 'train/1/link': 'none', 'train/2/link': 'live', 'train/3/link': 'none' }).alike).toEqual([
    { trains: ['1', '3'], controls: { link: 'none' } },
    { trains: ['2'], controls: { link: 'live' } },
  ]);
});

const { join } = require('node:path');
const { default: DefaultSequencer } = require('@jest/test-sequencer');

/** Those that wait for real trains and deadlines, then those that compute longest. */
const FIRST = [
  'server/restart',
  'server/field',
  'server/cab',
  'console/drawing',
  'console/session',
  'simulator/day',
  'simulator/drawn-plans',
  'rules/properties',
  'explorer/removed-conditions',
  'simulator/modes',
  'scenarios/examples',
  'dispatch/single-line',
  'console/diagram',
  'console/admin',
  'console/exercises',
  'console/instructor',
  'console/shifts',
  'training/server',
  'explorer/explore',
  'simulator/simulate',
].map((name) => join(__dirname, '..', `${name}.test.ts`));

function rank({ path }) {
  return FIRST.includes(path) ? FIRST.indexOf(path) : FIRST.length;
}

/** In a fresh clone Jest has no timings and goes by file size, which can leave a long suite to run last, alone. */
module.exports = class SlowestFirst extends DefaultSequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((one, other) => rank(one) - rank(other));
  }
};

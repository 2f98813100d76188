// Checks the result of `simulate --json` for Milano Rogoredo - Pavia on 2026-05-13, from standard input.
const assert = require('node:assert/strict');
const { json } = require('node:stream/consumers');

json(process.stdin).then(({ trains, completed, safetyViolations, within5MinPercent }) => {
  console.log('The real day:', { trains, completed, safetyViolations, within5MinPercent });
  assert.deepEqual(
    { trains, completed, safetyViolations },
    { trains: 132, completed: 132, safetyViolations: 0 },
  );
  assert.ok(within5MinPercent >= 95, 'at least 95% of the trains must be within 5 minutes');
});

// The rehearsal's own code times a stage, so that the programme cannot come to have other numbers.

const FIRST_STEP_MS = 20_000;
const LEAST_STEP_MS = 1;
/** What a double loses on a time since 1970, with room to spare. */
const NOISE_MS = 0.01;
/** A shorter edge only cuts a corner. To leave one out can only lower the envelope. */
const LEAST_EDGE_MS = 100;

/**
 * The greatest convex function under a piecewise linear one, between two times, as lines `{ x, y, slope }`.
 * Where the function is convex, it is the function itself.
 */
function envelope(valueAt, from, to) {
  const pointAt = (x) => ({ x, y: valueAt(x) });
  const hull = [pointAt(from)];
  const extendTo = (left, right) => {
    const middle = pointAt((left.x + right.x) / 2);
    if (right.x - left.x > LEAST_STEP_MS && Math.abs(heightOver(left, right, middle)) > NOISE_MS) {
      extendTo(left, middle);
      extendTo(middle, right);
      return;
    }
    while (hull.length > 1 && heightOver(hull.at(-2), right, hull.at(-1)) > -NOISE_MS) hull.pop();
    hull.push(right);
  };
  do extendTo(hull.at(-1), pointAt(hull.at(-1).x + FIRST_STEP_MS));
  while (hull.at(-1).x < to);
  return hull.slice(1).flatMap((right, index) => {
    const left = hull[index];
    return right.x - left.x < LEAST_EDGE_MS ? [] : { ...left, slope: slopeOf(left, right) };
  });
}

function slopeOf(left, right) {
  return (right.y - left.y) / (right.x - left.x);
}

function heightOver(left, right, point) {
  return point.y - left.y - slopeOf(left, right) * (point.x - left.x);
}

module.exports = { envelope };

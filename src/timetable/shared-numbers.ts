import type { PlannedTrain } from './model';

/** A warning for each number that several trains of a day have. They are in order of first departure. */
export function sharedNumberWarnings(trains: readonly PlannedTrain[], date: string): string[] {
  const byNumber = new Map<string, PlannedTrain[]>();
  for (const train of trains) byNumber.set(train.number, [...(byNumber.get(train.number) ?? []), train]);
  return [...byNumber].flatMap(([number, namesakes]) => {
    // A trip that leaves the line and comes back to it is still one train.
    const count = new Set(namesakes.map(({ id, gtfs }) => gtfs?.tripId ?? id)).size;
    if (count < 2) return [];
    const overlap = namesakes.some(
      ({ calls }, index) =>
        (calls.at(-1)?.arrival ?? 0) > (namesakes[index + 1]?.calls[0]?.departure ?? Infinity),
    );
    const wait = overlap
      ? ' Their times overlap, so the later waits until the earlier has left the line.'
      : '';
    return [`Number ${number} is used by ${count} trains on ${date}; each is kept.${wait}`];
  });
}

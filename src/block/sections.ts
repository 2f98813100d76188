import type { Circuit, Crossing, LinePoint, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { isOnLine, workCrossings } from '../routes/crossings';
import { pointWait } from '../routes/locking';
import { poll } from '../rules/question';
import type { AreaState } from '../rules/state';
import { forcedFrom, isClear, isClosed, isOccupied, isProved } from '../stations/equipment';
import { isSound } from '../stations/monitored';
import { departuresTo, firstSection, isClosedAt, isForDepartures, orientation } from './block';

/** A crossing on the line closes when a train is this many sections from its own, so that it meets no warning. */
const WARNING_SECTIONS = 2;

/** Whether a rule makes the section next to a line point read occupied. */
export const forcesFirstSection = poll<LinePoint>('forces-first-section');
/** Whether the fermadeviatoio of a siding on the line has been unlocked. */
export const lineSidingUnlocked = poll<Circuit>('line-siding-unlocked');

export function forceSections(state: AreaState, station: Station): void {
  for (const linePoint of station.linePoints.values()) {
    const section = firstSection(linePoint);
    const from = forcedFrom.get(state, section) ?? [];
    const forced = forcesFirstSection.holds(state, linePoint);
    if (forced === from.includes(linePoint.id)) continue;
    const next = forced ? [...from, linePoint.id] : from.filter((id) => id !== linePoint.id);
    forcedFrom.set(state, section, next.length > 0 ? next : undefined);
  }
}

/** What stands on a section is protected by the signal that leads into it (1). */
export function lineEquipmentWaits(state: AreaState, section: Circuit): Wait[] {
  const { crossings, points, rockfalls } = section.lineEquipment;
  const waits: Wait[] = [];
  for (const crossing of crossings) if (!isClosed(state, crossing)) waits.push(`crossing:${crossing.name}`);
  for (const point of points) {
    const setting = { point, position: 'normal' } as const;
    if (!isProved(state, setting) || lineSidingUnlocked.holds(state, section)) waits.push(pointWait(setting));
  }
  for (const each of rockfalls) if (!isSound(state, 'rockfall', each)) waits.push(`rockfall:${each.name}`);
  return waits;
}

/** What the line asks of a signal that leads on to it. */
export function lineWaits(state: AreaState, { exit, destination }: Route): Wait[] {
  if (!exit) return [];
  const waits = lineEquipmentWaits(state, destination);
  if (!isForDepartures(state, exit)) waits.push(`orientation:${exit.name}`);
  if (isClosedAt(state, exit)) waits.push(`closure:${exit.name}`);
  if (!isClear(state, destination)) waits.push(`section:${exit.name}`);
  return waits;
}

/** Whether a train is on a line crossing's section, near it, or routed towards it. */
export function isTrainComing(state: AreaState, { circuits }: Crossing): boolean {
  return circuits.some((section) => {
    if (!section.lineTrack) return false;
    const { sections, block, ends } = section.lineTrack;
    const heading = orientation.get(state, block);
    const inOrder = heading === 'B' ? sections : sections.toReversed();
    const index = inOrder.indexOf(section);
    const near = inOrder.slice(Math.max(0, index - WARNING_SECTIONS), index + 1);
    if (near.some((circuit) => isOccupied(state, circuit))) return true;
    const sender = heading === 'B' ? ends.A : ends.B;
    return index < WARNING_SECTIONS && sender !== undefined && departuresTo(state, sender).length > 0;
  });
}

/** A departure closes the crossings of its line, which belong to the neighbour when it leaves by side A. */
export function workNeighboursCrossings(state: AreaState, station: Station): void {
  const stretch = station.runningLines[0]?.ends.A.lineTrack.stretch;
  if (!stretch || stretch.owner === station) return;
  const hasCrossings = stretch.lineTracks.some(({ sections }) =>
    sections.some(({ lineEquipment }) => lineEquipment.crossings.length > 0),
  );
  if (hasCrossings) workCrossings(state, stretch.owner, isOnLine);
}

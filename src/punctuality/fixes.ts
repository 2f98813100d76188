import { circuitById } from '../line/graph';
import { extentOf } from '../line/kilometres';
import type { Line } from '../line/model';
import { heldBy, type Fix, type Trail } from './trail';

/** A train that has lost its number is followed this long by its reports. */
const FOLLOWED_LOST_MS = 30 * 60_000;
/** A report from further off than this is of another train, whose number this one has been given by mistake. */
const NEAR_METRES = 2000;
const FASTEST_METRES_PER_MS = 0.1;
/** Reports closer than this add nothing, unless the train has started or stopped. */
const FIX_INTERVAL_MS = 2000;

/** Returns whether the report was that train's. */
export function addFix(line: Line, trail: Trail, fix: Fix): boolean {
  if (!isOf(line, trail, fix)) return false;
  const { fixes } = trail;
  const [before, last] = [fixes.at(-2), fixes.at(-1)];
  const isSameAgain = before?.isMoving === fix.isMoving && last?.isMoving === fix.isMoving;
  if (isSameAgain && (!fix.isMoving || last.time - before.time < FIX_INTERVAL_MS)) fixes.pop();
  fixes.push(fix);
  trail.hasSignedOff = undefined;
  return true;
}

/** What a train reported while it ran unidentified belongs with the circuits that it then ran over. */
export function handOverFixes(lost: Trail, found: Trail): void {
  const since = found.stays[0]?.from ?? Infinity;
  const before = lost.fixes.filter(({ time }) => time <= since);
  if (before.length === lost.fixes.length) return;
  found.fixes = lost.fixes.slice(Math.max(0, before.length - 1));
  lost.fixes = before;
}

export function isGivenUp({ lostAt, hasSignedOff }: Trail, now: number): boolean {
  return lostAt !== undefined && (hasSignedOff === true || now - lostAt > FOLLOWED_LOST_MS);
}

function isOf(line: Line, trail: Trail, { time, metres }: Fix): boolean {
  if (trail.lostAt === undefined) {
    return heldBy(trail).some(({ circuit }) => {
      const { A, B } = extentOf(line, circuitById(line, circuit));
      return metres === undefined || (A - NEAR_METRES <= metres && metres <= B + NEAR_METRES);
    });
  }
  const last = trail.fixes.at(-1);
  if (isGivenUp(trail, time) || metres === undefined || last?.metres === undefined) return false;
  return Math.abs(metres - last.metres) <= NEAR_METRES + (time - last.time) * FASTEST_METRES_PER_MS;
}

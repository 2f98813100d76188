import type { RscCode, SsbButton, TrainData } from '../protocol/onboard';
import { ON_SIGHT_KMH } from './modes';

/** A train has this far, from where a code changes, to come down to its speed (IEAT 3.4). */
export const CODE_DISTANCE_METRES = 1350;

/** Code 180 comes at least this far before a signal at stop or a diverging route (IEAT 4.1). */
export const CODE_WARNING_METRES = 2700;

/** The columns of IEAT 3.2. */
const BRAKED_MASS_PERCENT = [135, 130, 125, 105, 90, 80, 70, 60];
const DIVERGING_KMH = [100, 100, 100, 100, 100, 90, 85, 75];

/** Code 120 is slower still under some aspects, which only the driver sees. 120** is not in use. */
const PASSENGER_KMH: Partial<Record<RscCode, readonly number[]>> = {
  '180*': [150, 150, 150, 150, 110, 100, 100, 90],
  '180': [115, 110, 110, 100, 100, 90, 85, 75],
  '120**': DIVERGING_KMH,
  '120*': DIVERGING_KMH,
  '120': DIVERGING_KMH,
  '75': BRAKED_MASS_PERCENT.map(() => 50),
};

/** IEAT 3.3, up to braking grade VII and above it. */
const FREIGHT_KMH = { '180': [65, 40], '120': [60, 40], '75': [40, 40] };
const STEEPEST_ORDINARY_GRADE = 7;

/** A code without its stars. */
function baseOf(code: RscCode): '270' | '180' | '120' | '75' | 'AC' {
  return code.replaceAll('*', '') as ReturnType<typeof baseOf>;
}

/** Infinity for 270, whose tables are not in the IEAT. Without train data it takes the lowest column. */
export function codeLimitKmh(
  code: RscCode,
  data: Pick<TrainData, 'brake' | 'brakedMassPercent'> | undefined,
  brakingGrade: number,
): number {
  const base = baseOf(code);
  if (base === '270') return Infinity;
  if (base === 'AC') return ON_SIGHT_KMH;
  if (data?.brake === 'G') return FREIGHT_KMH[base].at(brakingGrade > STEEPEST_ORDINARY_GRADE ? 1 : 0) ?? 0;
  const column = BRAKED_MASS_PERCENT.findIndex((percent) => (data?.brakedMassPercent ?? 0) >= percent);
  return PASSENGER_KMH[code]?.at(column) ?? 0;
}

/** Whether one code may follow another (IEAT 4), given the buttons that are in effect. */
export function isLogical(from: RscCode, to: RscCode, pressed: readonly SsbButton[]): boolean {
  const [before, after] = [baseOf(from), baseOf(to)];
  if (before === after || before === 'AC') return true;
  if (after === 'AC')
    return before === '75' ? pressed.includes('SR') : before !== '270' && pressed.includes('PRE');
  if (before === '270') return after === '180';
  return before !== '120';
}

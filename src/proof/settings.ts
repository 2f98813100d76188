import { InputError } from '../protocol/input-error';

export interface Intervals {
  readonly checkpointMs: number;
  readonly verificationMs: number;
}

const [LEAST_SECONDS, MOST_SECONDS] = [0.05, 7 * 24 * 3600];

export function readIntervals(variables: NodeJS.ProcessEnv = process.env): Intervals {
  function readMs(name: string, fallback: number): number {
    const text = variables[name]?.trim() ?? '';
    const seconds = text === '' ? fallback : Number(text);
    if (seconds >= LEAST_SECONDS && seconds <= MOST_SECONDS) return Math.round(seconds * 1000);
    throw new InputError(`${name} must be a number from ${LEAST_SECONDS} to ${MOST_SECONDS}, not "${text}"`);
  }
  return { checkpointMs: readMs('CHECKPOINT_SECONDS', 2), verificationMs: readMs('VERIFY_SECONDS', 60) };
}

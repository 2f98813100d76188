import type { Archive } from '../recorder/archive';
import { exerciseIn, Progress } from './progress';

/** An exercise is loaded as soon as its area has started, and only the field and the trains have spoken before. */
const LOADED_WITHIN_ENTRIES = 500;

/** Marks an area's record from its first entry. Nothing if no exercise was launched there. */
export async function recordedProgress(archive: Archive): Promise<Progress | undefined> {
  const exercise = exerciseIn(await archive.entries(0, LOADED_WITHIN_ENTRIES));
  return exercise && readOn(new Progress(exercise), archive);
}

export async function readOn(progress: Progress, archive: Archive): Promise<Progress> {
  for await (const entry of archive.select({ after: progress.seq })) progress.apply(entry);
  return progress;
}

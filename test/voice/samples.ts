import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each `tone` is 0.3 s of a sine wave as FFmpeg encodes it, and each `film` has a picture too. */
export const sample = (name: string) => readFileSync(join(__dirname, 'samples', name));

export const sha256 = (content: Buffer) => createHash('sha256').update(content).digest('hex');

let made = 0;

/** A WAV file that differs from every other, with its samples repeated to reach a size. */
export function newWav(bytes?: number): Buffer {
  const tone = sample('tone.wav');
  const file = Buffer.alloc(bytes ?? tone.length, tone);
  file.writeUInt32LE(++made, file.length - 4);
  return file;
}

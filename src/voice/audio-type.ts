import type { AudioType } from '../protocol/voice';
import { flac, mp3, mp4, ogg, wav, webm, type Content } from './containers';

/** MP3 is last, because it alone has no signature. */
const READERS: readonly (readonly [AudioType, (file: Buffer) => Content])[] = [
  ['audio/webm', webm],
  ['audio/ogg', ogg],
  ['audio/wav', wav],
  ['audio/mp4', mp4],
  ['audio/flac', flac],
  ['audio/mpeg', mp3],
];

export type NotAudio = Exclude<Content, 'sound'> | 'form';

/** What a file's own bytes say that it is. */
export function audioTypeOf(file: Buffer): { mediaType: AudioType } | { instead: NotAudio } {
  if (file.length === 0) return { instead: 'empty' };
  if (isForm(file)) return { instead: 'form' };
  for (const [mediaType, read] of READERS) {
    const content = read(file);
    if (content !== 'other') return content === 'sound' ? { mediaType } : { instead: content };
  }
  return { instead: 'other' };
}

/** What `curl -F` sends: a common enough mistake to be named. */
function isForm(file: Buffer): boolean {
  return /^--.*\r\ncontent-/i.test(file.toString('latin1', 0, 128));
}

import { AUDIO_FORMATS } from '../protocol';

/** A browser reads the address after the click has returned. */
const KEEP_ADDRESS_MS = 60_000;

export function saveAudio(audio: Blob, name: string): void {
  const format = Object.entries(AUDIO_FORMATS).find(([type]) => audio.type.startsWith(type))?.[1];
  const href = URL.createObjectURL(audio);
  const download = format ? `${name}.${format.extension}` : name;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

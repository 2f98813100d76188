import type { Actor } from './actor';
import type { Text } from './text';

// The voice recordings of Disp. 52/2001 All. 1, 1. No zod here, so that the console can share these values.

export const VOICE_ATTACH = 'voice.attach';

/** The control `centre/voice-recordings` counts them, so that a list knows when to ask again. */
export const VOICE_RECORDINGS = 'voice-recordings';

export const MAX_AUDIO_MEBIBYTES = 16;
export const MAX_AUDIO_BYTES = MAX_AUDIO_MEBIBYTES * 2 ** 20;
export const MAX_RECORDINGS_PER_COMMUNICATION = 20;

/** Each media type that is taken, with the name of its format and the ending of its files. */
export const AUDIO_FORMATS = {
  'audio/webm': { name: 'WebM', extension: 'webm' },
  'audio/ogg': { name: 'Ogg', extension: 'ogg' },
  'audio/wav': { name: 'WAV', extension: 'wav' },
  'audio/mpeg': { name: 'MP3', extension: 'mp3' },
  'audio/mp4': { name: 'M4A', extension: 'm4a' },
  'audio/flac': { name: 'FLAC', extension: 'flac' },
} as const;
export type AudioType = keyof typeof AUDIO_FORMATS;

/** The `command` of the entry that attaches a recording. The audio itself is kept beside the record, under its hash. */
export type VoiceAttach = {
  readonly type: typeof VOICE_ATTACH;
  /** The `seq` of the entry that it is a recording of. */
  readonly communication: number;
  /** SHA-256 of the audio, in hexadecimal. */
  readonly hash: string;
  readonly bytes: number;
  readonly mediaType: AudioType;
  /** Whom and what the communication concerns, so that a filter finds its recordings too. */
  readonly trains: readonly string[];
  readonly stations: readonly string[];
  /** The id, if the communication is a registered message. */
  readonly message?: string;
};

export function isVoiceAttach(command: { readonly type: string }): command is VoiceAttach {
  return command.type === VOICE_ATTACH;
}

/** "WebM, 48 kB". */
export function describeAudio({ mediaType, bytes }: Pick<VoiceAttach, 'mediaType' | 'bytes'>): string {
  return `${AUDIO_FORMATS[mediaType].name}, ${Math.ceil(bytes / 1000)} kB`;
}

export function describeVoiceAttach(event: VoiceAttach): Text {
  const [{ communication }, audio] = [event, describeAudio(event)];
  return {
    en: `Voice recording (${audio}) attached to entry ${communication}`,
    it: `Registrazione vocale (${audio}) allegata alla voce ${communication}`,
  };
}

const MACHINE_ROLES: readonly Actor['role'][] = ['system', 'field', 'train'];

/** Equipment, automatic route setting and the stand-ins for a DM, a DCO or a driver have no voice. */
export function isMachine({ role, id }: Actor): boolean {
  return MACHINE_ROLES.includes(role) || id === 'auto-routing' || id.startsWith('simulated-');
}

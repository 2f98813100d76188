import { HttpStatus } from '@nestjs/common';
import { reject, Rejection } from '../platform/http';
import type { Text } from '../protocol/text';
import { AUDIO_FORMATS, MAX_AUDIO_MEBIBYTES, MAX_RECORDINGS_PER_COMMUNICATION } from '../protocol/voice';
import type { NotAudio } from './audio-type';
import type { Damage } from './audio-store';

export function noSuchEntry(seq: number): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-entry', {
    en: `The record has no entry ${seq}.`,
    it: `Il registro non ha la voce ${seq}.`,
  });
}

export function noSuchRecording(seq: number): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-recording', {
    en: `Entry ${seq} is not a voice recording.`,
    it: `La voce ${seq} non è una registrazione vocale.`,
  });
}

export function notACommunication(seq: number): Rejection {
  return reject(HttpStatus.BAD_REQUEST, 'invalid', 'not-a-communication', {
    en: `Entry ${seq} is not a message, a call, an order or a command that a person gave.`,
    it: `La voce ${seq} non è un messaggio, una chiamata, una prescrizione o un comando dato da una persona.`,
  });
}

export function mayNotListen(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'may-not-listen', {
    en: 'Only those who may read a communication may listen to its recordings.',
    it: 'Solo chi può leggere una comunicazione può ascoltarne le registrazioni.',
  });
}

export function mayNotAttach(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'may-not-attach', {
    en: 'Only someone who took part in a communication, the DCO or the ROC may attach a recording to it.',
    it: 'Solo chi ha preso parte a una comunicazione, il DCO o il ROC può allegarvi una registrazione.',
  });
}

export function tooLarge(): Rejection {
  return reject(HttpStatus.PAYLOAD_TOO_LARGE, 'invalid', 'too-large', {
    en: `A recording can be ${MAX_AUDIO_MEBIBYTES} MiB at most. Compress it, or send it in parts.`,
    it: `Una registrazione non può superare ${MAX_AUDIO_MEBIBYTES} MiB. Comprimerla o inviarla in più parti.`,
  });
}

export function tooMany(): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', 'too-many-recordings', {
    en: `This communication already has ${MAX_RECORDINGS_PER_COMMUNICATION} recordings, and can have no more.`,
    it: `Questa comunicazione ha già ${MAX_RECORDINGS_PER_COMMUNICATION} registrazioni e non può averne altre.`,
  });
}

const FORMATS = Object.values(AUDIO_FORMATS)
  .map(({ name }) => name)
  .join(', ');

const NOT_AUDIO: Record<NotAudio, [code: string, text: Text]> = {
  empty: [
    'empty-audio',
    { en: 'The file holds no sound: it is empty.', it: 'Il file non contiene suono: è vuoto.' },
  ],
  video: [
    'not-audio',
    { en: 'The file is a video. Send its sound alone.', it: "Il file è un video. Inviarne solo l'audio." },
  ],
  form: [
    'not-audio',
    {
      en: 'The body is a multipart form. Send the file itself as the body, as `curl -T FILE` does.',
      it: 'Il corpo è un modulo multipart. Inviare come corpo il file stesso, come fa `curl -T FILE`.',
    },
  ],
  other: [
    'not-audio',
    {
      en: `The file is not audio in one of these formats, or is damaged: ${FORMATS}.`,
      it: `Il file non è audio in uno di questi formati, oppure è danneggiato: ${FORMATS}.`,
    },
  ],
};

export function notAudio(instead: NotAudio): Rejection {
  return reject(HttpStatus.BAD_REQUEST, 'invalid', ...NOT_AUDIO[instead]);
}

export function describeDamage(damage: Damage, hash: string): Text {
  return damage === 'missing'
    ? {
        en: `The audio with hash ${hash} is in the record, but is missing from the database.`,
        it: `L'audio con hash ${hash} risulta nel registro, ma manca dal database.`,
      }
    : {
        en: `The audio stored under hash ${hash} has been altered: it no longer has that hash.`,
        it: `L'audio conservato con hash ${hash} è stato alterato: non ha più quell'hash.`,
      };
}

export function damaged(damage: Damage, hash: string): Rejection {
  const httpStatus = damage === 'missing' ? HttpStatus.GONE : HttpStatus.CONFLICT;
  return reject(httpStatus, 'refused', `audio-${damage}`, describeDamage(damage, hash));
}

export function cannotAttach(): Rejection {
  return reject(HttpStatus.SERVICE_UNAVAILABLE, 'unavailable', 'cannot-record', {
    en: 'The record cannot be written. Send the same file again: it is attached once at most.',
    it: 'Impossibile registrare. Inviare di nuovo lo stesso file: sarà allegato una sola volta.',
  });
}

export function busy(): Rejection {
  return reject(HttpStatus.SERVICE_UNAVAILABLE, 'unavailable', 'voice-busy', {
    en: 'Too many recordings are being sent or played. Try again in a moment.',
    it: 'Troppe registrazioni in invio o in ascolto. Riprovare tra poco.',
  });
}

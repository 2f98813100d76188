import { HttpStatus } from '@nestjs/common';
import { reject, Rejection } from '../platform/http';
import { TIMETABLE_TOO_LARGE } from '../protocol/timetable-files';

export function tooLarge(): Rejection {
  return reject(HttpStatus.PAYLOAD_TOO_LARGE, 'invalid', 'too-large', TIMETABLE_TOO_LARGE);
}

export function busy(): Rejection {
  return reject(HttpStatus.TOO_MANY_REQUESTS, 'unavailable', 'imports-busy', {
    en: 'Too many timetables are being read. Try again in a moment.',
    it: 'Troppi orari in lettura. Riprovare tra poco.',
  });
}

export function noDraft(): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'no-draft', {
    en: 'You have no draft: it was applied, discarded or forgotten. Upload the file again.',
    it: "Non c'è alcuna bozza: è stata applicata, scartata o è scaduta. Caricare di nuovo il file.",
  });
}

export function otherDraft(): Rejection {
  return reject(HttpStatus.CONFLICT, 'invalid', 'draft-replaced', {
    en: 'A later upload has replaced that draft. Look at the new one before applying it.',
    it: 'Un caricamento successivo ha sostituito quella bozza. Esaminare la nuova prima di applicarla.',
  });
}

export function draftNotReady(): Rejection {
  return reject(HttpStatus.CONFLICT, 'invalid', 'draft-not-ready', {
    en: 'The draft is still being read, or has been refused.',
    it: 'La bozza è ancora in lettura, oppure è stata rifiutata.',
  });
}

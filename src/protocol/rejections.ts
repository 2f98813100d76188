import type { z } from 'zod';
import type { Actor, Role } from './actor';
import { reason, unrecorded, type Outcome } from './outcome';

// The outcomes that HTTP, the sockets and the rules give alike.

const MAX_REASONS = 20;
const MAX_DETAIL_LENGTH = 200;

/** One reason for each field that is wrong. */
export function malformed(error: z.ZodError): Outcome {
  const reasons = error.issues.slice(0, MAX_REASONS).map(({ path, message }) => {
    const field = path.map(String).join('.').slice(0, MAX_DETAIL_LENGTH);
    const detail = message.slice(0, MAX_DETAIL_LENGTH);
    return reason('invalid-field', null, {
      en: `${field || 'The request'}: ${detail}`,
      it: field ? `Campo ${field} mancante o non valido (${detail})` : `Richiesta non valida (${detail})`,
    });
  });
  return unrecorded('invalid', ...reasons);
}

export function outsideJurisdiction({ name }: Actor, place: string): Outcome {
  const text = {
    en: `${place} is outside the jurisdiction of ${name}.`,
    it: `${place} è fuori dalla giurisdizione di ${name}.`,
  };
  return unrecorded('forbidden', reason('jurisdiction', null, text));
}

export function wrongRole({ role }: Actor, roles: readonly Role[], clause: string | null = null): Outcome {
  const text = {
    en: `This is for ${roles.join(', ')}, not for ${role}.`,
    it: `Operazione riservata a ${roles.join(', ')}, non consentita a ${role}.`,
  };
  return unrecorded('forbidden', reason('role', clause, text));
}

export function unknownArea(area: string): Outcome {
  const text = { en: `This server has no area "${area}".`, it: `Questo server non ha l'area "${area}".` };
  return unrecorded('invalid', reason('unknown-area', null, text));
}

export function areaUnavailable(area: string): Outcome {
  const text = {
    en: `Area ${area} is not being recorded just now, so its state is not known.`,
    it: `L'area ${area} al momento non è registrata, quindi il suo stato non è noto.`,
  };
  return unrecorded('unavailable', reason('area-unavailable', null, text));
}

export function cannotRecord(): Outcome {
  const text = {
    en: 'The record cannot be written. Send the command again with the same id: it takes effect once at most.',
    it: 'Impossibile registrare. Ripetere il comando con lo stesso id: avrà effetto una sola volta.',
  };
  return unrecorded('unavailable', reason('cannot-record', null, text));
}

export function realTimeOnly(area: string): Outcome {
  const text = {
    en: `${area} commands real equipment, so its clock cannot be changed.`,
    it: `${area} comanda apparati reali, quindi il suo orologio non si può modificare.`,
  };
  return { status: 'refused', seq: null, reasons: [reason('field-external', null, text)], result: {} };
}

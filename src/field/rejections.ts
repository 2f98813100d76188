import { reason, unrecorded, type Outcome } from '../protocol/outcome';

export function notAttached(): Outcome {
  const text = {
    en: 'This socket is not attached under that epoch. Attach again.',
    it: 'Questo socket non è collegato con tale epoca. Ripetere attach.',
  };
  return unrecorded('invalid', reason('not-attached', null, text));
}

export function reportMissed(seq: number): Outcome {
  const text = {
    en: `Report ${seq} has not arrived. Attach again.`,
    it: `Il rapporto ${seq} non è pervenuto. Ripetere attach.`,
  };
  return unrecorded('invalid', reason('report-missed', null, text));
}

export function notReportable(what: string): Outcome {
  const text = {
    en: `${what} is not something that this field can report. Attach again.`,
    it: `${what} non è un controllo di questo campo. Ripetere attach.`,
  };
  return unrecorded('invalid', reason('not-reportable', null, text));
}

export function unknownStation(area: string, code: string): Outcome {
  const text = { en: `${area} has no PdS "${code}".`, it: `${area} non ha alcun PdS "${code}".` };
  return unrecorded('invalid', reason('unknown-name', null, text));
}

export function alreadyAttached(code: string): Outcome {
  const text = {
    en: `Other equipment is attached for ${code}.`,
    it: `Un altro apparato è già collegato per ${code}.`,
  };
  return unrecorded('unavailable', reason('already-attached', null, text));
}

export function fieldIsSimulated(area: string): Outcome {
  const text = {
    en: `The field of ${area} is simulated. Serve it with --field external to attach equipment.`,
    it: `Il campo di ${area} è simulato. Per collegare apparati occorre --field external.`,
  };
  return unrecorded('forbidden', reason('field-simulated', null, text));
}

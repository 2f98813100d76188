import { reason, unrecorded, type Outcome } from '../protocol/outcome';

export function notInRecord(moment: string | number): Outcome {
  const text = {
    en: `The record does not reach ${moment}.`,
    it: `La registrazione non comprende ${moment}.`,
  };
  return unrecorded('invalid', reason('not-in-record', null, text));
}

export function missingEntry(seq: number): Outcome {
  const text = {
    en: `The record is damaged: entry ${seq} is missing, so the state at that moment is unknown.`,
    it: `Il registro è danneggiato: manca la voce ${seq}, quindi lo stato in quel momento è ignoto.`,
  };
  return unrecorded('invalid', reason('missing-entry', null, text));
}

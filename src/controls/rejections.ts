import { reason, unrecorded, type Outcome } from '../protocol/outcome';

export function notInRecord(moment: string | number): Outcome {
  const text = {
    en: `The record does not reach ${moment}.`,
    it: `La registrazione non comprende ${moment}.`,
  };
  return unrecorded('invalid', reason('not-in-record', null, text));
}

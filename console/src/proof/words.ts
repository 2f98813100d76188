import { text } from '../language/text';
import type { RecordState, Text } from '../protocol';

export const PROOF_WORDS = {
  open: text('Integrity', 'Integrità'),
  title: text('Integrity of the record', 'Integrità del registro'),
  alarm: text('Record damaged', 'Registro danneggiato'),
  advice: text(
    'The record fails its verification. Tell the administrator; commands are still taken.',
    "Il registro non supera la verifica. Avvisare l'amministratore; i comandi restano attivi.",
  ),
  ofArea: (area: string) => text(`Area ${area}`),
  ofAccess: text('Sign-ins, rights and exports', 'Accessi, diritti ed esportazioni'),
  state: text('State', 'Stato'),
  firstBad: text('First bad entry', 'Prima voce non valida'),
  verification: text('Last verification', 'Ultima verifica'),
  checked: (entries: number, checkpoints: number) =>
    text(
      `entries: ${entries}, checkpoints: ${checkpoints}`,
      `voci: ${entries}, punti di controllo: ${checkpoints}`,
    ),
  checkpoint: text('Signed up to entry', 'Firmato fino alla voce'),
  break: (seq: number) => text(`Break after entry ${seq}`, `Discontinuità dopo la voce ${seq}`),
  verifying: text('Verifying', 'Verifica in corso'),
  key: text('Public key', 'Chiave pubblica'),
  verify: text('Verify now', 'Verifica ora'),
  unreachable: text('The server did not answer.', 'Il server non ha risposto.'),
};

export const RECORD_STATES: Record<RecordState['state'], Text> = {
  unverified: text('Not yet verified', 'Non ancora verificato'),
  intact: text('Intact', 'Integro'),
  accepted: text('Intact since its last break', "Integro dall'ultima discontinuità"),
  damaged: text('Damaged', 'Danneggiato'),
};

import { text } from '../language/text';

export const DESCRIBER = {
  failed: text('DESCRIBER FAILED', 'TRAIN DESCRIBER GUASTO'),
  advice: text(
    'Train numbers are not to be trusted, and automatic working has stopped.',
    'I numeri dei treni non sono attendibili e gli automatismi sono sospesi.',
  ),
  notify: text(
    'Notify the succession of trains to the staffed posts',
    'Notificare la successione dei treni ai posti presenziati',
  ),
  unknown: text('Unknown train, with no automatic working', 'Treno ignoto, senza automatismi'),
  sideA: text('A (start of the line)', 'A (inizio linea)'),
  sideB: text('B (end of the line)', 'B (fine linea)'),
};

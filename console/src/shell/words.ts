import { text } from '../language/text';
import type { Text } from '../protocol';

export const SHELL = {
  training: text('TRAINING', 'ADDESTRAMENTO'),
  trainingFrom: (area: string) => text(`Training on ${area}`, `Addestramento su ${area}`),
  otherAreas: text('Areas open to you', 'Aree a te accessibili'),
  areaClosed: (name: string) => text(`The area ${name} has been closed.`, `L'area ${name} è stata chiusa.`),
  areaUnknown: (area: string) =>
    text(
      `There is no area ${area} on this server, or it is outside your jurisdiction.`,
      `L'area ${area} non esiste su questo server, o è fuori dalla tua giurisdizione.`,
    ),
  lostInReplay: text(
    'Connection lost. The replay cannot move on, and what waits for you on the line is not known. Reconnecting…',
    'Connessione persa. La riproduzione non può avanzare e non è noto cosa ti attende in linea. Riconnessione…',
  ),
  waitingUnknown: text('(?)'),
  cannotShow: text(
    'This part could not be drawn. Take what it shows as unknown.',
    'Impossibile disegnare questa parte. Considera ignoto ciò che mostra.',
  ),
  tryAgain: text('Try again', 'Riprova'),
  paused: text('PAUSED', 'IN PAUSA'),
  clockRate: text('The pace of the simulated clock', "Il passo dell'orologio simulato"),
  copy: text('Copy', 'Copia'),
  copied: text('Copied', 'Copiato'),
  copyByHand: text('Select it and copy it', 'Selezionalo e copialo'),
  menu: text('Menu'),
  shortcuts: text('Shortcuts', 'Scorciatoie'),
  skipToContent: text('Skip to the content', 'Salta al contenuto'),
  skipToPanels: text('Skip to the panes below', 'Salta ai riquadri in basso'),
} satisfies Record<string, Text | ((value: never) => Text)>;

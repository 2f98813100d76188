import { text } from '../language/text';

export const DIAGRAM = {
  detail: text('Detail', 'Dettaglio'),
  detailAdvice: text(
    'One PdS in detail: also a double click on it, or D',
    'Un PdS in dettaglio: anche con un doppio clic, o con D',
  ),
  wholeLine: text('Whole line', 'Tutta la linea'),
  inDetail: (place: string) => text(`${place} in detail`, `${place} in dettaglio`),
  previous: (place: string) => text(`Previous PdS: ${place}`, `PdS precedente: ${place}`),
  next: (place: string) => text(`Next PdS: ${place}`, `PdS successivo: ${place}`),
  overview: text('Position on the line', 'Posizione sulla linea'),
  circuit: (name: string) => text(`TC ${name}`, `cdb ${name}`),
  zone: (name: string) => text(`zone ${name}`, `zona ${name}`),
  signal: (name: string) => text(`Signal ${name}`, `Segnale ${name}`),
  waitingSignals: text('Signals that wait', 'Segnali in attesa'),
  noneWaits: text('None.', 'Nessuno.'),
  waitsFor: text('waits for', 'attende'),
  zonesAndKeys: text('Zones and keys', 'Zone e chiavi'),
  keyIn: text('key in', 'chiave inserita'),
  keyOut: text('key out', 'chiave estratta'),
  lampFailed: text('lamps not proved', 'lampade senza controllo'),
  late: (minutes: number) => text(`${minutes} min late`, `${minutes} min di ritardo`),
  lastKnown: text('Last known position', 'Ultima posizione nota'),
  furtherOut: text('Approaching from further out', 'In avvicinamento da più lontano'),
};

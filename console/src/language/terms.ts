import type { Subject } from '../line/subject';
import type { CommandClass, Text, TrainKind } from '../protocol';
import type { LogEntry } from '../state/command-desk';
import { stateText } from './states';
import { text } from './text';

export const ELEMENTS: Record<Subject['kind'], Text> = {
  station: text('PdS'),
  linePoint: text('Line point', 'Punto di linea'),
  signal: text('Signal', 'Segnale'),
  point: text('Point', 'Deviatoio'),
  crossing: text('Level crossing', 'Passaggio a livello'),
  track: text('Track', 'Binario'),
  throat: text('Track circuit', 'Circuito di binario'),
  section: text('Block section', 'Sezione di blocco'),
  shoe: text('Derailing shoe', 'Scarpa fermacarri'),
  rockfall: text('Rockfall detector', 'Rilevatore di caduta massi'),
};

export function elementText({ kind, name }: Subject): Text {
  return text(`${ELEMENTS[kind].en} ${name}`, `${ELEMENTS[kind].it} ${name}`);
}

export const STATUSES: Record<LogEntry['status'], Text> = {
  accepted: text('Accepted', 'Accettato'),
  refused: text('Refused', 'Rifiutato'),
  invalid: text('Invalid', 'Non valido'),
  forbidden: text('Not allowed', 'Non consentito'),
  unavailable: text('Not executed', 'Non eseguito'),
  unsent: text('Not sent', 'Non inviato'),
  unanswered: text('No answer', 'Senza risposta'),
  cancelled: text('Cancelled', 'Annullato'),
  expired: text('Not confirmed in time', 'Non confermato in tempo'),
};

export const CLASSES: Record<CommandClass, Text> = {
  simple: text('Simple command', 'Comando semplice'),
  protected: text('Protected command', 'Comando protetto'),
  safe: text('Safe command', 'Comando sicuro'),
};

export const TRAIN_KINDS: Record<TrainKind, Text> = {
  stopping: text('stopping', 'regionale'),
  fast: text('fast', 'veloce'),
  freight: text('freight', 'merci'),
};

const PARAMETERS: Record<string, Text> = { train: text('Train number', 'Numero del treno') };

export function parameterText(name: string): Text {
  return PARAMETERS[name] ?? text(name);
}

export function valueText(parameter: string, value: string): Text {
  return parameter === 'position' ? stateText('point', value) : text(value);
}

export const FACTS = {
  position: text('Position', 'Progressiva'),
  route: text('Route', 'Itinerario'),
  noRoute: text('none', 'nessuno'),
  waiting: text('Waits for', 'Attende'),
  stretch: text('Stretch', 'Tratta'),
  direction: text('Direction', 'Senso'),
  towards: (place: string) => text(`towards ${place}`, `verso ${place}`),
  onTrack: (track: string) => text(`on track ${track}`, `sul binario ${track}`),
  outwards: text('out of the area', "in uscita dall'area"),
};

/** Short enough to stand beside a track. The legend spells them out. */
export const FLAGS = {
  linkDown: text('NO LINK', 'NO COLL.'),
  regimeConsent: (regime: string) => text(`→ ${regime}`),
  manual: text('MAN'),
  paused: text('PAUSE', 'PAUSA'),
  inhibited: text('INH', 'INIB'),
  consentRequested: text('CONS?'),
  consentGranted: text('CONS'),
  inversionReceived: text('INV?'),
  inversionSent: text('INV'),
};

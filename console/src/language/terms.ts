import type { Subject } from '../line/subject';
import type { BranchKind, CommandClass, Protection, Text, TrainKind } from '../protocol';
import type { LogEntry } from '../state/command-desk';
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
  slowdown: text('Slowdown', 'Rallentamento'),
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
  'light-engine': text('light engine', 'treno O.L.'),
};

export const BRANCH_KINDS: Record<BranchKind, Text> = {
  ctc: text('under another DCO', 'con altro DCO'),
  du: text('under a Dirigente Unico', 'a dirigenza unica'),
  shuttle: text('a spola'),
};

/** Short enough to stand under a stretch. */
export const PROTECTIONS: Record<Protection, Text> = {
  SCMT: text('SCMT'),
  SSC: text('SSC'),
  both: text('SCMT+SSC'),
  ETCS: text('ETCS L2'),
  none: text('not fitted', 'non attrezz.'),
};

export const FACTS = {
  position: text('Position', 'Progressiva'),
  route: text('Route', 'Itinerario'),
  noRoute: text('none', 'nessuno'),
  waiting: text('Waits for', 'Attende'),
  stretch: text('Stretch', 'Tratta'),
  protection: text('Train protection', 'Protezione marcia'),
  line: (line: number) =>
    line === 1 ? text('odd line', 'binario dispari') : text('even line', 'binario pari'),
  direction: text('Direction', 'Senso'),
  towards: (place: string) => text(`towards ${place}`, `verso ${place}`),
  ambit: text('Ambit in J-DL', 'Ambito in J-DL'),
  branch: text('Branch', 'Diramata'),
  repair: text('Repair needs', 'Per ripararlo'),
  repairZone: (zone: string) => text(`zone ${zone}`, `zona ${zone}`),
  repairLine: (end: string) => text(`line at ${end}`, `linea di ${end}`),
  atRest: (count: number) => text(`${count} more at rest`, `Altri ${count} a riposo`),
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
  regimeChange: (from: string, to: string) => text(`${from} » ${to}`),
  alarms: (count: number) => text(`! ${count}`),
  maintenance: (count: number) => text(`MAINT ${count}`, `MANUT ${count}`),
  handOperation: text('MD'),
  lockingKeyOut: text('TI'),
  lettersOff: text('NO LETT.'),
  routeRequested: (route: string) => text(`${route}?`),
  confirmationAwaited: text('DM?'),
  manualLocking: text('Tb'),
  flashing: text('Tb FL', 'Tb LAMP'),
  override: text('Tz'),
  releaseConsent: text('REL', 'LIB'),
  hotBox: text('RTB'),
  detectorUnlinked: text('NO RTB'),
  branchConsentRequested: text('DCO?'),
  branchConsentGranted: text('DCO'),
  branchInhibited: text('INH DCO', 'INIB DCO'),
  branchDcoExcluded: text('NO DCO'),
  branchArrival: text('ARR'),
  shuttle: {
    'reset-ordered': text('Tl/Es?'),
    unsealed: text('UNSEALED', 'SPIOMBATO'),
    failed: text('FAILED', 'GUASTO'),
    'under-repair': text('REPAIR', 'LAVORI'),
    excluded: text('EXCLUDED', 'ESCLUSO'),
  },
};

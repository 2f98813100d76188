import { z } from 'zod';
import { MESSAGE_FORMULAS } from './message-formulas';
import type { Post } from './onboard';
import type { Text } from './text';

/** The wording of the registered communications, and of their parts. A line file may replace any of it. */
export const FORMULAS = {
  'signal.home': { en: 'home signal {name} of {place}', it: 'segnale di protezione {name} di {place}' },
  'signal.starting': { en: 'starting signal {name} of {place}', it: 'segnale di partenza {name} di {place}' },
  'signal.block': {
    en: 'block signal {name} between {from} and {to}',
    it: 'segnale di blocco {name} tra {from} e {to}',
  },
  'signal.next': { en: 'the next main signal', it: 'prossimo segnale di prima categoria' },
  'place.signal': { en: 'at {signal}', it: 'al {signal}' },
  'place.line': {
    en: 'between km {first} and km {second}, on the line from {from} to {to}',
    it: 'tra il km {first} e il km {second}, in linea tra {from} e {to}',
  },
  'place.station': { en: 'within {place}, on track circuit {circuit}', it: 'a {place}, sul cdb {circuit}' },
  'place.boundary': { en: 'the boundary of the area', it: "il confine dell'area" },
  'until.end': { en: 'to the end of its run', it: 'fino a termine corsa' },
  'until.place': { en: 'as far as {place}', it: 'fino a {place}' },
  'until.signal': { en: 'as far as {signal}', it: 'fino al {signal}' },

  'aspect.stop': { en: 'at stop', it: 'a via impedita' },
  'aspect.steady': {
    en: 'at stop with a steady {light}',
    it: 'a via impedita con {light} a luce fissa',
  },
  'aspect.flashing': {
    en: 'at stop with a flashing {light}',
    it: 'a via impedita con {light} lampeggiante',
  },
  'aspect.permissive': { en: 'at stop and permissive', it: 'permissivo a via impedita' },
  'aspect.crossings': {
    en: 'at stop and protects {count} PL',
    it: 'a via impedita e a protezione di {count} PL',
  },
  'aspect.red-yellow-yellow': { en: 'showing red-yellow-yellow', it: 'con aspetto rosso-giallo-giallo' },
  'aspect.clear': { en: 'clear, although the code is 75', it: 'a via libera nonostante il codice 75' },
  'operations.supero-rosso': { en: 'Use Supero Rosso.', it: 'Eseguite il Supero Rosso.' },
  'operations.override': { en: 'Use Override alone.', it: 'Eseguite il solo Override.' },
  'operations.both': {
    en: 'Use Override, and then Supero Rosso.',
    it: "Eseguite l'Override e poi il Supero Rosso.",
  },

  'supero-rosso.request': {
    en: 'Train {train} stands {place}, which is {aspect}. I ask for Supero Rosso.',
    it: 'Il treno {train} è fermo {place}, {aspect}. Chiedo il Supero Rosso.',
  },
  'supero-rosso.grant': {
    en: 'Train {train} may pass {signal}, which is {aspect}. {terms}',
    it: 'Il treno {train} può superare il {signal}, {aspect}. {terms}',
  },
  'supero-rosso.refuse': {
    en: 'Train {train}, {place}: stay where you are. You have no authority to pass it.',
    it: 'Treno {train}, {place}: restate fermi. Non siete autorizzati a superarlo.',
  },
  'order.pass': {
    en: 'Train {train}, {place}: you are ordered to pass it at stop. {terms}',
    it: 'Treno {train}, {place}: vi si prescrive di superarlo a via impedita. {terms}',
  },
  'order.read-back': {
    en: 'Train {train} has understood its orders.',
    it: 'Il treno {train} ha inteso le prescrizioni.',
  },

  'term.on-sight': {
    en: 'Run on sight, at 30 km/h at most, as far as {signal}, and obey it.',
    it: 'Marciate a vista, al massimo a 30 km/h, fino al {signal} e rispettatelo.',
  },
  'term.until-code': {
    en: 'A code in the cab ends that run on sight, and no other order.',
    it: 'Un codice ricevuto a bordo fa cessare quella marcia a vista, non le altre prescrizioni.',
  },
  'term.to-signal': {
    en: 'Run as far as {signal}, and obey it.',
    it: 'Proseguite fino al {signal} e rispettatelo.',
  },
  'term.obey-signal': { en: 'Go by what the signal shows.', it: "Regolatevi sull'aspetto del segnale." },
  'term.crossing': {
    en: 'Approach level crossing {name}, at km {km}, on sight.',
    it: 'Al km {km} avvicinatevi al passaggio a livello {name} con marcia a vista specifica.',
  },
  'term.points': {
    en: 'Stop short of points {name}, at km {km}, check how they lie, and cross them at 30 km/h at most.',
    it: 'Fermatevi prima del deviatoio {name} al km {km}, verificatene la disposizione e superatelo al massimo a 30 km/h.',
  },
  'term.speed': {
    en: 'Keep to {kmh} km/h from here to km {km}.',
    it: 'Da qui al km {km} limitate la velocità a {kmh} km/h.',
  },
  'term.diverging': {
    en: 'Keep to {kmh} km/h over your route in {place}.',
    it: "Sull'itinerario di {place} limitate la velocità a {kmh} km/h.",
  },
  'term.no-limit': { en: 'There is no further limit.', it: 'Nessuna limitazione ulteriore.' },
  'term.as-prescribed': {
    en: 'The prescriptions that you hold still apply.',
    it: 'Restano valide le prescrizioni che avete.',
  },

  'cause.code': { en: 'ground fault, code {code}', it: 'guasto a terra, codice {code}' },
  'cause.lost-pi': { en: 'ground fault, a lost PI', it: 'guasto a terra, perdita di un PI' },
  'cause.trip': { en: 'train trip', it: 'intervento del train trip' },
  'cause.no-code': { en: 'no code on a coded line', it: 'mancanza di codice su tratta codificata' },
  'restart.request': {
    en: 'Train {train} has been stopped {place}: {cause}.',
    it: 'Il treno {train} è stato arrestato {place}: {cause}.',
  },
  'restart.authorise': {
    en: 'Train {train}, {place}: you may restart. {terms}',
    it: 'Treno {train}, {place}: potete ripartire. {terms}',
  },
  'overrun.review': {
    en: 'The record had train {train} past {signal} at stop. The case is closed.',
    it: 'Il treno {train} risultava oltre il {signal} a via impedita. Il caso è chiuso.',
  },
  'ground-fault.report': {
    en: 'Train {train}, {place}: the SSB has shown a ground fault without braking.',
    it: 'Treno {train}, {place}: il SSB ha segnalato un guasto a terra senza frenare.',
  },

  'progress.ahead': {
    en: 'The slowdown that I was given is still ahead.',
    it: 'Il rallentamento prescritto è ancora davanti al treno.',
  },
  'progress.partly': {
    en: 'I am within the slowdown that I was given.',
    it: 'Mi trovo entro il rallentamento prescritto.',
  },
  'progress.passed': {
    en: 'I am past the slowdown that I was given.',
    it: 'Ho già percorso il rallentamento prescritto.',
  },
  'progress.none': {
    en: 'I was given no slowdown here.',
    it: 'Non ho rallentamenti prescritti su questa tratta.',
  },
  'slowdown.report': {
    en: 'Train {train} has been stopped {place}: error 44, SCMT may have missed a slowdown. {progress}',
    it: 'Il treno {train} è stato arrestato {place}: errore 44, il SCMT potrebbe ignorare un rallentamento. {progress}',
  },
  'slowdown.notice': {
    en: 'Train {train} has had error 44 at slowdown {name}, between {from} and {to}. Trains that follow must be given its speed.',
    it: "Il treno {train} ha avuto l'errore 44 al rallentamento {name}, tra {from} e {to}. Prescrivete la velocità del rallentamento ai treni che seguono.",
  },
  'slowdown.prescribe': {
    en: 'Train {train}: SCMT may not protect the slowdown ahead. {terms}',
    it: 'Treno {train}: il rallentamento che segue potrebbe non essere protetto dal SCMT. {terms}',
  },

  'excluded.ssb': { en: 'its SSB isolated', it: 'il SSB isolato' },
  'excluded.function': { en: '{name} excluded', it: 'la funzione {name} esclusa' },
  'exclusion.report': {
    en: 'Train {train} stands {place}. Because of a fault it will run with {excluded} {until}.',
    it: 'Il treno {train} è fermo {place}. A causa di un guasto viaggerà con {excluded} {until}.',
  },
  'exclusion.acknowledge': {
    en: 'Understood: train {train}, now {place}, goes on with {excluded} {until}.',
    it: 'Ricevuto: il treno {train}, ora {place}, prosegue con {excluded} {until}.',
  },
  'exclusion.at-signal': {
    en: 'Train {train}: stop before {signal}, exclude {function}, and bring it back in just past the signal.',
    it: 'Treno {train}: fermatevi prima del {signal}, escludete la funzione {function} e reincludetela subito dopo il segnale.',
  },
  'exclusion.over-stretch': {
    en: 'Train {train}: stop before the signal that leads out of {from}, exclude {function}, and bring it back in past the home signal of {until}.',
    it: "Treno {train}: fermatevi prima del segnale che comanda l'uscita da {from}, escludete la funzione {function} e reincludetela dopo il segnale di protezione di {until}.",
  },
  'exclusion.exempt': {
    en: 'Train {train}: SCMT has failed at {signal}. At a boundary signal your SSB needs no exclusion.',
    it: 'Treno {train}: il SCMT è guasto al {signal}. Al segnale di confine il vostro SSB non richiede esclusioni.',
  },
  'exclusion.after-transition': {
    en: 'Train {train}: stop as soon as the level has changed at {signal}, exclude SCMT, and bring it back in past the home signal of {until}.',
    it: 'Treno {train}: fermatevi appena cambiato il livello al {signal}, escludete la funzione SCMT e reincludetela dopo il segnale di protezione di {until}.',
  },
  'exclusion.notice': {
    en: 'Train {train} is coming, and runs with {excluded} {until}.',
    it: 'È in arrivo il treno {train}, che viaggia con {excluded} {until}.',
  },
  'exclusion.confirm': {
    en: 'Noted: train {train} runs with {excluded} {until}.',
    it: 'Preso atto: il treno {train} viaggia con {excluded} {until}.',
  },
  ...MESSAGE_FORMULAS,
} satisfies Record<string, Text>;

export type FormulaName = keyof typeof FORMULAS;
export type Fields = Readonly<Record<string, string | number | Text>>;

const PLACEHOLDER = /\{([^{}]*)\}/g;

function placeholdersOf(template: string): string[] {
  return [...new Set([...template.matchAll(PLACEHOLDER)].map(([placeholder]) => placeholder))].sort();
}

/** A replacement must say all that the original does, or a driver could be left without part of an order. */
function replacementOf(original: string): z.ZodOptional<z.ZodString> {
  const wanted = placeholdersOf(original).join(' ');
  const error = wanted ? `must have the fields ${wanted} and no others` : 'must have no fields';
  return z
    .string()
    .min(1)
    .max(500)
    .refine((text) => placeholdersOf(text).join(' ') === wanted, error)
    .optional();
}

export type Replacements = Partial<Record<FormulaName, Partial<Text>>>;

export const formulasSchema: z.ZodType<Replacements> = z.strictObject(
  Object.fromEntries(
    Object.entries(FORMULAS).map(([name, { en, it }]) => [
      name,
      z.strictObject({ en: replacementOf(en), it: replacementOf(it) }).optional(),
    ]),
  ),
);

export function fill(name: FormulaName, fields: Fields, replacements: Replacements = {}): Text {
  const inLanguage = (language: keyof Text): string =>
    (replacements[name]?.[language] ?? FORMULAS[name][language])
      .replace(PLACEHOLDER, (placeholder, field: string) => {
        const value = fields[field] ?? placeholder;
        return typeof value === 'object' ? value[language] : String(value);
      })
      .trim();
  return { en: inLanguage('en'), it: inLanguage('it') };
}

/** The control `train/N/communications` is a JSON array of the latest few, oldest first. */
export type Communication = {
  /** Milliseconds since the epoch. */
  readonly time: number;
  readonly from: Post;
  /** The speaker's name. */
  readonly by: string;
  readonly to: readonly Post[];
  readonly formula: FormulaName;
  readonly text: Text;
};

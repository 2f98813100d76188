import { text } from '../language/text';
import type { ExportFormat, Text } from '../protocol';

export const EXPORT_WORDS = {
  export: text('Export', 'Esporta'),
  title: (area: string): Text => text(`Export the record of ${area}`, `Esporta la registrazione di ${area}`),
  accessTitle: text('Export the access record', 'Esporta il registro degli accessi'),
  from: text('From', 'Dal'),
  to: text('To', 'Al'),
  train: text('Train', 'Treno'),
  station: text('PdS'),
  person: text('Person', 'Persona'),
  format: text('Format', 'Formato'),
  hint: (zone: string): Text =>
    text(
      `Times are those of ${zone}. An empty field sets no limit. The export is recorded under your name.`,
      `Gli orari sono quelli di ${zone}. Un campo vuoto non pone limiti. L'esportazione è registrata a tuo nome.`,
    ),
  progress: text('Progress', 'Avanzamento'),
  saved: (name: string): Text => text(`Saved as ${name}`, `Salvato come ${name}`),
  broken: text(
    'The export broke off, and no file was saved. Try again.',
    "L'esportazione si è interrotta e nessun file è stato salvato. Riprovare.",
  ),
  stop: text('Stop', 'Interrompi'),

  access: text('Access', 'Accessi'),
  accessRecord: text('Sign-ins, rights and exports', 'Accessi, diritti ed esportazioni'),
  number: text('No.', 'N.'),
  time: text('Time', 'Ora'),
  who: text('Who', 'Chi'),
  what: text('What', 'Evento'),
  older: text('Older', 'Precedenti'),
  newest: text('Newest', 'Più recenti'),
  unreadable: text(
    'The access record cannot be read just now.',
    'Il registro degli accessi non è leggibile al momento.',
  ),
};

export const FORMAT_WORDS: Record<ExportFormat, { name: string; use: Text }> = {
  pdf: { name: 'PDF', use: text('a report to read and print', 'un rapporto da leggere e stampare') },
  csv: { name: 'CSV', use: text('a table for Excel', 'una tabella per Excel') },
  jsonl: {
    name: 'JSON Lines',
    use: text('signed, to verify offline', 'firmato, da verificare senza server'),
  },
};

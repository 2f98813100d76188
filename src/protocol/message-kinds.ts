import type { Text } from './text';

interface Kind {
  /** The command that writes one. */
  readonly command: string;
  readonly title: Text;
  /** Each addressee confirms in writing, and the sender accepts each confirmation (2.3.2). */
  readonly isAssignment?: true;
}

const KINDS = {
  open: { command: 'message.send', title: { en: 'Open message', it: 'Messaggio aperto' } },
  prescription: {
    command: 'message.prescription',
    title: { en: 'Prescription assignment', it: 'Incarico di prescrizione' },
    isAssignment: true,
  },
  slowdown: {
    command: 'message.slowdown',
    title: { en: 'Sudden slowdown', it: 'Rallentamento improvviso' },
    isAssignment: true,
  },
  pantographs: {
    command: 'message.pantographs',
    title: { en: 'Lowered pantographs', it: 'Abbassamento archetti' },
    isAssignment: true,
  },
  'speed-limit': {
    command: 'message.speed-limit',
    title: { en: 'Speed limit', it: 'Limitazione di velocità' },
    isAssignment: true,
  },
  'extra-train': { command: 'message.extra-train', title: { en: 'Extra train', it: 'Treno straordinario' } },
  'supplementary-train': {
    command: 'message.supplementary-train',
    title: { en: 'Supplementary train', it: 'Treno supplementare' },
  },
  'light-engine': { command: 'message.light-engine', title: { en: 'Light engine', it: 'Treno O.L.' } },
  cancellation: { command: 'message.cancel-train', title: { en: 'Cancellation', it: 'Soppressione' } },
  merging: { command: 'message.merge-trains', title: { en: 'Merging', it: 'Fusione' } },
  substitution: { command: 'message.substitute-train', title: { en: 'Substitution', it: 'Sostituzione' } },
  'running-days': {
    command: 'message.running-days',
    title: { en: 'Changed running days', it: 'Variazione alla periodicità' },
  },
  'stock-use': {
    command: 'message.stock-use',
    title: { en: 'Different use of stock', it: 'Diversa utilizzazione del materiale' },
  },
  'added-stop': {
    command: 'message.add-stop',
    title: { en: 'Added stop', it: 'Fermata straordinaria' },
    isAssignment: true,
  },
  'dropped-stop': {
    command: 'message.drop-stop',
    title: { en: 'Dropped stop', it: 'Soppressione di fermata' },
    isAssignment: true,
  },
  succession: {
    command: 'message.succession',
    title: { en: 'Succession of trains', it: 'Successione dei treni' },
  },
} as const satisfies Record<string, Kind>;

export type MessageKind = keyof typeof KINDS;
export const MESSAGE_KINDS: Readonly<Record<MessageKind, Kind>> = KINDS;

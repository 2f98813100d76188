import type { Role } from './actor';
import type { Text } from './text';

// No zod here, so that the console can share these values.

const text = (en: string, it = en): Text => ({ en, it });

/** Those who may replay the record: they read all of it, every message included. */
export const REPLAY_ROLES = ['auditor', 'admin', 'instructor', 'dco', 'roc'] as const satisfies Role[];

/** Every entry is of one kind. The record's index stores them. */
export const ENTRY_KIND_TITLES = {
  command: text('Command', 'Comando'),
  refusal: text('Refusal', 'Rifiuto'),
  message: text('Message', 'Messaggio'),
  /** A registered formula between a driver and a post. */
  communication: text('Communication', 'Comunicazione'),
  voice: text('Audio'),
  onboard: text('Onboard', 'Bordo'),
  alarm: text('Alarm', 'Allarme'),
  /** Why the automatic working holds a train, or that it no longer does. */
  held: text('Held', 'Trattenuto'),
  plan: text('Plan', 'Piano'),
  /** A step of a handover, or any other change of who is on duty. */
  shift: text('Shift', 'Consegne'),
  field: text('Field', 'Campo'),
  system: text('System', 'Sistema'),
  /** A train's ordinary report, or a step of the field that moves no train, route or signal. */
  routine: text('Routine'),
} as const satisfies Record<string, Text>;
export type EntryKind = keyof typeof ENTRY_KIND_TITLES;
export const ENTRY_KINDS = Object.keys(ENTRY_KIND_TITLES) as [EntryKind, ...EntryKind[]];

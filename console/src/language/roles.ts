import type { Actor, Text } from '../protocol';
import { text } from './text';

/** As each is called at work, where some go by their initials. */
export const ROLE_NAMES: Record<Actor['role'], Text> = {
  dco: text('DCO'),
  dm: text('DM'),
  roc: text('ROC'),
  dci: text('DCI'),
  maintainer: text('Maintainer', 'Manutentore'),
  escort: text('Escort', 'Agente di scorta'),
  driver: text('Driver', 'Macchinista'),
  train: text('Onboard unit', 'Apparato di bordo'),
  field: text('Field equipment', 'Apparato di campo'),
  instructor: text('Instructor', 'Istruttore'),
  auditor: text('Auditor', 'Revisore'),
  admin: text('Administrator', 'Amministratore'),
  'branch-dco': text('Branch DCO', 'DCO della diramata'),
  system: text('System', 'Sistema'),
};

/** What the initials stand for. */
export const ROLES_IN_FULL: Partial<Record<Actor['role'], Text>> = {
  dco: text('Central dispatcher', 'Dirigente Centrale Operativo'),
  dm: text('Station dispatcher', 'Dirigente Movimento'),
  roc: text('Traffic coordinator', 'Coordinatore della circolazione'),
  dci: text('Infrastructure coordinator', 'Dirigente Coordinatore Infrastruttura'),
};

import { Access1767225600000 } from './access';
import { ActualRunning1767225600008 } from './actual-running';
import { FoldedSnapshots1767225600007 } from './folded-snapshots';
import { MessageSearch1767225600005 } from './message-search';
import { Proof1767225600003 } from './proof';
import { Record1767225600001 } from './record';
import { RecordIndex1767225600002 } from './record-index';
import { Restrictions1767225600012 } from './restrictions';
import { ServedLines1767225600014 } from './served-lines';
import { TrainingAreas1767225600013 } from './training-areas';
import { Voice1767225600004 } from './voice';

/** TypeORM runs these in the order of the timestamps that end their names. */
export const MIGRATIONS = [
  Access1767225600000,
  Record1767225600001,
  RecordIndex1767225600002,
  Proof1767225600003,
  Voice1767225600004,
  MessageSearch1767225600005,
  FoldedSnapshots1767225600007,
  ActualRunning1767225600008,
  Restrictions1767225600012,
  TrainingAreas1767225600013,
  ServedLines1767225600014,
];

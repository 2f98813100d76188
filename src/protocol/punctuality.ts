import type { TimeSource } from './actual-running';
import type { Text } from './text';

// The words and limits of the punctuality report. No zod: the console shares this.

export const MAX_REPORT_DAYS = 31;
export const REPORT_TABLES = ['calls', 'trains', 'places', 'days'] as const;
export type ReportTable = (typeof REPORT_TABLES)[number];

export const TRAIN_STATUSES = {
  completed: { en: 'completed', it: 'giunto' },
  running: { en: 'running', it: 'in corsa' },
  incomplete: { en: 'not seen to the end', it: 'non seguito fino al termine' },
  expected: { en: 'expected', it: 'previsto' },
  overdue: { en: 'overdue', it: 'atteso in ritardo' },
  'not-run': { en: 'not run', it: 'non circolato' },
  cancelled: { en: 'cancelled', it: 'soppresso' },
  unrecorded: { en: 'not recorded', it: 'non registrato' },
  unplanned: { en: 'unplanned', it: 'fuori programma' },
} satisfies Record<string, Text>;
export type TrainStatus = keyof typeof TRAIN_STATUSES;

/** What the plan has of a train at a place. */
export const CALL_KINDS = {
  planned: { en: 'call', it: 'fermata' },
  added: { en: 'added call', it: 'fermata straordinaria' },
  dropped: { en: 'dropped call', it: 'fermata soppressa' },
  none: { en: 'no call', it: 'senza fermata' },
} satisfies Record<string, Text>;
export type CallKind = keyof typeof CALL_KINDS;

export const SOURCE_WORDS: Record<TimeSource, Text> = {
  describer: { en: 'describer', it: 'train describer' },
  report: { en: 'train report', it: 'rapporto di bordo' },
};

/** Signed, as `+4:05`. */
export function delayText(seconds: number): string {
  const [minutes, rest] = [Math.floor(Math.abs(seconds) / 60), Math.abs(seconds) % 60];
  const sign = seconds === 0 ? '' : seconds > 0 ? '+' : '-';
  return `${sign}${minutes}:${String(rest).padStart(2, '0')}`;
}

import { HttpStatus } from '@nestjs/common';
import { DateTime } from 'luxon';
import { z } from 'zod';
import type { ServedArea } from '../centre/served-area';
import { compileLine } from '../line/compile';
import { recordedLineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { Rejection } from '../platform/http';
import type { PastControls } from '../recorder/archive';
import { MissingEntry } from '../recorder/recorded-state';
import { missingEntry, notInRecord } from './rejections';

export const SEQ = /^\d{1,15}$/;

/** An unescaped "+" in a query arrives as a space. */
export function timeOf(text: string, zone?: string): DateTime {
  return DateTime.fromISO(text.replace(/ (?=\d\d(:?\d\d)?$)/, '+'), { zone });
}

/** Empty is the same as left out. */
export const momentSchema = z
  .string()
  .refine(
    (at) => at === '' || SEQ.test(at) || (/^\d{4}-/.test(at) && timeOf(at).isValid),
    'must be an entry number or an ISO 8601 time',
  )
  .describe("An entry's seq, or an ISO 8601 time (in the line's zone unless it has an offset).");

/** `limit=` is the same as leaving it out. */
export function wholeNumber(least: number, most: number, fallback: number): z.ZodType<number> {
  const schema = z.coerce.number().int().min(least).max(most).default(fallback);
  return z.preprocess((text) => (text === '' ? undefined : text), schema).default(fallback);
}

/** Undefined for a moment that is a seq. */
export function instantOf({ line }: ServedArea, moment: string): Date | undefined {
  return SEQ.test(moment) ? undefined : timeOf(moment, line.timezone).toJSDate();
}

/** For a time, the last entry made at or before it; 0 if there is none. */
export async function seqOf(area: ServedArea, moment: string): Promise<number> {
  const instant = instantOf(area, moment);
  return instant ? area.archive.seqAt(instant) : Number(moment);
}

export function outsideRecord(moment: string): Rejection {
  return new Rejection(HttpStatus.BAD_REQUEST, notInRecord(moment));
}

export async function pastControls(area: ServedArea, moment: string, seq: number): Promise<PastControls> {
  const controls = await area.archive.controlsAt(seq).catch((error: unknown) => {
    throw error instanceof MissingEntry
      ? new Rejection(HttpStatus.BAD_REQUEST, missingEntry(error.seq))
      : error;
  });
  if (!controls) throw outsideRecord(moment);
  return controls;
}

/** The line that was in force, from the definition in the record. */
export async function pastLine(area: ServedArea, moment: string): Promise<Line> {
  const seq = await seqOf(area, moment);
  const [head, load] = await Promise.all([area.archive.head(seq), area.archive.lastLineLoad(seq)]);
  if (!head || !load) throw outsideRecord(moment);
  if (load.seq === area.writer.tenure?.lineSeq) return area.line;
  return compileLine(recordedLineSchema.parse(load.command.line));
}

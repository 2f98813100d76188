import { createHash } from 'node:crypto';
import { z } from 'zod';
import { breakSchema, findingSchema } from '../protocol/proof';
import { canonicalJson } from '../recorder/chain';

export const EXPORT_FORMAT = 'telecomando-record';
export const EXPORT_VERSION = 1;

export const headerSchema = z.object({
  format: z.literal(EXPORT_FORMAT),
  version: z.literal(EXPORT_VERSION),
  area: z.string(),
  time: z.string(),
  key: z.string(),
  /** The export covers the entries after this one, up to and including `until`. */
  after: z.number().int(),
  until: z.number().int(),
  /** The hash of entry `after`. */
  previous: z.string(),
  /** Null when every entry of the period is there. */
  filter: z.record(z.string(), z.string()).nullable(),
  breaks: z.array(breakSchema),
});
export type Header = z.infer<typeof headerSchema>;

export const sealSchema = z.object({
  entries: z.number().int(),
  digest: z.string(),
  /** What the exporter found wrong with the record. */
  damage: findingSchema.nullable(),
});
export type Seal = z.infer<typeof sealSchema>;

/** Of all the lines before the seal: of their content, so that how they are spelt does not matter. */
export class LinesDigest {
  private readonly hash = createHash('sha256');

  add(line: object): void {
    this.hash.update(`${canonicalJson(line)}\n`);
  }

  get hex(): string {
    return this.hash.copy().digest('hex');
  }
}

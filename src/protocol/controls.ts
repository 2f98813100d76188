import { z } from 'zod';

export { CENTRE_PREFIX, centreKey } from './centre-keys';

export const controlsSchema = z.record(z.string(), z.string());
/** A flat map such as `{ "CAS/signal/A1": "clear" }`: the whole state, or the part that changed. */
export type Controls = z.infer<typeof controlsSchema>;

export const controlsAtSchema = z.object({
  seq: z.number().int(),
  time: z.iso.datetime(),
  controls: controlsSchema,
});
export type ControlsAt = z.infer<typeof controlsAtSchema>;

export interface ControlsPush {
  area: string;
  /** The `seq` of the previous push: any other value means that one was missed. */
  after: number;
  seq: number;
  time: string;
  changes: Controls;
  /** Set when the line was replaced: keys may have gone, so subscribe afresh. */
  lineChanged?: true;
}

/** Of a key that belongs to a PdS, as every indication and output does. */
export function stationOf(key: string): string {
  return key.slice(0, key.indexOf('/'));
}

export function pick(controls: Controls, keep: (key: string) => boolean): Controls {
  return Object.fromEntries(Object.entries(controls).filter(([key]) => keep(key)));
}

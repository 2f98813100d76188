import { z } from 'zod';
import { originOf } from './training-code';

export const ROLES = [
  'dco',
  'dm',
  'roc',
  'dci',
  'maintainer',
  'escort',
  'driver',
  'train',
  'field',
  'instructor',
  'auditor',
  'admin',
  'branch-dco',
] as const;
export type Role = (typeof ROLES)[number];

/** Who acts, and where they may. A limit that is absent does not apply. */
export const actorSchema = z.object({
  id: z.string().describe('The same for every sign-in of one person, and for every use of one token.'),
  name: z.string(),
  role: z.enum([...ROLES, 'system']),
  areas: z.array(z.string()).optional(),
  stations: z.array(z.string()).optional(),
  train: z.string().optional(),
});
export type Actor = z.infer<typeof actorSchema>;

/** The server itself: it loads lines, and lets deadlines fall due. */
export const SYSTEM: Actor = { id: 'system', name: 'telecomando', role: 'system' };

/** Whoever has an area has its training areas, and not the other way round. */
export function coversArea(actor: Actor, area: string): boolean {
  return actor.areas?.some((own) => own === area || own === originOf(area)) ?? true;
}

export function coversStation(actor: Actor, station: string): boolean {
  return actor.stations?.includes(station) ?? true;
}

export function coversTrain(actor: Actor, train: string): boolean {
  return (actor.train ?? train) === train;
}

import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { ROLES } from '../protocol/actor';

// What the routes for people and for tokens share.

export const MALFORMED = { 400: 'A field is missing or malformed.' };
export const BEYOND_REACH = { 403: 'You are no admin, or it would reach beyond your own jurisdiction.' };
export const LAST_ADMIN = { 409: 'No other admin has that jurisdiction: see `force`.' };

/** Strict, because a misspelt limit would otherwise grant everything. */
export const grantBodySchema = z.strictObject({
  role: z.enum(ROLES),
  name: z.string().optional().describe('As shown in the record.'),
  areas: z.array(z.string()).optional().describe('Absent or empty for every area.'),
  stations: z.array(z.string()).optional().describe('Absent or empty for every PdS.'),
  train: z.string().optional().describe('For a `train` or a `driver`.'),
});

export class ForceDto extends createZodDto(
  z.object({ force: z.stringbool().default(false).describe('`true` to do it even to the last admin.') }),
) {}

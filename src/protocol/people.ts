import { z } from 'zod';
import { actorSchema } from './actor';

const personSchema = z.object({
  username: z.string(),
  actor: actorSchema,
  created: z.iso.datetime(),
  sessions: z.number().int().describe('How many of their sign-ins are still in force.'),
});
export type Person = z.infer<typeof personSchema>;

export const peopleSchema = z.object({ users: z.array(personSchema) });
export type People = z.infer<typeof peopleSchema>;

const terminalSchema = z.object({
  actor: actorSchema.describe('Its `id` names the token. The token itself is not kept.'),
  created: z.iso.datetime(),
  expires: z.iso.datetime().nullable(),
  connections: z.number().int().describe('The sockets that it has open to this server.'),
});
export type Terminal = z.infer<typeof terminalSchema>;

export const terminalsSchema = z.object({ tokens: z.array(terminalSchema) });
export type Terminals = z.infer<typeof terminalsSchema>;

export const newTerminalSchema = z.object({
  token: z.string().describe('It cannot be shown again.'),
  actor: actorSchema,
});
export type NewTerminal = z.infer<typeof newTerminalSchema>;

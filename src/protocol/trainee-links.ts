import { z } from 'zod';
import { actorSchema } from './actor';
import { codeSchema } from './names';
import { TRAINEE_HOURS, TRAINEE_ROLES } from './trainee-roles';

export const traineeRequestSchema = z
  .strictObject({
    role: z.enum(TRAINEE_ROLES),
    name: z
      .string()
      .trim()
      .regex(/^\P{C}{1,64}$/u, 'must be 1 to 64 printable characters')
      .optional()
      .describe('As the record will name them. Without it, their post.'),
    stations: z.array(codeSchema).min(1).max(500).optional().describe('A DM must have some.'),
    hours: z
      .number()
      .min(0.01)
      .max(TRAINEE_HOURS.most)
      .default(TRAINEE_HOURS.usual)
      .describe('Of real time.'),
  })
  .refine(({ role, stations }) => role !== 'dm' || stations, {
    path: ['stations'],
    error: 'a DM must have some',
  });
export type TraineeRequest = z.infer<typeof traineeRequestSchema>;

const traineeSchema = z.object({ actor: actorSchema, expires: z.iso.datetime().optional() });
export type Trainee = z.infer<typeof traineeSchema>;

export const traineeListSchema = z.object({ trainees: z.array(traineeSchema) });
export type TraineeList = z.infer<typeof traineeListSchema>;

export const traineeLinkSchema = traineeSchema.extend({
  token: z.string().describe('It cannot be shown again.'),
  path: z.string().describe("Put the server's origin before it to have the link."),
});
export type TraineeLink = z.infer<typeof traineeLinkSchema>;

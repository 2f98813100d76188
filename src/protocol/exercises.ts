import { z } from 'zod';
import { ROLES } from './actor';
import { ENDINGS } from './exercise-events';
import { textSchema } from './text';

export const PLAYED_ROLES = ['dco', 'dm'] as const;

const traineeSchema = z.object({ role: z.enum(PLAYED_ROLES), station: z.string().optional() });
export type Trainee = z.infer<typeof traineeSchema>;

const cardSchema = z.object({
  id: z.string(),
  title: textSchema,
  teaches: textSchema,
  clauses: z.array(z.string()).describe('Those that its objectives cite.'),
  trainee: traineeSchema,
  timeLimitSeconds: z.number(),
  passMark: z.number().describe('A percentage.'),
});
export type ExerciseCard = z.infer<typeof cardSchema>;

const markSchema = z.object({
  kind: z.enum(['objective', 'penalty', 'refusal', 'hint']),
  id: z.string().describe("The objective's or the penalty's. For a refusal, the type of the command."),
  title: textSchema,
  clause: z.string().nullable(),
  status: z.enum(['open', 'met', 'late', 'missed', 'incurred']),
  points: z.number().describe('Earned or, below zero, lost.'),
  worth: z.number().optional().describe('What an objective can earn.'),
  fails: z.literal(true).optional().describe('It fails the attempt, whatever the score.'),
  seq: z.number().int().optional().describe('The entry that earned or lost it.'),
  hint: textSchema.optional().describe('Once it has been asked for, or the exercise has ended.'),
});
export type Mark = z.infer<typeof markSchema>;

const resultSchema = z.object({
  score: z.number(),
  outOf: z.number(),
  percent: z.number().int(),
  passed: z.boolean(),
});
export type ExerciseResult = z.infer<typeof resultSchema>;

const summarySchema = z.object({
  area: z.string().describe('The training area.'),
  exercise: z.string(),
  launchedBy: z.string(),
  players: z.array(z.string()).describe('Those who have given a command as the trainee.'),
  phase: z.enum(['briefing', 'running', 'ended']),
  result: resultSchema.describe('So far, until it has ended.'),
});
export type AttemptSummary = z.infer<typeof summarySchema>;

const attemptSchema = summarySchema.extend({
  card: cardSchema,
  briefing: textSchema,
  ending: z.enum(ENDINGS).optional(),
  secondsLeft: z.number(),
  costs: z.object({ hint: z.number(), refusal: z.number() }),
  canHint: z.boolean(),
  said: z.array(z.object({ seq: z.number().int(), seconds: z.number(), from: textSchema, says: textSchema })),
  awaited: z
    .array(z.object({ role: z.enum(ROLES), command: z.string() }))
    .describe("What the script waits for from a person who has taken a simulated colleague's place."),
  marks: z.array(markSchema),
  toCome: z.number().int().describe('The objectives that are not shown yet.'),
  solution: z.array(z.string()).optional().describe('The commands of the model solution, once it has ended.'),
});
export type AttemptView = z.infer<typeof attemptSchema>;

export const attemptAnswerSchema = z.object({
  attempt: attemptSchema.nullable().describe('Null in an area that has no exercise.'),
});
export type AttemptAnswer = z.infer<typeof attemptAnswerSchema>;

export const exerciseListSchema = z.object({
  exercises: z.array(cardSchema.extend({ canLaunch: z.boolean().describe('By whoever asks.') })),
  attempts: z.array(summarySchema.extend({ isOpen: z.boolean() })).describe('The latest first.'),
});
export type ExerciseList = z.infer<typeof exerciseListSchema>;

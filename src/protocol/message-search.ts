import { z } from 'zod';
import type { Role } from './actor';
import { messageSchema } from './message-schema';

/** Those who hold a post, and those who read every message. */
export const MESSAGE_READERS: readonly Role[] = ['dco', 'dm', 'roc', 'dci', 'instructor', 'auditor', 'admin'];

export const DEFAULT_MESSAGE_PAGE = 50;
export const MAX_MESSAGE_PAGE = 1000;

export const DIRECTIONS = ['in', 'out'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const recordedMessageSchema = messageSchema.extend({
  seq: z.number().int().describe('The entry that sent it or, if it never was sent, wrote it.'),
});
export type RecordedMessage = z.infer<typeof recordedMessageSchema>;

export const messagePageSchema = z.object({
  messages: z.array(recordedMessageSchema).describe('Newest first.'),
  next: z.string().optional().describe('If there are more: the `before` of the next page.'),
});
export type MessagePage = z.infer<typeof messagePageSchema>;

import { z } from 'zod';
import { actorSchema } from './actor';
import { textSchema } from './text';
import { AUDIO_FORMATS, type AudioType } from './voice';

export const recordingSchema = z.object({
  seq: z.number().int().describe('Of its `voice.attach` entry. Its audio is at `recordings/{seq}`.'),
  time: z.iso.datetime().describe('When it was attached.'),
  actor: actorSchema.describe('Who attached it.'),
  communication: z.number().int().describe('The `seq` of the entry that it is a recording of.'),
  hash: z.string().describe('SHA-256 of the audio, in hexadecimal.'),
  bytes: z.number().int(),
  mediaType: z.enum(Object.keys(AUDIO_FORMATS) as AudioType[]),
});
export type Recording = z.infer<typeof recordingSchema>;

export const recordingListSchema = z.object({
  communication: z.number().int().describe('The `seq` of the entry that a new recording is attached to.'),
  mayAttach: z.boolean().describe('Whether whoever asks may attach one.'),
  recordings: z.array(recordingSchema).describe('Oldest first.'),
});
export type RecordingList = z.infer<typeof recordingListSchema>;

const recordedLineSchema = recordingListSchema.extend({
  time: z.number().describe('Milliseconds since the epoch.'),
  from: z.string(),
  by: z.string(),
  to: z.array(z.string()).readonly(),
  formula: z.string(),
  text: textSchema,
});
export type RecordedLine = z.infer<typeof recordedLineSchema>;

export const conversationSchema = z.object({
  lines: z.array(recordedLineSchema).describe('As in `train/N/communications`, each with its entry.'),
});
export type RecordedConversation = z.infer<typeof conversationSchema>;

import { HttpStatus, Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import type { z } from 'zod';
import type { ServedArea } from '../centre/served-area';
import { pastLine } from '../controls/past';
import { Rejection } from '../platform/http';
import type { Actor } from '../protocol/actor';
import type { RecordedMessage } from '../protocol/message-search';
import { holdsPost, isCentralPost, postLabel, readsAllMessages, type Message } from '../protocol/messages';
import type { Entry } from '../protocol/record';
import { outsideJurisdiction } from '../protocol/rejections';
import { ownPosts } from './criteria';
import { MessageArchive } from './message-archive';
import { registerForm, type RegisteredMessage } from './print/register-form';
import { Sheet, type Form } from './print/sheet';
import { type printSchema, type registerSchema } from './queries';
import { noSuchMessage, noSuchPost, whichPost } from './rejections';
import { postNamed } from '../messages/params';

export type PrintQuery = z.infer<typeof printSchema>;
export type RegisterQuery = z.infer<typeof registerSchema>;

/** Makes the printed pages. Each has the names, and the kind of field, of the time that it tells of. */
@Injectable()
export class Printer {
  constructor(private readonly archive: MessageArchive) {}

  async message(
    area: ServedArea,
    reader: Actor,
    id: string,
    { at, language = 'it' }: PrintQuery,
    formOf: (sheet: Sheet, message: Message) => Form,
  ): Promise<string> {
    const messages = await this.archive.of(area, at);
    const message = await messages.one(reader, id);
    if (!message) throw noSuchMessage(id);
    const sheet = new Sheet(language, await pastLine(area, String(message.seq)), reader, messages.at);
    const form = formOf(sheet, message);
    const marks = isSimulated(await area.archive.lastLineLoad(message.seq)) ? [sheet.word('simulated')] : [];
    return sheet.page({ ...form, marks: [...marks, ...form.marks] });
  }

  async register(area: ServedArea, reader: Actor, query: RegisterQuery): Promise<string> {
    const { at, date, language = 'it' } = query;
    const post = registerPost(area, reader, query.post);
    const messages = await this.archive.of(area, at);
    const day = DateTime.fromISO(date ?? (at ? messages.at.time : new Date(area.clock.now()).toISOString()), {
      zone: area.line.timezone,
    });
    const [from, to] = [day.startOf('day').toMillis(), day.endOf('day').toMillis()];
    const criteria = { reader, post, from, to };
    const [latest] = (await messages.page(criteria, 1)).messages;
    if (!latest && !isCentralPost(post) && !area.line.stations.has(post)) {
      const [ever] = (await messages.page({ reader, post }, 1)).messages;
      if (!ever) throw noSuchPost(post);
    }
    // The zone that chose the day must also tell its times.
    const line = {
      ...(latest ? await pastLine(area, String(latest.seq)) : area.line),
      timezone: area.line.timezone,
    };
    const sheet = new Sheet(language, line, reader, messages.at);
    const heading = { post, dayStart: from, isSimulatedNow: area.field === 'simulated' };
    return sheet.page(await registerForm(sheet, heading, withField(area, messages.all(criteria))));
  }
}

/** A register is read by its own post, and by those who read every message (All. 2, 1.2). */
function registerPost({ line }: ServedArea, reader: Actor, name: string | undefined): string {
  const [own, ...others] = ownPosts(reader) ?? [];
  const post = name === undefined ? (others.length === 0 ? own : undefined) : postNamed(name, line);
  if (post === undefined) throw whichPost();
  if (!readsAllMessages(reader) && !holdsPost(reader, post))
    throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(reader, postLabel(post)));
  return post;
}

function isSimulated(lineLoad: Entry | undefined): boolean {
  return lineLoad?.command.field === 'simulated';
}

async function* withField(
  { archive }: ServedArea,
  newestFirst: AsyncIterable<RecordedMessage>,
): AsyncGenerator<RegisteredMessage> {
  let load: Entry | undefined;
  for await (const message of newestFirst) {
    if (!load || message.seq < load.seq) load = await archive.lastLineLoad(message.seq);
    yield { ...message, isSimulated: isSimulated(load) };
  }
}

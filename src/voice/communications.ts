import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ServedArea } from '../centre/served-area';
import { MessageTable } from '../message-office/message-table';
import { noSuchMessage } from '../message-office/rejections';
import { CONVERSATION_SLOT } from '../procedures/communications';
import type { Actor } from '../protocol/actor';
import type { Communication as Line } from '../protocol/formulas';
import type { RecordedMessage } from '../protocol/message-search';
import { isCentralPost, mayRead, messageIn, MESSAGE_TYPES } from '../protocol/messages';
import { MAX_RECORD_PAGE, type Entry } from '../protocol/record';
import { isMachine, type VoiceAttach } from '../protocol/voice';
import { noSuchEntry, notACommunication } from './rejections';
import { postsOf, type Communication, type Said } from './rights';

const SLOT_PREFIX = `${CONVERSATION_SLOT}:`;

/** Finds communications in the record. */
@Injectable()
export class Communications {
  constructor(private readonly dataSource: DataSource) {}

  async at(area: ServedArea, seq: number): Promise<Communication> {
    const [entry] = await area.archive.entries(seq - 1, 1);
    if (entry?.seq !== seq) throw noSuchEntry(seq);
    const isOfMessage = entry.command.type.startsWith(MESSAGE_TYPES);
    const id = isOfMessage ? messageIn(entry)?.id : undefined;
    const message = id === undefined ? undefined : await this.message(area, id);
    const said = (await this.saidAt(area, [Date.parse(entry.time)])).filter((each) => each.seq === seq);
    if (!isOfMessage && said.length === 0 && !isByPerson(entry)) throw notACommunication(seq);
    return { entry, message, said };
  }

  /** The entry that sent it or, if none has, the one that wrote it. */
  async ofMessage(area: ServedArea, reader: Actor, id: string): Promise<Communication> {
    const message = /^\d+$/.test(id) ? await this.message(area, id) : undefined;
    if (!message || !mayRead(reader, message)) throw noSuchMessage(id);
    return this.at(area, message.seq);
  }

  /**
   * What was said to and by trains at these instants. A line bears the time of its entry,
   * and of the entries that share that time it was said in the first to hold it.
   */
  async saidAt({ line: { area } }: ServedArea, times: readonly number[]): Promise<Said[]> {
    const rows = await this.dataSource.query<{ seq: string; time: Date; inner: Entry['inner'] }[]>(
      `SELECT seq, time, inner_changes AS inner FROM record_entries
        WHERE area = $1 AND time = ANY($2) AND strpos(inner_changes::text, $3) > 0 ORDER BY time, seq LIMIT $4`,
      [area, times.map((time) => new Date(time)), `"${SLOT_PREFIX}`, MAX_RECORD_PAGE],
    );
    const said = new Map<string, Said>();
    for (const { seq, time, inner } of rows) {
      for (const [train, line] of linesIn(inner)) {
        const key = JSON.stringify([train, line]);
        if (line.time === time.getTime() && !said.has(key)) said.set(key, { seq: Number(seq), train, line });
      }
    }
    return [...said.values()];
  }

  private async message({ line }: ServedArea, id: string): Promise<RecordedMessage | undefined> {
    return (await new MessageTable(this.dataSource, line.area).standing([id], Number.MAX_SAFE_INTEGER))[0];
  }
}

/** Only a command has an id. */
function isByPerson({ actor, command }: Entry): boolean {
  return command.id !== undefined && !isMachine(actor);
}

function linesIn(inner: Entry['inner']): (readonly [train: string, line: Line])[] {
  return Object.entries(inner)
    .filter(([key]) => key.startsWith(SLOT_PREFIX))
    .flatMap(([key, lines]) =>
      ((lines ?? []) as Line[]).map((line) => [key.slice(SLOT_PREFIX.length), line] as const),
    );
}

/** What a recording's entry repeats of its communication, so that the same filters find both. */
export function concernsOf({
  entry: { command },
  message,
  said,
}: Communication): Pick<VoiceAttach, 'trains' | 'stations' | 'message'> {
  if (message) {
    const stations = postsOf(message).filter((post) => !isCentralPost(post));
    return { trains: message.trains, stations: distinct(stations), message: message.id };
  }
  // What a refused message was about is not for every reader of the record.
  if (command.type.startsWith(MESSAGE_TYPES)) return { trains: [], stations: [] };
  const posts = said.flatMap(({ line }) => [line.from, ...line.to]);
  return {
    trains: distinct([command.train, ...said.map(({ train }) => train)]),
    stations: distinct([command.station, ...posts.map((post) => post.split(':')[1])]),
  };
}

function distinct(names: readonly unknown[]): string[] {
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}

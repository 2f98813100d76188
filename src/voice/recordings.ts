import { readFile } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ServedArea } from '../centre/served-area';
import { present } from '../line/graph';
import type { Actor } from '../protocol/actor';
import { MAX_RECORD_PAGE } from '../protocol/record';
import { MAX_RECORDINGS_PER_COMMUNICATION, VOICE_ATTACH, type VoiceAttach } from '../protocol/voice';
import type { Recording, RecordingList } from '../protocol/voice-resources';
import { offDuty } from '../shift-office/off-duty';
import { AudioStore, hashOf } from './audio-store';
import { audioTypeOf } from './audio-type';
import { concernsOf } from './communications';
import { cannotAttach, damaged, mayNotListen, notAudio, tooMany } from './rejections';
import { mayAttach, mayListen, type Communication } from './rights';
import { Turns } from './turns';

type Row = { seq: string; time: Date; actor: Actor; command: VoiceAttach };

/** An area's recordings are its `voice.attach` entries: there is no other list of them to trust. */
@Injectable()
export class Recordings {
  private readonly attaching = new Turns();

  constructor(
    private readonly dataSource: DataSource,
    private readonly store: AudioStore,
  ) {}

  async listFor(area: ServedArea, actor: Actor, communication: Communication): Promise<RecordingList> {
    if (!mayListen(actor, communication)) throw mayNotListen();
    return {
      communication: communication.entry.seq,
      mayAttach: mayAttach(actor, communication) && !offDuty(area, actor),
      recordings: await this.of(area, communication),
    };
  }

  async at(area: ServedArea, seq: number): Promise<Recording | undefined> {
    return (await this.where(area, 'seq = $2', seq))[0];
  }

  /**
   * Stores the audio, then records it: a crash between the two leaves only bytes that nothing names.
   * One at a time, so that two copies of a file cannot both be new.
   */
  attach(
    area: ServedArea,
    actor: Actor,
    communication: Communication,
    path: string,
  ): Promise<{ recording: Recording; isNew: boolean }> {
    return this.attaching.take(async () => {
      const refusal = offDuty(area, actor);
      if (refusal) throw refusal;
      const content = await readFile(path);
      const type = audioTypeOf(content);
      if ('instead' in type) throw notAudio(type.instead);
      const [hash, { seq }] = [hashOf(content), communication.entry];
      const attached = await this.of(area, communication);
      const same = attached.find((each) => each.hash === hash);
      const count = attached.filter((each) => each.communication === seq).length;
      if (!same && count >= MAX_RECORDINGS_PER_COMMUNICATION) throw tooMany();
      // Also when it is already attached, which puts back audio that has gone missing.
      const damage = await this.store.put(hash, content);
      if (damage) throw damaged(damage, hash);
      if (same) return { recording: same, isNew: false };

      const outcome = await area.writer.event(actor, {
        type: VOICE_ATTACH,
        communication: seq,
        hash,
        bytes: content.length,
        mediaType: type.mediaType,
        ...concernsOf(communication),
      });
      if (outcome.seq === null) throw cannotAttach();
      return { recording: present(await this.at(area, outcome.seq), 'the new recording'), isNew: true };
    });
  }

  /** The entries of one message share their recordings. */
  private of(area: ServedArea, { entry, message }: Communication): Promise<Recording[]> {
    return message
      ? this.where(area, "command ->> 'message' = $2", message.id)
      : this.where(area, "command ->> 'communication' = $2", String(entry.seq));
  }

  private async where({ line }: ServedArea, condition: string, value: string | number): Promise<Recording[]> {
    const rows = await this.dataSource.query<Row[]>(
      `SELECT seq, time, actor, command FROM record_entries
        WHERE area = $1 AND type = '${VOICE_ATTACH}' AND ${condition} ORDER BY seq LIMIT ${MAX_RECORD_PAGE}`,
      [line.area, value],
    );
    return rows.map(({ seq, time, actor, command: { communication, hash, bytes, mediaType } }) => ({
      seq: Number(seq),
      time: time.toISOString(),
      actor,
      communication,
      hash,
      bytes,
      mediaType,
    }));
  }
}

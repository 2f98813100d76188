import { createHash } from 'node:crypto';
import type { DataSource } from 'typeorm';
import type { VoiceAttach } from '../protocol/voice';

/** Small enough that decoding one does not hold up an area's commands. */
const PIECE_BYTES = 256 * 1024;

export type Damage = 'missing' | 'altered';
type Audio = Pick<VoiceAttach, 'hash' | 'bytes'>;

export function hashOf(content: Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The audio of every area, each file once, under its SHA-256. */
export class AudioStore {
  constructor(private readonly dataSource: DataSource) {}

  /**
   * Says so if the hash was already taken, by bytes that have since been altered.
   * The entry that follows is flushed to the log, and so is everything before it, whatever `synchronous_commit` is.
   */
  async put(hash: string, content: Buffer): Promise<Damage | undefined> {
    const added = await this.dataSource.query<unknown[]>(
      'INSERT INTO voice_audio (hash, content) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING hash',
      [hash, content],
    );
    return added.length > 0 ? undefined : this.read({ hash, bytes: content.length });
  }

  /** Hashes what the database has, here and not there. The pieces are good only if no damage is returned. */
  async read({ hash, bytes }: Audio, take?: (piece: Buffer) => Promise<void>): Promise<Damage | undefined> {
    const found = createHash('sha256');
    for (let offset = 0; offset < bytes; offset += PIECE_BYTES) {
      const [row] = await this.dataSource.query<{ length: number; piece: Buffer }[]>(
        `SELECT length(content), substring(content FROM $2::integer FOR $3::integer) AS piece
           FROM voice_audio WHERE hash = $1`,
        [hash, offset + 1, PIECE_BYTES],
      );
      if (!row) return 'missing';
      if (row.length !== bytes) return 'altered';
      found.update(row.piece);
      await take?.(row.piece);
    }
    return found.digest('hex') === hash ? undefined : 'altered';
  }
}

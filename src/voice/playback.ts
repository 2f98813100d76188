import { appendFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import type { ServedArea } from '../centre/served-area';
import { withScratchFile } from '../imports/upload';
import { codeOf } from '../platform/errors';
import { AUDIO_FORMATS } from '../protocol/voice';
import type { Recording } from '../protocol/voice-resources';
import { AudioStore } from './audio-store';
import { damaged, describeDamage } from './rejections';
import { Turns } from './turns';

const HUNG_UP = ['ECONNABORTED', 'ECONNRESET', 'EPIPE'];

/** Sends audio, none of it before the whole has been checked against the record. */
@Injectable()
export class Playback {
  private readonly reading = new Turns();

  constructor(private readonly store: AudioStore) {}

  /** By way of a file, so that what is sent is what was checked, and a slow listener holds no memory. */
  send(area: ServedArea, recording: Recording, response: Response): Promise<void> {
    const { seq, hash, mediaType } = recording;
    return withScratchFile(async (path) => {
      const damage = await this.reading.take(() =>
        this.store.read(recording, (piece) => appendFile(path, piece)),
      );
      if (damage) {
        area.logger.error({ seq }, describeDamage(damage, hash).en);
        throw damaged(damage, hash);
      }
      await sendFile(response, path, {
        'content-type': mediaType,
        'content-disposition': `inline; filename="${area.line.area}-${seq}.${AUDIO_FORMATS[mediaType].extension}"`,
        'x-content-type-options': 'nosniff',
        'cache-control': 'private, no-store',
        etag: `"${hash}"`,
      });
    });
  }
}

/** Express answers ranges and conditions. A listener who has gone needs no answer. */
async function sendFile(response: Response, path: string, headers: Record<string, string>): Promise<void> {
  const options = { root: dirname(path), headers, lastModified: false };
  const error = await new Promise<Error | undefined>((resolve) => {
    if (response.destroyed) resolve(undefined);
    else response.sendFile(basename(path), options, resolve);
  });
  if (!error || HUNG_UP.includes(codeOf(error) ?? '')) return;
  // The error's body is an outcome, not audio.
  if (!response.headersSent) for (const name of Object.keys(headers)) response.removeHeader(name);
  throw error;
}

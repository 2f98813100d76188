import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { BadRequestException, PayloadTooLargeException } from '@nestjs/common';
import { codeOf } from '../platform/errors';

/** The most bytes that a file which starts so may have. It is first asked before any has arrived. */
type Limit = (head: Buffer) => number;

/** Streams a request's body to a file, which lasts as long as it is being used. */
export async function withUpload<Value>(
  request: IncomingMessage,
  maxBytes: number | Limit,
  use: (path: string) => Promise<Value>,
): Promise<Value> {
  const limit = typeof maxBytes === 'number' ? () => maxBytes : maxBytes;
  if (declaredBytes(request) > limit(Buffer.alloc(0))) throw new PayloadTooLargeException();
  return withScratchFile(async (path) => {
    try {
      await pipeline(limited(request, limit), createWriteStream(path));
    } catch (error) {
      // It would otherwise pass for an outage of the database.
      throw codeOf(error) === 'ECONNRESET' ? new BadRequestException('the upload was cut short') : error;
    } finally {
      // Some clients read no answer until they have sent everything.
      request.resume();
    }
    return use(path);
  });
}

/** Lends a path that only this user can reach, and removes what is left there. */
export async function withScratchFile<Value>(use: (path: string) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'telecomando-upload-'));
  try {
    return await use(join(folder, 'upload'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function declaredBytes({ headers }: IncomingMessage): number {
  return Number(headers['content-length'] ?? 0);
}

async function* limited(request: IncomingMessage, limit: Limit): AsyncGenerator<Buffer> {
  let bytes = 0;
  let maxBytes: number | undefined;
  // The request stays open, so that the refusal can be sent.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    maxBytes ??= limit(chunk);
    if (Math.max(bytes, declaredBytes(request)) > maxBytes) throw new PayloadTooLargeException();
    yield chunk;
  }
}

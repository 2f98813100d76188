import { randomUUID } from 'node:crypto';
import { HttpStatus, Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { DataSource } from 'typeorm';
import { Tokens } from '../access';
import { bearerToken } from '../access/access.guard';
import { reject, Rejection } from '../platform/http';
import { ProofDirectory } from '../proof/proof-directory';
import type { Actor } from '../protocol/actor';
import { EXPORT_ID_HEADER, type ExportFormat } from '../protocol/exports';
import { reason, unrecorded } from '../protocol/outcome';
import { openExport } from './export';
import { fileNameOf, findExtract } from './extract';
import { RefusedExport } from './refused-export';
import type { ExportRequest } from './request';

const MAX_RUNNING = 4;
const RETRY_SECONDS = 10;
/** A client that takes nothing for this long gives up its place. */
const STALL_MS = 60_000;

export const MEDIA_TYPES: Record<ExportFormat, string> = {
  jsonl: 'application/jsonl',
  csv: 'text/csv',
  pdf: 'application/pdf',
};

interface Running {
  readonly actor: Actor;
  fraction: number;
}

/** The exports that this server is sending. One that fails cuts its connection, so that it cannot pass for whole. */
@Injectable()
export class Downloads {
  private readonly running = new Map<string, Running>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly proof: ProofDirectory,
    private readonly tokens: Tokens,
  ) {}

  fractionOf(id: string, actor: Actor): number | undefined {
    const running = this.running.get(id);
    return running?.actor.id === actor.id ? running.fraction : undefined;
  }

  async send(area: string, wanted: ExportRequest, actor: Actor, response: Response): Promise<void> {
    if (this.running.size >= MAX_RUNNING) throw tooManyExports();
    const [id, running] = [randomUUID(), { actor, fraction: 0 }];
    const request: Request = response.req;
    this.running.set(id, running);
    const stopWatching = this.tokens.watch(bearerToken(request), () => response.destroy());
    const onProgress = (fraction: number): void => {
      if (response.destroyed) throw new Error('The client has gone.');
      running.fraction = fraction;
    };
    try {
      const extract = await findExtract(this.dataSource, area, wanted, actor);
      const chunks =
        request.method === 'HEAD' ? [] : await openExport(extract, this.proof, { onProgress }, request.ip);
      response.attachment(fileNameOf(extract)).type(MEDIA_TYPES[wanted.format]);
      response.set({
        [EXPORT_ID_HEADER]: id,
        'Cache-Control': 'no-store',
        'X-Content-Type-Options': 'nosniff',
      });
      response.flushHeaders();
      for await (const chunk of chunks) if (!response.write(chunk)) await drained(response);
      response.end();
    } catch (error) {
      if (error instanceof RefusedExport) throw rejectionOf(error);
      if (!response.destroyed) throw error;
    } finally {
      stopWatching();
      this.running.delete(id);
    }
  }
}

function drained(response: Response): Promise<void> {
  if (response.destroyed) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(() => response.destroy(), STALL_MS);
    const done = (): void => {
      clearTimeout(timer);
      response.off('drain', done).off('close', done);
      resolve();
    };
    response.on('drain', done).on('close', done);
  });
}

function rejectionOf({ code, text }: RefusedExport): Rejection {
  const status = code === 'unknown-area' ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST;
  return reject(status, 'invalid', code, text);
}

function tooManyExports(): Rejection {
  const text = {
    en: `${MAX_RUNNING} exports are already running. Try again when one has ended.`,
    it: `Sono già in corso ${MAX_RUNNING} esportazioni. Riprovare quando una è terminata.`,
  };
  const outcome = unrecorded('unavailable', reason('too-many-exports', null, text));
  return new Rejection(HttpStatus.TOO_MANY_REQUESTS, outcome, { 'Retry-After': String(RETRY_SECONDS) });
}

import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import type { ServedArea } from '../centre/served-area';
import type { Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import type { Text } from '../protocol/text';
import type { Timetable } from '../timetable/model';
import { noDraft } from './rejections';
import { Timetables } from './timetables';

const KEPT_MS = 3_600_000;
/** Each holds a whole timetable in memory. */
const MAX_DRAFTS = 10;
const NOT_READ = {
  en: 'The server could not read the file; its log has the cause. Upload it again.',
  it: 'Il server non ha potuto leggere il file; la causa è nel suo log. Caricarlo di nuovo.',
};

/** It is being read until it has either problems or a timetable. */
export interface Draft {
  readonly id: string;
  readonly source: string;
  progress: number;
  problems?: readonly Text[];
  timetable?: Timetable;
}

/** Timetables that have been uploaded but not applied: one for each person and area, kept in memory. */
@Injectable()
export class Drafts {
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly timetables: Timetables) {}

  /** Resolves once the file has arrived; the reading goes on. */
  start(area: ServedArea, actor: Actor, source: string, request: IncomingMessage): Promise<Draft> {
    const draft: Draft = { id: randomUUID(), source, progress: 0 };
    return new Promise((resolve, reject) => {
      let hasArrived = false;
      const onProgress = (fraction: number): void => {
        draft.progress = fraction;
        if (!hasArrived) this.keep(keyOf(area, actor), draft);
        hasArrived = true;
        resolve(draft);
      };
      this.timetables.upload(area.line, source, request, onProgress).then(
        (timetable) => Object.assign(draft, { timetable, progress: 1 }),
        (error: unknown) => {
          if (hasArrived && !(error instanceof InputError))
            area.logger.error({ err: error }, 'A timetable could not be read');
          draft.problems = error instanceof InputError ? error.texts : [NOT_READ];
          reject(error instanceof Error ? error : new Error(NOT_READ.en));
        },
      );
    });
  }

  of(area: ServedArea, actor: Actor): Draft {
    const draft = this.drafts.get(keyOf(area, actor));
    if (!draft) throw noDraft();
    return draft;
  }

  /** Given a draft, only if no other has replaced it. */
  discard(area: ServedArea, actor: Actor, draft?: Draft): void {
    const key = keyOf(area, actor);
    if (!draft || this.drafts.get(key) === draft) this.drafts.delete(key);
  }

  private keep(key: string, draft: Draft): void {
    this.drafts.delete(key);
    this.drafts.set(key, draft);
    for (const oldest of [...this.drafts.keys()].slice(0, -MAX_DRAFTS)) this.drafts.delete(oldest);
    this.forgetLater(key, draft.id);
  }

  /** By its id, so that the timer does not hold on to the timetable. */
  private forgetLater(key: string, id: string): void {
    setTimeout(() => this.drafts.get(key)?.id === id && this.drafts.delete(key), KEPT_MS).unref();
  }
}

function keyOf({ line }: ServedArea, { id }: Actor): string {
  return `${line.area}/${id}`;
}

import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { HttpStatus, Injectable, PayloadTooLargeException } from '@nestjs/common';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { noDraft } from '../imports/rejections';
import { withUpload } from '../imports/upload';
import { parseLine } from '../line/line-file';
import type { Line } from '../line/model';
import { decodeTextFile, MAX_FILE_BYTES } from '../line/yaml-source';
import { Rejection } from '../platform/http';
import { coversArea, type Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import type { LineChange } from '../protocol/lines';
import { outsideJurisdiction } from '../protocol/rejections';
import { differenceOf } from './difference';
import type { Upload } from './line-store';
import { lineTooLarge, otherCase, unreadableLine } from './rejections';

/** Each holds a whole line in memory. */
const MAX_DRAFTS = 10;

export interface Draft extends Upload {
  readonly id: string;
  readonly line: Line;
  /** The area that it was compared with. Absent if there was none of its code. */
  readonly base?: ServedArea;
  readonly changes: LineChange[];
}

/** Line files that have been uploaded but not put in force: one for each admin, kept in memory. */
@Injectable()
export class LineDrafts {
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly centre: Centre) {}

  /** The earlier draft goes even if this one is refused, so that it cannot be taken for this one. */
  async upload(admin: Actor, source: string, request: IncomingMessage): Promise<Draft> {
    this.discard(admin);
    const { content, line } = await read(source, request);
    if (!coversArea(admin, line.area))
      throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(admin, line.area));
    const base = this.centre.named(line.area);
    const twin = this.centre
      .openTo(admin)
      .find((each) => each.line.area.toLowerCase() === line.area.toLowerCase());
    if (!base && twin) throw otherCase(line.area, twin.line.area);
    const changes = differenceOf(base?.line, line);
    const draft = { id: randomUUID(), source, content, definition: line.definition, line, base, changes };
    this.drafts.set(keyOf(admin), draft);
    for (const oldest of [...this.drafts.keys()].slice(0, -MAX_DRAFTS)) this.drafts.delete(oldest);
    return draft;
  }

  of(admin: Actor): Draft {
    const draft = this.drafts.get(keyOf(admin));
    if (!draft) throw noDraft();
    return draft;
  }

  /** Given a draft, only if no other has replaced it. */
  discard(admin: Actor, draft?: Draft): void {
    if (!draft || this.drafts.get(keyOf(admin)) === draft) this.drafts.delete(keyOf(admin));
  }
}

/** With the jurisdiction, so that a draft does not outlast the right to it. */
function keyOf({ id, areas = [] }: Actor): string {
  return [id, ...areas].join(' ');
}

async function read(source: string, request: IncomingMessage): Promise<{ content: string; line: Line }> {
  try {
    const content = decodeTextFile(
      await withUpload(request, MAX_FILE_BYTES, (path) => readFile(path)),
      source,
    );
    // Postgres cannot store a NUL, which YAML lets pass in a comment.
    return { content: content.replaceAll('\0', ''), line: parseLine(content, source) };
  } catch (error) {
    if (error instanceof PayloadTooLargeException) throw lineTooLarge();
    throw error instanceof InputError ? unreadableLine(error.problems) : error;
  }
}

import { encodingOf } from '../protocol/text-encoding';

/** Far more than the largest entry, which holds a line's whole definition. */
const MAX_LINE_LENGTH = 64 * 1024 * 1024;
const MAX_DEPTH = 200;
const [QUOTE, COLON, BACKSLASH] = [0x22, 0x3a, 0x5c];

/** Something in an export that makes it fail. Its message ends a sentence about the line. */
export class Flaw extends Error {
  constructor(
    message: string,
    /** The entry at fault, if it is not the one that was due. */
    readonly seq?: number | null,
  ) {
    super(message);
  }
}

/** The lines of a text in UTF-8 or UTF-16, with or without a byte order mark. */
export async function* linesOf(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  let rest = '';
  for await (let chunk of bytes) {
    if (!decoder) {
      chunk = start = Buffer.concat([start, chunk]);
      if (start.length < 2) continue;
      decoder = new TextDecoder(encodingOf(start));
    }
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = rest + (lines[0] ?? '');
    rest = lines.pop() ?? '';
    yield* lines;
    if (rest.length > MAX_LINE_LENGTH) throw new Flaw('the line is longer than any that an export has');
  }
  rest += decoder ? decoder.decode() : start.toString();
  if (rest !== '') yield rest;
}

/** Refuses what two readers could take differently: a key given twice, or a number that no double holds. */
export function parseLine(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Flaw('the line is not JSON: it was edited or cut short');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Flaw('the line is not a JSON object');
  if (membersIn(value, 0) !== colonsIn(text)) throw new Flaw('the line has the same key twice');
  return value as Record<string, unknown>;
}

function membersIn(value: unknown, depth: number): number {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Flaw('a number is out of range');
  if (typeof value !== 'object' || value === null) return 0;
  if (depth > MAX_DEPTH) throw new Flaw('the line is nested more deeply than any that an export has');
  const members: unknown[] = Object.values(value);
  let count = Array.isArray(value) ? 0 : members.length;
  for (const member of members) count += membersIn(member, depth + 1);
  return count;
}

/** Outside strings, each colon is one member. */
function colonsIn(json: string): number {
  let count = 0;
  let isInString = false;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (code === BACKSLASH) at++;
    else if (code === COLON && !isInString) count++;
  }
  return count;
}

import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../protocol/input-error';
import { unreadable } from './findings';
import { limitBytes, MAX_ZIP_BYTES } from './gtfs/limits';
import type { GtfsSource } from './gtfs/open-feed';
import { openZip } from './gtfs/zip';

/** A file, a folder or bytes in memory. */
export type Source = GtfsSource;

/** `zip` is any that is not a spreadsheet's. */
export type SourceKind = 'folder' | 'zip' | 'xlsx' | 'text';

export const WORKBOOK_PART = 'xl/workbook.xml';
const HEAD_BYTES = 256;
const SAVE_AGAIN = 'save it as xlsx or CSV';

/** By their first bytes, read as Latin-1. */
const FOREIGN_FILES: readonly (readonly [RegExp, string])[] = [
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    `is an old Excel workbook (.xls), or one with a password; ${SAVE_AGAIN}, without a password`,
  ],
  [/^%PDF-/, `is a PDF; copy its table into a spreadsheet and ${SAVE_AGAIN}`],
  [/^(.\x8b|7z\xbc\xaf|Rar!)/, 'is an archive other than a zip; unpack it first'],
  [
    /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i,
    `is a web page or XML; if it holds a table, ${SAVE_AGAIN}`,
  ],
];

/** By a part that their zip has. */
const FOREIGN_ZIPS: Readonly<Record<string, string>> = {
  'META-INF/manifest.xml': 'an OpenDocument file (.ods)',
  'xl/workbook.bin': 'a binary Excel workbook (.xlsb)',
  'Index/Document.iwa': 'a Numbers file',
  'word/document.xml': 'a Word document',
};

/** By its content, since an upload has no name to go by. What is known and cannot be read is refused. */
export async function kindOf(source: Source): Promise<SourceKind> {
  const { name } = source;
  const bytes = await sizeOf(source);
  if (bytes === undefined) return 'folder';
  if (bytes === 0) throw new InputError(`${name}: is empty`);
  const head = (await headOf(source)).toString('latin1');
  const foreign = FOREIGN_FILES.find(([pattern]) => pattern.test(head));
  if (foreign) throw new InputError(`${name}: ${foreign[1]}`);
  if (!['PK\x03\x04', 'PK\x05\x06'].some((mark) => head.startsWith(mark))) return 'text';

  limitBytes(name, bytes, MAX_ZIP_BYTES);
  const zip = await openZip(name, 'bytes' in source ? source.bytes : source.path, () => true);
  zip.close();
  const paths = new Set(zip.files.map(({ path }) => path));
  const other = Object.entries(FOREIGN_ZIPS).find(([part]) => paths.has(part));
  if (other) throw new InputError(`${name}: is ${other[1]}; ${SAVE_AGAIN}`);
  return paths.has(WORKBOOK_PART) ? 'xlsx' : 'zip';
}

export async function contentOf(source: Source, maxBytes: number): Promise<Buffer> {
  limitBytes(source.name, (await sizeOf(source)) ?? 0, maxBytes);
  return 'bytes' in source ? source.bytes : reading(source, readFile(source.path));
}

/** Nothing for a folder. */
async function sizeOf(source: Source): Promise<number | undefined> {
  if ('bytes' in source) return source.bytes.length;
  const status = await reading(source, stat(source.path));
  if (status.isDirectory()) return undefined;
  if (!status.isFile()) throw new InputError(`${source.name}: is neither a file nor a folder`);
  return status.size;
}

async function headOf(source: Source): Promise<Buffer> {
  if ('bytes' in source) return source.bytes.subarray(0, HEAD_BYTES);
  return reading(source, buffer(createReadStream(source.path, { end: HEAD_BYTES - 1 })));
}

function reading<Value>({ name }: Source, work: Promise<Value>): Promise<Value> {
  return work.catch((error: unknown) => {
    throw unreadable(name, error);
  });
}

import { posix } from 'node:path';
import { text as textOfStream } from 'node:stream/consumers';
import { limitBytes, limitCount } from '../gtfs/limits';
import { paced } from '../gtfs/paced';
import { openZip } from '../gtfs/zip';
import { WORKBOOK_PART } from '../source';
import { MAX_CELLS, MAX_UNPACKED_BYTES } from './limits';

// What read-excel-file does not tell: how large a workbook is before it is read, which sheets are hidden,
// which cells are merged, and which hold an error or a formula with no result. It gives those as empty.

/** Both count from 1. */
interface Address {
  readonly row: number;
  readonly column: number;
}

export interface SheetSurvey {
  readonly name: string;
  readonly isHidden: boolean;
  readonly faults: readonly (Address & { readonly text: string })[];
  readonly merges: readonly (Address & { readonly lastRow: number })[];
}

export interface WorkbookSurvey {
  readonly date1904?: string;
  readonly sheets: readonly SheetSurvey[];
}

interface Tag {
  readonly name: string;
  readonly attributes: string;
  /** Up to the next tag. */
  readonly text: string;
}

export const UNCALCULATED = '#FORMULA';
const OPENING_TAG = /<(?:\w+:)?(\w+)((?:\s+[\w:]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*\/?>([^<]*)/g;
const ATTRIBUTE = /\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export async function surveyWorkbook(name: string, bytes: Buffer): Promise<WorkbookSurvey> {
  const zip = await openZip(name, bytes, (path) => /\.xml(\.rels)?$/.test(path));
  try {
    const unpackedBytes = zip.files.reduce((sum, file) => sum + file.bytes, 0);
    limitBytes(`${name}, unpacked`, unpackedBytes, MAX_UNPACKED_BYTES);
    // Unpacking every part proves that none is larger than it says, or damaged.
    const parts = new Map<string, string>();
    for (const file of zip.files) parts.set(file.path, await textOfStream(file.read()));
    return await surveyParts(name, parts);
  } finally {
    zip.close();
  }
}

async function surveyParts(name: string, parts: ReadonlyMap<string, string>): Promise<WorkbookSurvey> {
  const elements = async (part: string, wanted: string): Promise<Partial<Record<string, string>>[]> => {
    const found: Partial<Record<string, string>>[] = [];
    await paced(tagsOf(parts.get(part)), (tag) => tag.name === wanted && found.push(attributesOf(tag)));
    return found;
  };
  const relationships = await elements('xl/_rels/workbook.xml.rels', 'Relationship');
  const targets = new Map(relationships.map(({ Id, Target }) => [Id, Target]));
  const sheets: SheetSurvey[] = [];
  let cells = 0;
  for (const { name: sheetName, id, state = 'visible' } of await elements(WORKBOOK_PART, 'sheet')) {
    if (!sheetName) continue;
    const part = posix.resolve('/xl', targets.get(id) ?? '').slice(1);
    const { extent, ...sheet } = await surveySheet(parts.get(part));
    limitCount(
      name,
      (cells += extent),
      MAX_CELLS,
      'cells, counting the empty ones above and left of the last',
    );
    sheets.push({ ...sheet, name: sheetName, isHidden: state !== 'visible' });
  }
  const [properties] = await elements(WORKBOOK_PART, 'workbookPr');
  return { date1904: properties?.date1904, sheets };
}

async function surveySheet(
  xml?: string,
): Promise<Pick<SheetSurvey, 'faults' | 'merges'> & { extent: number }> {
  const faults: (Address & { text: string })[] = [];
  const merges: (Address & { lastRow: number })[] = [];
  let cell = { row: 0, column: 0, type: '', hasFormula: false };
  let [lastRow, lastColumn] = [0, 0];
  await paced(tagsOf(xml), (tag) => {
    if (tag.name === 'c') {
      const { r, t = 'n' } = attributesOf(tag);
      cell = { ...addressOf(r), type: t, hasFormula: false };
    } else if (tag.name === 'f') {
      cell.hasFormula = true;
      faults.push({ ...cell, text: UNCALCULATED });
    } else if (tag.name === 'v' || tag.name === 'is') {
      if (cell.hasFormula && (tag.text !== '' || cell.type === 'str')) faults.pop();
      if (cell.type === 'e') faults.push({ ...cell, text: tag.text });
      [lastRow, lastColumn] = [Math.max(lastRow, cell.row), Math.max(lastColumn, cell.column)];
    } else if (tag.name === 'mergeCell') {
      const [first, last] = attributesOf(tag).ref?.split(':') ?? [];
      merges.push({ ...addressOf(first), lastRow: addressOf(last).row });
    }
  });
  return {
    faults: faults.filter(({ column }) => column <= lastColumn),
    merges: merges.filter(({ column }) => column <= lastColumn),
    extent: lastRow * lastColumn,
  };
}

function* tagsOf(xml = ''): Generator<Tag> {
  for (const [, name = '', attributes = '', text = ''] of xml.matchAll(OPENING_TAG))
    yield { name, attributes, text };
}

function attributesOf({ attributes }: Tag): Partial<Record<string, string>> {
  return Object.fromEntries(
    Array.from(attributes.matchAll(ATTRIBUTE), ([, name = '', double, single]) => [name, double ?? single]),
  );
}

function addressOf(reference = ''): Address {
  const [, letters = '', digits = '0'] = /^([A-Z]+)(\d+)$/.exec(reference) ?? [];
  const column = Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  return { row: Number(digits), column };
}

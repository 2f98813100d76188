import { readFileSync, statSync } from 'node:fs';
import {
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  visit,
  type Document,
} from 'yaml';
import type { z } from 'zod';
import { InputError } from '../protocol/input-error';
import { encodingOf } from '../protocol/text-encoding';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

export type Path = readonly PropertyKey[];

/** Whether what stands under these fields, the outermost first, is never a number. */
type HoldsText = (fields: string[]) => boolean;

export interface Problem {
  readonly path: Path;
  readonly message: string;
}

/** One document of a YAML file, able to say on which line a value stands. */
export interface YamlSource {
  readonly value: unknown;
  lineOf(path: Path): number;
  /** As `file:line: path: message`, in the order of the file. */
  describe(problems: readonly Problem[]): string[];
}

export function readTextFile(file: string): string {
  let bytes: Buffer;
  try {
    if (statSync(file).size > MAX_FILE_BYTES) throw new Error('it is larger than 4 MiB');
    bytes = readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === 'ENOENT' ? 'there is no such file' : code === 'EISDIR' ? 'it is a folder' : message;
    throw new InputError(`${file}: cannot be read: ${cause}`);
  }
  return decodeTextFile(bytes, file);
}

export function decodeTextFile(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    const line = lines.findIndex((text) => text.includes('\uFFFD')) + 1;
    throw new InputError(`${file}:${line}: is not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
}

/** Empty documents are left out. Throws every syntax error at once. */
export function parseYaml(text: string, file: string, holdsText: HoldsText = () => false): YamlSource[] {
  const lineCounter = new LineCounter();
  // No-break spaces come with text copied from a web page, and cannot be seen.
  const plain = text.replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' ');
  const documents = parseAllDocuments(plain, {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const errors = documents.flatMap((document) => document.errors);
  if (errors.length > 0) {
    throw new InputError(
      slipsIn(plain, file) ??
        errors.map(({ pos, message }) => `${file}:${lineCounter.linePos(pos[0]).line}: ${message}`),
    );
  }
  for (const document of documents) keepAsTyped(document, holdsText);
  return documents
    .map((document) => sourceOf(document, file, lineCounter))
    .filter(({ value }) => value !== null);
}

/** The parser reports these by their consequences, far from the cause. */
function slipsIn(text: string, file: string): string[] | undefined {
  const slips = text.split('\n').flatMap((line, index) => {
    if (line.startsWith('```')) return `${file}:${index + 1}: is a Markdown fence; remove it`;
    return /^ *\t\s*[^\s#]/.test(line) ? `${file}:${index + 1}: is indented with a tab; use spaces` : [];
  });
  return slips.length > 0 ? slips : undefined;
}

/** YAML would turn the stop `01820` into 1820, and the clause `3.10` into 3.1. */
function keepAsTyped(document: Document, holdsText: HoldsText): void {
  visit(document, {
    Scalar: (_key, scalar, ancestors) => {
      if (typeof scalar.value !== 'number') return;
      const fields = ancestors.filter(isPair).map(({ key }) => (isScalar(key) ? String(key.value) : ''));
      if (fields.length > 0 && holdsText(fields)) scalar.value = scalar.source;
    },
  });
}

function sourceOf(document: Document, file: string, lineCounter: LineCounter): YamlSource {
  const lineOf = (path: Path): number => lineCounter.linePos(offsetOf(document, path)).line;
  let value: unknown;
  try {
    value = document.toJS();
  } catch (error) {
    throw new InputError(`${file}:${lineOf([])}: ${(error as Error).message}`);
  }
  return {
    value,
    lineOf,
    describe: (problems) =>
      problems
        .map((problem) => ({ ...problem, line: lineOf(problem.path) }))
        .sort((first, second) => first.line - second.line)
        .map(({ line, path, message }) => `${file}:${line}: ${pathText(path)}${message}`),
  };
}

/** Of the deepest part of the path that the file has. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    const start = isSeq(node) ? node.get(step, true) : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}

function pathText(path: Path): string {
  const text = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  return text === '' ? '' : `${text.replace(/^\./, '')}: `;
}

/** Checks a value against a schema, wording each problem for whoever typed the file. */
export function validate<T>(schema: z.ZodType<T>, value: unknown): { data?: T; problems: Problem[] } {
  const { data, error } = schema.safeParse(value, { reportInput: true });
  const problems = (error?.issues ?? []).flatMap((issue): Problem[] => {
    const { path, input } = issue;
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ path: [...path, key], message: unknownField(key) }));
    }
    if (issue.code === 'invalid_key')
      return [{ path, message: `is not a usable name: it ${issue.issues[0]?.message ?? ''}` }];
    if (input === undefined) return [{ path, message: 'is missing' }];
    const found = typeof input === 'object' && input !== null ? '' : ` (found ${JSON.stringify(input)})`;
    return [{ path, message: `${expectation(issue)}${found}` }];
  });
  return { data, problems };
}

/** Between braces, `km: 8,3` reads as km 8 and a field called 3. */
function unknownField(key: string): string {
  return `is not a known field${/^\d+$/.test(key) ? '; write decimals with a point, not a comma' : ''}`;
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.message.startsWith('must')) return issue.message;
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.map(String).join(', ')}`;
  if (issue.code !== 'invalid_type') return issue.message;
  const names: Record<string, string> = {
    object: 'set of fields',
    record: 'set of names, each with its value',
    array: 'list',
    int: 'whole number',
  };
  return `must be a ${names[issue.expected] ?? issue.expected}`;
}

import { inflateSync } from 'node:zlib';

const WIN_ANSI: Record<string, string> = { '\x80': '€', '\x85': '…', '\x96': '–', '\x97': '—' };

/** The lines of each page, in the order drawn. It knows only what pdfkit writes with the standard fonts. */
export function pagesOf(pdf: Buffer): string[][] {
  const file = pdf.toString('latin1');
  expect(file).toMatch(/^%PDF-[^]*%%EOF\n$/);
  return [...file.matchAll(/\/Length (\d+)\n[^>]*>>\nstream\n/g)].map(({ 0: head, 1: length, index }) => {
    const start = index + head.length;
    const content = inflateSync(pdf.subarray(start, start + Number(length))).toString('latin1');
    return [...content.matchAll(/\[(.*)\] TJ/g)].map(([, parts]) => {
      const hex = [...parts!.matchAll(/<(\w*)>/g)].map(([, digits]) => digits).join('');
      return Buffer.from(hex, 'hex')
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (code) => WIN_ANSI[code] ?? code);
    });
  });
}

/** A wrapped line keeps its last space, so joining the lines gives back a paragraph. */
export const textOf = (pdf: Buffer) => pagesOf(pdf).flat().join('');

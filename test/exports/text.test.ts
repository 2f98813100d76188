import fc from 'fast-check';
import { excelText } from '../../src/platform/excel-text';
import { endMs, isMoment, startMs } from '../../src/exports/period';
import { PdfSheet } from '../../src/platform/pdf-sheet';
import { printable, wrap } from '../../src/platform/pdf-text';
import { pagesOf } from './pdf-text';

// Jest cannot load these ES modules, which pdfkit needs only to embed fonts and to wrap text itself.
jest.mock('linebreak', () => ({}));
jest.mock('fontkit', () => ({}));

const SEEDED = { seed: 52, numRuns: 200 };

describe('a cell for Excel', () => {
  const formulas = [
    '=1+1',
    '+39 06',
    '-2+3',
    '@SUM(A1)',
    '\tx',
    '\rx',
    '\n=1',
    '  =A1',
    '\u200b=A1',
    '＝A1',
    '＠A1',
  ];
  const numbers = [
    '0123',
    '123456789012',
    '1,5',
    '1.000',
    '12E3',
    '50%',
    '€ 5',
    '(5)',
    ' 7',
    '１-２',
    '1'.repeat(64),
  ];
  const dates = [
    '1-2',
    '3.1.3',
    '1/2',
    '10:30',
    '5 pm',
    '1 a',
    '2-mar',
    'DIC1',
    '3 maggio 2026',
    '2026-03-14T09:30Z',
  ];
  test.each([...formulas, ...numbers, ...dates, 'VERO', 'false', '#N/D', "'quoted"])('guards %j', (text) => {
    expect(excelText(text, 'it')).toBe(`'${text}`);
  });

  test.each(['', '2351', 'A1-2', '2-B1', '1A', 'MAR', 'All. 2, 2.1', 'perché a=b', 'Привет 1', '{"a":1}'])(
    'leaves %j alone',
    (text) => expect(excelText(text, 'it')).toBe(text),
  );

  test('shows control characters, and says what does not fit', () => {
    expect(excelText('a\0b\x1b', 'it')).toBe('a␀b␛');
    const cell = excelText(`=${'😀'.repeat(20_000)}`, 'en');
    expect(cell.length).toBeLessThanOrEqual(32_767);
    expect(cell).toMatch(/^'=(😀){16249} \[… 7502 more characters .*JSON Lines.*\]$/u);
  });
});

describe('text in a PDF', () => {
  test('keeps Western letters, and names every other by its code point', () => {
    expect(printable('perche\u0301 € Жȿ😀\u202e\u00ad\0 [U+0041]')).toBe(
      'perché € [U+0416][U+023F][U+1F600][U+202E][U+00AD][U+0000] [U+005B]U+0041]',
    );
  });

  test('is wrapped with nothing lost and nothing too wide', () => {
    const paragraph = fc.string({ unit: fc.constantFrom('a', 'b', 'W', ' '), maxLength: 120, size: 'max' });
    const widthOf = (text: string) => text.replaceAll('W', 'www').length;
    fc.assert(
      fc.property(paragraph, fc.integer({ min: 3, max: 30 }), (text, width) => {
        const lines = wrap(text, width, widthOf);
        expect(lines.join('')).toBe(text);
        expect(lines.filter((line) => widthOf(line.trimEnd()) > width)).toEqual([]);
      }),
      SEEDED,
    );
    expect(wrap('ab ab ab\nab', 5, widthOf)).toEqual(['ab ab ', 'ab', 'ab']);
  });

  test('a word longer than a page goes on over the next, and full pages are handed over at once', async () => {
    const sheet = new PdfSheet({ title: '', language: 'it', footer: (page) => `page ${page}` });
    const word = Array.from({ length: 6000 }, (_, index) => index).join('');
    sheet.paragraph(word);
    const chunks = [sheet.take()];
    expect(chunks[0]!.toString('latin1').match(/endstream/g)).toHaveLength(sheet.pages - 1);
    for await (const chunk of sheet.end()) chunks.push(chunk);
    const pages = pagesOf(Buffer.concat(chunks));
    expect(pages.map((lines) => lines.shift())).toEqual(['page 1', 'page 2', 'page 3', 'page 4']);
    expect(pages.flat().join('')).toBe(word);
  });
});

describe('a period', () => {
  test.each([
    ['2026-03-29', '2026-03-28T23:00:00.000Z', '2026-03-29T21:59:59.999Z'],
    ['2026-07-01 09:30', '2026-07-01T07:30:00.000Z', '2026-07-01T07:30:00.000Z'],
    ['2026-10-25T02:30', '2026-10-25T00:30:00.000Z', '2026-10-25T01:30:00.000Z'],
    ['2026-10-25T02:30+01:00', '2026-10-25T01:30:00.000Z', '2026-10-25T01:30:00.000Z'],
    ['2026-10-25T02:30:00 02:00', '2026-10-25T00:30:00.000Z', '2026-10-25T00:30:00.000Z'],
    ['2026-10-25T00:30Z', '2026-10-25T00:30:00.000Z', '2026-10-25T00:30:00.000Z'],
  ])('in Rome, %s begins at %s and ends at %s', (text, ...expected) => {
    const bounds = [startMs(text, 'Europe/Rome'), endMs(text, 'Europe/Rome')];
    expect([isMoment(text), ...bounds.map((ms) => new Date(ms).toISOString())]).toEqual([true, ...expected]);
  });

  test.each(['', '12', '2026', '09:30', '14/03/2026', '2026-02-30', '2026-03-14T25:00'])(
    'is not %j',
    (text) => {
      expect(isMoment(text)).toBe(false);
    },
  );
});

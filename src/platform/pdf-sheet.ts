import PDFDocument from 'pdfkit';
import type { Language } from '../protocol/text';
import { printable, wrap } from './pdf-text';

const PAGE = { width: 595.28, height: 841.89, margin: 42 };
const BOTTOM = PAGE.height - 56;
const GUTTER = 6;
const LEADING = 1.25;
/** A row of no more lines than this is never split between pages. */
const KEPT_LINES = 8;

export const SHEET_WIDTH = PAGE.width - 2 * PAGE.margin;

const STYLES = {
  title: { font: 'Helvetica-Bold', size: 18, colour: '#000000' },
  heading: { font: 'Helvetica-Bold', size: 12, colour: '#000000' },
  plain: { font: 'Helvetica', size: 8.5, colour: '#000000' },
  strong: { font: 'Helvetica-Bold', size: 8.5, colour: '#000000' },
  muted: { font: 'Helvetica', size: 8.5, colour: '#555555' },
  warning: { font: 'Helvetica-Bold', size: 8.5, colour: '#b00020' },
  code: { font: 'Courier', size: 8, colour: '#000000' },
} as const;
export type Style = keyof typeof STYLES;

/** A paragraph, or a line's worth of one. */
export interface Run {
  readonly text: string;
  readonly style?: Style;
}

export interface Cell {
  readonly width: number;
  readonly runs: readonly Run[];
}

interface SheetOptions {
  readonly title: string;
  readonly language: Language;
  readonly footer: (page: number) => string;
  /** One line of warning, above the margin of every page. */
  readonly banner?: string;
}

/** A4 pages of rows, handed over as they fill. It wraps text itself, since pdfkit cannot carry a row over a page. */
export class PdfSheet {
  pages = 0;
  /** Repeated at the top of each new page. */
  header: readonly Cell[] | undefined;
  private readonly document: PDFKit.PDFDocument;
  private readonly widths = new Map<string, number>();
  private y = 0;

  constructor(private readonly options: SheetOptions) {
    const info = { Title: options.title, Creator: 'telecomando' };
    this.document = new PDFDocument({ autoFirstPage: false, lang: options.language, info });
    this.addPage();
  }

  paragraph(text: string, style?: Style): void {
    this.row([{ width: SHEET_WIDTH, runs: [{ text, style }] }]);
  }

  /** Leaves a gap, or turns the page if what follows would start at its very foot. */
  newSection(gap: number): void {
    this.y += gap;
    this.keep(KEPT_LINES * heightOf('plain'));
  }

  heading(text: string): void {
    this.newSection(STYLES.heading.size);
    this.paragraph(text, 'heading');
    this.rule('#000000');
  }

  rule(colour = '#cccccc'): void {
    const line = this.document.moveTo(PAGE.margin, this.y).lineTo(PAGE.margin + SHEET_WIDTH, this.y);
    line.lineWidth(0.4).stroke(colour);
    this.y += 4;
  }

  /** Cell after cell on each page, so that text copied from the file comes out whole. */
  row(cells: readonly Cell[]): void {
    const columns = cells.map(({ width, runs }) => ({ width, lines: this.linesOf(runs, width - GUTTER) }));
    const height = Math.max(
      ...columns.flatMap(({ lines }) => lines.slice(0, 1).map(({ style }) => heightOf(style))),
      1,
    );
    let linesLeft = Math.max(...columns.map(({ lines }) => lines.length));
    this.keep(Math.min(linesLeft, KEPT_LINES) * height);
    while (linesLeft > 0) {
      this.keep(height);
      const count = Math.min(linesLeft, Math.max(1, Math.floor((BOTTOM - this.y) / height)));
      let x = PAGE.margin;
      for (const { width, lines } of columns) {
        lines.splice(0, count).forEach((line, index) => this.draw(line, x, this.y + index * height));
        x += width;
      }
      this.y += count * height;
      linesLeft -= count;
    }
    this.y += 1.5;
  }

  /** The one place that can say how many pages there are, since the earlier ones have gone. */
  lastLine(wording: (pages: number) => string): void {
    this.keep(3 * heightOf('muted'));
    this.rule('#000000');
    this.paragraph(wording(this.pages), 'muted');
  }

  /** The bytes that are ready and not yet taken. */
  take(): Buffer {
    const chunks: Buffer[] = [];
    for (let chunk; (chunk = this.document.read() as Buffer | null);) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async *end(): AsyncGenerator<Buffer> {
    this.document.end();
    for await (const chunk of this.document) yield chunk as Buffer;
  }

  private keep(height: number): void {
    if (this.y + height > BOTTOM) this.addPage();
  }

  private addPage(): void {
    this.document.addPage({ size: 'A4', margin: 0 });
    const footer = this.linesOf([{ text: this.options.footer(++this.pages), style: 'muted' }], SHEET_WIDTH);
    footer.forEach((line, index) => this.draw(line, PAGE.margin, BOTTOM + (index + 1.5) * heightOf('muted')));
    const { banner = '' } = this.options;
    this.draw(
      { text: printable(banner), style: 'warning' },
      PAGE.margin,
      PAGE.margin - 1.6 * heightOf('warning'),
    );
    this.y = PAGE.margin;
    if (!this.header) return;
    this.row(this.header);
    this.rule('#000000');
  }

  private linesOf(runs: readonly Run[], width: number): Required<Run>[] {
    return runs.flatMap(({ text, style = 'plain' }) =>
      wrap(printable(text), width, (character) => this.widthOf(character, style)).map((line) => ({
        text: line,
        style,
      })),
    );
  }

  private widthOf(character: string, style: Style): number {
    const key = style + character;
    const { font, size } = STYLES[style];
    const width = this.widths.get(key) ?? this.document.font(font, size).widthOfString(character);
    this.widths.set(key, width);
    return width;
  }

  private draw({ text, style }: Required<Run>, x: number, y: number): void {
    const { font, size, colour } = STYLES[style];
    const options = { lineBreak: false, baseline: 'alphabetic' } as const;
    if (text !== '')
      this.document
        .font(font, size)
        .fillColor(colour)
        .text(text, x, y + size * 0.8, options);
  }
}

function heightOf(style: Style): number {
  return STYLES[style].size * LEADING;
}

import { PdfSheet } from '../platform/pdf-sheet';
import type { ProofDirectory } from '../proof/proof-directory';
import { ACCESS_AREA } from '../protocol/access';
import { Chronology } from './chronology';
import type { Extract, Listener } from './extract';
import { ProvedEntries } from './proved-entries';
import { includesSimulation } from './recorded-lines';
import { ReportFront } from './report-front';
import { REPORT_WORDS as WORDS } from './report-words';
import { Summary } from './summary';

/** The share of the work that is the first reading. */
const SUMMING_UP = 0.4;

/** The PDF. It reads the entries twice, to sum them up and to list them, so that it never holds them. */
export async function* pdfReport(
  extract: Extract,
  proof: ProofDirectory,
  { onProgress, onEnd }: Listener,
): AsyncGenerator<Buffer> {
  const { area, after, until, request, clock, madeMs } = extract;
  const { language } = request;
  const proved = await ProvedEntries.of(extract, proof);
  const summary = new Summary(language);
  for await (const entry of proved.read(after, until, (part) => onProgress(part * SUMMING_UP)))
    summary.add(entry);
  const { damage } = proved;

  const title = (area === ACCESS_AREA ? WORDS.accessTitle : WORDS.title)[language];
  const made = clock.at(madeMs);
  const footer = (page: number): string =>
    `${title} · ${area} · ${made.date} ${made.time} · ${WORDS.page[language]} ${page}`;
  const banner = (await includesSimulation(extract)) ? WORDS.simulation[language] : undefined;
  const sheet = new PdfSheet({ title: `${title} ${area}`, language, footer, banner });
  sheet.paragraph(title, 'title');
  const front = new ReportFront(sheet, extract);
  front.scope();
  front.summary(summary);
  front.tie(summary, proved);

  sheet.heading(WORDS.chronology[language]);
  const { first, last } = summary;
  if (first && area !== ACCESS_AREA) sheet.paragraph(WORDS.legend[language], 'muted');
  sheet.paragraph((first ? WORDS.characters : WORDS.empty)[language], 'muted');
  if (first && last) {
    const chronology = new Chronology(sheet, extract);
    const listing = (part: number): void => onProgress(SUMMING_UP + part * (1 - SUMMING_UP));
    for await (const entry of proved.read(first.seq - 1, last.seq, listing)) {
      const { pages } = sheet;
      await chronology.add(entry);
      if (sheet.pages > pages) yield sheet.take();
    }
    chronology.close();
    if (proved.damage && !damage)
      throw new Error(`The record changed while it was read. ${proved.damage.message.en}`);
  }
  sheet.lastLine((pages) => WORDS.end(pages)[language]);
  yield* sheet.end();
  onEnd?.(summary.entries, damage);
}

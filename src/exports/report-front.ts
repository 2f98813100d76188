import { SHEET_WIDTH, type PdfSheet, type Run } from '../platform/pdf-sheet';
import { ACCESS_AREA } from '../protocol/access';
import { citation } from '../protocol/citation';
import type { Text } from '../protocol/text';
import { ENTRY_KIND_TITLES } from '../protocol/timeline';
import type { Extract } from './extract';
import type { ProvedEntries } from './proved-entries';
import { REPORT_WORDS as WORDS } from './report-words';
import type { Summary, Tally } from './summary';

const LABEL_WIDTH = 88;

/** What comes before a report's chronology. */
export class ReportFront {
  constructor(
    private readonly sheet: PdfSheet,
    private readonly extract: Extract,
  ) {}

  scope(): void {
    const { area, lineName, fromMs, toMs, madeMs, presentMs, madeBy, request, clock } = this.extract;
    if (lineName !== undefined) this.fact(WORDS.line, { text: `${lineName} (${area})`, style: 'strong' });
    for (const name of ['train', 'station', 'person'] as const) {
      const text = request[name];
      if (text !== undefined) this.fact(WORDS[name], { text, style: 'strong' });
    }
    this.fact(WORDS.from, fromMs === undefined ? this.say(WORDS.start) : this.moment(fromMs));
    this.fact(WORDS.to, this.moment(Math.min(toMs ?? Infinity, presentMs)));
    this.fact(WORDS.zone, clock.zone);
    this.fact(WORDS.madeBy, `${madeBy.name} (${madeBy.role}, ${madeBy.id})`);
    this.fact(WORDS.madeOn, this.moment(madeMs));
  }

  summary({ entries, kinds, trains, people, alarms, refusals }: Summary): void {
    const isOfLine = this.extract.area !== ACCESS_AREA;
    this.sheet.heading(this.say(WORDS.summary));
    const byKind = [...kinds.counts].map(([kind, count]) => `${this.say(ENTRY_KIND_TITLES[kind])} ×${count}`);
    this.fact(WORDS.entries, isOfLine && entries > 0 ? `${entries}: ${byKind.join(', ')}` : String(entries));
    if (isOfLine)
      this.fact(
        WORDS.trains,
        this.list(trains, ', ', (train) => train),
      );
    this.fact(WORDS.people, this.list(people, ', '));
    if (isOfLine) this.fact(WORDS.alarms, this.list(alarms, '\n'));
    const byClause = this.list(refusals, '\n', (clause, count) => `${this.citation(clause)} ×${count}`);
    this.fact(WORDS.refusals, byClause);
  }

  tie({ first, last }: Summary, { damage, checkpoint, keyFingerprint }: ProvedEntries): void {
    if (!first && !damage) return;
    this.sheet.heading(this.say(WORDS.chain));
    for (const [label, head] of [
      [WORDS.first, first],
      [WORDS.last, last],
    ] as const) {
      if (head)
        this.fact(label, `${head.seq}, ${this.moment(head.time)}`, { text: head.hash, style: 'code' });
    }
    const isProved = !damage && checkpoint && checkpoint.seq >= (last?.seq ?? 0);
    const failure = `${this.say(WORDS.failed)} ${damage ? this.say(damage.message) : ''}`;
    this.fact(
      WORDS.verification,
      isProved ? this.say(WORDS.verified(checkpoint)) : { text: failure, style: 'warning' },
    );
    this.fact(WORDS.key, { text: keyFingerprint, style: 'code' });
    this.sheet.paragraph(this.say(WORDS.unsigned), 'muted');
  }

  private list(
    { counts, others }: Tally,
    separator: string,
    word = (name: string, count: number): string => `${name} ×${count}`,
  ): string {
    const items = [...counts].map(([name, count]) => word(name, count));
    if (others > 0) items.push(`${this.say(WORDS.others)} ×${others}`);
    return items.join(separator) || this.say(WORDS.none);
  }

  private fact(label: Text, ...values: (string | Run)[]): void {
    const runs = values.map((value) => (typeof value === 'string' ? { text: value } : value));
    this.sheet.row([
      { width: LABEL_WIDTH, runs: [{ text: this.say(label), style: 'muted' }] },
      { width: SHEET_WIDTH - LABEL_WIDTH, runs },
    ]);
  }

  private citation(clause: string): string {
    return clause === '' ? this.say(WORDS.noClause) : citation(clause);
  }

  private moment(instant: string | number): string {
    const { date, time, offset } = this.extract.clock.at(instant);
    return `${date} ${time} (UTC${offset})`;
  }

  private say(text: Text): string {
    return text[this.extract.request.language];
  }
}

import { SHEET_WIDTH, type Cell, type PdfSheet, type Run } from '../platform/pdf-sheet';
import { signatureOf } from '../protocol/message-text';
import type { Entry } from '../protocol/record';
import type { Text } from '../protocol/text';
import { kindOf, type EntryKind } from '../protocol/timeline';
import { isVoiceAttach } from '../protocol/voice';
import type { Extract } from './extract';
import { REPORT_WORDS as WORDS } from './report-words';
import { wordingFor } from './wording';

const WIDTHS = [42, 46, 96];
const DAY_GAP = 6;
const STYLES: Partial<Record<EntryKind, Run['style']>> = {
  refusal: 'warning',
  alarm: 'warning',
  message: 'strong',
  communication: 'strong',
  plan: 'muted',
  field: 'muted',
  system: 'muted',
};

interface Routine {
  reports: number;
  slowest: number;
  fastest: number;
}

/** A report's table of entries. Routine ones are left out; of one train, each run of its reports gets a line. */
export class Chronology {
  private readonly wordingOf: (entry: Entry) => Promise<string>;
  private day = '';
  private routine: Routine | undefined;

  constructor(
    private readonly sheet: PdfSheet,
    private readonly extract: Extract,
  ) {
    this.wordingOf = wordingFor(extract);
  }

  async add(entry: Entry): Promise<void> {
    const kind = kindOf(entry);
    if (kind === 'routine') {
      this.count(entry);
      return;
    }
    this.closeRoutine();
    const { date, time, offset } = this.extract.clock.at(entry.time);
    this.openDay(`${date} (UTC${offset})`);
    const { command, seq } = entry;
    const what: Run[] = [{ text: await this.wordingOf(entry), style: STYLES[kind] }];
    if (isVoiceAttach(command)) what.push({ text: `SHA-256 ${command.hash}`, style: 'code' });
    this.sheet.row(
      cells([{ text: time }], [{ text: String(seq), style: 'muted' }], [{ text: signatureOf(entry) }], what),
    );
  }

  close(): void {
    this.closeRoutine();
    this.sheet.header = undefined;
  }

  /** The day is in the header, so that a page can be read alone. */
  private openDay(day: string): void {
    if (day === this.day) return;
    this.day = day;
    const titles = [WORDS.time, WORDS.entry, WORDS.who].map((title) => this.say(title));
    const header = cells(...[...titles, day].map((text): Run[] => [{ text, style: 'strong' }]));
    this.sheet.header = undefined;
    this.sheet.newSection(DAY_GAP);
    this.sheet.row(header);
    this.sheet.rule();
    this.sheet.header = header;
  }

  private count({ command: { train, speed } }: Entry): void {
    if (train === undefined || train !== this.extract.request.train) return;
    const routine = (this.routine ??= { reports: 0, slowest: Infinity, fastest: 0 });
    routine.reports++;
    routine.slowest = Math.min(routine.slowest, Math.round(Number(speed)));
    routine.fastest = Math.max(routine.fastest, Math.round(Number(speed)));
  }

  private closeRoutine(): void {
    if (!this.routine) return;
    const { reports, slowest, fastest } = this.routine;
    const speeds = slowest === fastest ? String(fastest) : `${slowest}–${fastest}`;
    this.routine = undefined;
    this.sheet.row(
      cells([], [], [], [{ text: this.say(WORDS.routineRun(reports, speeds)), style: 'muted' }]),
    );
  }

  private say(text: Text): string {
    return text[this.extract.request.language];
  }
}

function cells(...columns: Run[][]): Cell[] {
  const rest = WIDTHS.reduce((left, width) => left - width, SHEET_WIDTH);
  return columns.map((runs, index) => ({ runs, width: WIDTHS[index] ?? rest }));
}

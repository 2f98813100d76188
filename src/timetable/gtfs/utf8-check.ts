import type { CsvRow } from '../csv-rows';
import type { Findings } from '../findings';

const ADVICE = 'GTFS files must be saved as UTF-8';

/** The bytes tell that a file is not UTF-8, and the replacement character then tells in which row. */
export class Utf8Check {
  private readonly decoder = new TextDecoder('utf-8', { fatal: true });
  private isInvalid = false;

  constructor(
    private readonly name: string,
    private readonly findings: Findings,
  ) {}

  async *watch(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let isFirst = true;
    for await (const chunk of chunks) {
      // A header is ASCII, which wider encodings pad with zeros.
      if (isFirst && chunk.subarray(0, 4).includes(0)) {
        this.findings.stop(`${this.name}, row 1: is UTF-16 or is not text; ${ADVICE}`);
      }
      isFirst = false;
      this.decode(chunk);
      yield chunk;
    }
    this.decode();
  }

  check({ number, cells }: CsvRow): void {
    if (this.isInvalid && cells.some((cell) => cell.includes('\uFFFD'))) {
      this.findings.stop(`${this.name}, row ${number}: is not valid UTF-8; ${ADVICE}`);
    }
  }

  private decode(chunk?: Buffer): void {
    try {
      this.decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      this.isInvalid = true;
    }
  }
}

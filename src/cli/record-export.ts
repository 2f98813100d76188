import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { dataOption, type DataOptions } from '../access/command-line';
import { localActor } from '../access/local-actor';
import type { Listener } from '../exports/extract';
import type { ExportRequest } from '../exports/request';
import { codeOf, messageOf } from '../platform/errors';
import { ACCESS_AREA } from '../protocol/access';
import { EXPORT_FORMATS } from '../protocol/exports';
import { InputError } from '../protocol/input-error';
import { EXIT_CHECK_FAILED } from './output';
import { progressLine } from './progress';

interface ExportOptions extends DataOptions, Partial<Record<keyof ExportRequest, string>> {
  readonly area?: string;
  readonly access?: true;
  readonly progress?: true;
}

export function addRecordExportCommand(record: Command): void {
  record
    .command('export')
    .description('write a record, or part of one, to standard output')
    .option('--area <code>', 'the area whose record it is')
    .addOption(new Option('--access', 'the record of sign-ins, rights and exports instead').conflicts('area'))
    .addOption(
      new Option('--format <format>', 'signed lines, a table or a report')
        .choices(EXPORT_FORMATS)
        .default('jsonl'),
    )
    .option('--from <time>', "an ISO date or time, in the line's zone unless it has an offset")
    .option('--to <time>', 'the same; a date includes its whole day')
    .option('--train <number>', 'only what concerns this train')
    .option('--station <code>', 'only what concerns this PdS')
    .option('--person <name>', 'only what this person or terminal did, by name, id or signed surname')
    .addOption(new Option('--language <language>', 'of a CSV or a PDF').choices(['it', 'en']).default('it'))
    .option('--progress', 'show progress even when standard error is not a terminal')
    .addOption(dataOption())
    .action(exportRecord);
}

async function exportRecord({ area: code, access, data, progress, ...wanted }: ExportOptions): Promise<void> {
  const area = access ? ACCESS_AREA : code;
  if (area === undefined) throw new InputError('Say which record: give --area, or --access.');
  const request = (await import('../exports/request.js')).parseExportOptions(area, wanted);
  if (request.format === 'pdf' && process.stdout.isTTY)
    throw new InputError('A PDF cannot be shown in a terminal: add "> report.pdf".');

  const { withRecord } = await import('../exports/standalone.js');
  const { findExtract } = await import('../exports/extract.js');
  const { openExport } = await import('../exports/export.js');
  const { ProofDirectory } = await import('../proof/proof-directory.js');
  const line = progressLine(progress);
  const notes: string[] = [];
  const listener: Listener = {
    onProgress: (fraction) => line.show('Exporting', fraction, 1),
    onEnd(entries, damage) {
      if (entries === 0) notes.push('No entry matches.');
      if (damage) notes.push(`Exported as it is, but it does not verify. ${damage.message.en}`);
    },
  };
  try {
    await withRecord(data, async (dataSource) => {
      const extract = await findExtract(dataSource, area, request, localActor());
      const proof = await ProofDirectory.of(data).serving(dataSource);
      if (request.format !== 'csv') await proof.requireKey(dataSource);
      // A new key would sign what the server then takes for a forgery.
      if (request.format !== 'csv' && !existsSync(data) && !existsSync(proof.path))
        throw new InputError(
          `There is no signing key in ${proof.path}. Give the server's --data, or PROOF_DIR.`,
        );
      await print(await openExport(extract, proof, listener));
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    notes.push(`The export failed, and what was written is not whole: ${messageOf(error)}`);
    process.exitCode = EXIT_CHECK_FAILED;
  } finally {
    line.clear();
  }
  for (const note of notes) console.error(note);
}

/** Waits for each chunk to be taken. A reader that has seen enough, such as `head`, is not a failure. */
async function print(chunks: AsyncIterable<string | Buffer>): Promise<void> {
  // Each write reports its own failure, such as a full disk, which the program's listener would throw uncaught.
  process.stdout.removeAllListeners('error').on('error', () => undefined);
  for await (const chunk of chunks) {
    const error = await new Promise<Error | null | undefined>((done) => process.stdout.write(chunk, done));
    if (codeOf(error) === 'EPIPE') return;
    if (error) throw error;
  }
}

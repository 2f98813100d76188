import { createReadStream, statSync } from 'node:fs';
import type { Command } from 'commander';
import { whyUnreadable } from '../platform/errors';
import type { ExportReport } from '../proof/export-verifier';
import { InputError } from '../protocol/input-error';
import { counted, EXIT_CHECK_FAILED, printJson } from './output';
import { progressLine } from './progress';
import { describeBreak, printable } from './record-words';

const UNPINNED =
  'The key is not pinned, so who signed is unproved: anyone can rewrite an export and sign it with a key of their own. Give --key.';

interface VerifyOptions {
  readonly key?: string;
  readonly json?: boolean;
  readonly progress?: boolean;
}

export function addRecordVerifyCommand(record: Command): void {
  record
    .command('verify')
    .description('check a JSON Lines export, with no server and no database')
    .argument('<file>', 'the export, or - for standard input')
    .option('--key <key>', 'the public key that must have signed it: a file, its text or its fingerprint')
    .option('--json', 'print the result as JSON')
    .option('--progress', 'show progress even when standard error is not a terminal')
    .action(verify);
}

async function verify(file: string, options: VerifyOptions): Promise<void> {
  const { verifyExport } = await import('../proof/export-verifier.js');
  const { pinnedFingerprint } = await import('../proof/pinned-key.js');
  const pin = options.key === undefined ? undefined : pinnedFingerprint(options.key);
  const progress = progressLine(options.progress);
  const bytes = read(file, (done, total) =>
    progress.show(total > 0 ? 'Verifying' : 'Bytes read', done, total),
  );
  const report = await verifyExport(bytes, pin).finally(progress.clear);
  if (options.json) printJson(report);
  else console.log(describe(report).map(printable).join('\n'));
  if (!report.ok) process.exitCode = EXIT_CHECK_FAILED;
}

async function* read(
  file: string,
  onProgress: (done: number, total: number) => void,
): AsyncGenerator<Buffer> {
  try {
    const [size, stream] = file === '-' ? [0, process.stdin] : [statSync(file).size, createReadStream(file)];
    let done = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      yield chunk;
      onProgress((done += chunk.length), size);
    }
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${whyUnreadable(error)}.`);
  }
}

function describe({ header, key, entries, checkpoints, failure }: ExportReport): string[] {
  const breaks = header?.breaks.map(describeBreak) ?? [];
  if (failure) {
    const where = `${failure.seq === null ? '' : `entry ${failure.seq}, `}line ${failure.line}`;
    return [`FAILED at ${where}: ${failure.reason.replace(/\.$/, '')}.`, ...breaks];
  }
  if (!header || !key) return [];
  const filter = Object.entries(header.filter ?? {}).map(([name, value]) => `, only ${name} ${value}`);
  const period =
    header.until > header.after ? `from ${header.after + 1} to ${header.until}` : 'in an empty period';
  return [
    `OK: ${entries} ${entries === 1 ? 'entry' : 'entries'} of ${header.area} ${period}${filter.join('')}; ` +
      `${counted(checkpoints, 'checkpoint')}; exported at ${header.time}.`,
    ...breaks,
    `Signed with the ${key.pinned ? 'pinned ' : ''}key ${key.fingerprint}.`,
    ...(key.pinned ? [] : [UNPINNED]),
  ];
}

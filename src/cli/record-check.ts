import { InvalidArgumentError, type Command } from 'commander';
import { dataOption, type DataOptions } from '../access/command-line';
import { localActor } from '../access/local-actor';
import { messageOf } from '../platform/errors';
import { isOutage } from '../platform/outage';
import type { Evidence } from '../proof/evidence';
import { InputError } from '../protocol/input-error';
import type { Verification } from '../protocol/proof';
import { counted, EXIT_CHECK_FAILED, printJson } from './output';
import { progressLine } from './progress';
import { describeBreak, printable } from './record-words';

const REASON = /^\P{C}{1,500}$/u;

interface CheckOptions extends DataOptions {
  readonly area?: string;
  readonly json?: boolean;
  readonly progress?: boolean;
}

export function addRecordCheckCommands(record: Command): void {
  record
    .command('check')
    .description('verify the record in the database, whether or not a server is running')
    .option('--area <code>', 'only this area, or @access (default: every record)')
    .addOption(dataOption())
    .option('--json', 'print the result as JSON')
    .option('--progress', 'show progress even when standard error is not a terminal')
    .action(check);
  record
    .command('accept')
    .description('go on from a damaged record, leaving a signed break in it for good')
    .requiredOption('--area <code>', 'the area, or @access')
    .requiredOption('--reason <text>', 'what happened, for the auditor', parseReason)
    .addOption(dataOption())
    .action(accept);
}

async function check(options: CheckOptions): Promise<void> {
  const { withRecords } = await import('../proof/standalone.js');
  const { verifyRecord } = await import('../proof/verification.js');
  const progress = progressLine(options.progress);
  const records: Verification[] = [];
  await withRecords(options, async (found) => {
    for (const evidence of found) {
      const onProgress = progress.show.bind(null, `Verifying ${printable(evidence.area)}`);
      const verifying = verifyRecord(evidence, { onProgress }).finally(progress.clear);
      records.push(await verifying.catch((error: unknown) => unverified(evidence, error)));
    }
  });
  const ok = records.every(({ damage }) => !damage);
  if (options.json) printJson({ ok, records });
  else console.log(records.flatMap(describe).map(printable).join('\n'));
  if (!ok) process.exitCode = EXIT_CHECK_FAILED;
}

async function accept(options: CheckOptions & { reason: string }): Promise<void> {
  const { withRecords } = await import('../proof/standalone.js');
  const { acceptDamage } = await import('../proof/verification.js');
  const progress = progressLine();
  const operator = { by: localActor().name, reason: options.reason };
  await withRecords({ ...options, signs: true }, async (found) => {
    for (const evidence of found) {
      const onProgress = progress.show.bind(null, 'Reading');
      const accepted = await acceptDamage(evidence, operator, { onProgress }).finally(progress.clear);
      console.log(printable(describeBreak(accepted)));
      console.log(`The record of ${accepted.area} can be proved again from entry ${accepted.seq + 1}.`);
    }
  });
}

/** A table that was dropped, say, fails the check as any other damage does. */
function unverified({ area, findings }: Evidence, error: unknown): Verification {
  if (error instanceof InputError) throw error;
  if (isOutage(error)) throw new InputError(`The database cannot be read: ${messageOf(error)}`);
  const counts = { durationMs: 0, entries: 0, checkpoints: 0, snapshots: 0 };
  return {
    area,
    time: new Date().toISOString(),
    ...counts,
    damage: findings.unverifiable(messageOf(error)),
    breaks: [],
  };
}

function describe({ area, entries, checkpoints, snapshots, damage, breaks }: Verification): string[] {
  const parts = [
    `${entries} ${entries === 1 ? 'entry' : 'entries'}`,
    counted(checkpoints, 'checkpoint'),
    counted(snapshots, 'snapshot'),
  ];
  const sound = `OK${breaks.length > 0 ? ' since its last break' : ''}: ${parts.join(', ')}.`;
  return [
    `${area}: ${damage ? `DAMAGED. ${damage.message.en}` : sound}`,
    ...breaks.map((each) => `  ${describeBreak(each)}`),
  ];
}

function parseReason(text: string): string {
  if (REASON.test(text.trim())) return text.trim();
  throw new InvalidArgumentError('It must be 1 to 500 printable characters.');
}

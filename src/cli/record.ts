import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { dataOption, type DataOptions } from '../access/command-line';
import { InputError } from '../protocol/input-error';
import { printJson } from './output';
import { addRecordCheckCommands } from './record-check';
import { addRecordExportCommand } from './record-export';
import { addRecordVerifyCommand } from './record-verify';

export function addRecordCommands(program: Command): void {
  const record = program.command('record').description('export the record, and prove it');
  addRecordExportCommand(record);
  addRecordVerifyCommand(record);
  addRecordCheckCommands(record);
  record
    .command('key')
    .description('print the public key of checkpoints and exports, for `record verify --key`')
    .addOption(dataOption())
    .option('--json', 'print it with its fingerprint, as JSON')
    .action(printKey);
}

async function printKey({ data, json }: DataOptions & { json?: boolean }): Promise<void> {
  const { ProofDirectory } = await import('../proof/proof-directory.js');
  const directory = ProofDirectory.of(data);
  // A key made for a mistyped path would be pinned, and sign nothing.
  if (!existsSync(dirname(directory.path)))
    throw new InputError(`There is no directory ${dirname(directory.path)}. Give the server's with --data.`);
  if (!existsSync(directory.keyFile)) console.error(`Made a new key in ${directory.path}.`);
  const { pem, fingerprint } = directory.key.publicKey;
  if (json) printJson({ pem, fingerprint });
  else console.log(pem);
}

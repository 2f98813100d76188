import type { Command } from 'commander';
import { addRecordExportCommand } from './record-export';
import { addRecordVerifyCommand } from './record-verify';

export function addRecordCommands(program: Command): void {
  const record = program.command('record').description('export the record, and prove it');
  addRecordExportCommand(record);
  addRecordVerifyCommand(record);
}

import type { Command } from 'commander';
import { addRecordVerifyCommand } from './record-verify';

export function addRecordCommands(program: Command): void {
  const record = program.command('record').description('export the record, and prove it');
  addRecordVerifyCommand(record);
}

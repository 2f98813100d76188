import { Command, CommanderError } from 'commander';
import { InputError } from '../protocol/input-error';
import { EXIT_BAD_INPUT } from './output';
import { addExerciseCommands } from './exercise';
import { addLineCommands } from './line';
import { addPunctualityCommand } from './punctuality';
import { addRecordCommands } from './record';
import { addServeCommand } from './serve';
import { addSimulateCommand } from './simulate';
import { addScenarioCommands } from './scenario';
import { addTimetableCommands } from './timetable';
import { addTokenCommands } from './token';
import { addUserCommands } from './user';

async function main(): Promise<void> {
  const program = new Command('telecomando')
    .description('A central traffic-control server (SCC) for Italian railway lines')
    .exitOverride();
  addServeCommand(program);
  addLineCommands(program);
  addScenarioCommands(program);
  addExerciseCommands(program);
  addTimetableCommands(program);
  addSimulateCommand(program);
  addPunctualityCommand(program);
  addRecordCommands(program);
  addTokenCommands(program);
  addUserCommands(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    } else if (error instanceof InputError) {
      console.error(error.message);
      process.exitCode = EXIT_BAD_INPUT;
    } else {
      throw error;
    }
  }
}

// A reader that has seen enough, such as `head`, is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main();

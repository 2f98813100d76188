import type { Command } from 'commander';
import { addGrantOptions, dataOption, grantFrom, withAccess } from '../access/command-line';
import type { DataOptions, GrantOptions } from '../access/command-line';
import { checkPassword, parseUsername } from '../access/credentials';
import { readSecret } from '../access/secret-input';

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage the people who sign in with a password');
  addGrantOptions(user.command('create'))
    .description('add a person; the password comes from a prompt or standard input')
    .argument('<username>', 'what they sign in as', parseUsername)
    .action(create);
  user
    .command('password')
    .description("change a person's password and end their sessions")
    .argument('<username>', 'whose password', parseUsername)
    .addOption(dataOption())
    .action(changePassword);
  user
    .command('remove')
    .description('remove a person and end their sessions')
    .argument('<username>', 'whom to remove', parseUsername)
    .addOption(dataOption())
    .action(remove);
}

async function create(username: string, options: GrantOptions): Promise<void> {
  const grant = grantFrom(options);
  const password = await readPassword();
  await withAccess(options.data, ({ users }) => users.create(username, password, grant));
  console.log(`Created ${username} as ${grant.role}.`);
}

async function changePassword(username: string, options: DataOptions): Promise<void> {
  const password = await readPassword();
  await withAccess(options.data, ({ users }) => users.setPassword(username, password));
  console.log(`Changed the password of ${username}.`);
}

async function remove(username: string, options: DataOptions): Promise<void> {
  await withAccess(options.data, ({ users }) => users.remove(username));
  console.log(`Removed ${username}.`);
}

async function readPassword(): Promise<string> {
  return checkPassword(await readSecret('Password: ', 'Password again: '));
}

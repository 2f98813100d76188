import { Option, type Command } from 'commander';
import {
  ACTOR_HEADINGS,
  actorCells,
  addGrantOptions,
  dataOption,
  grantFrom,
  withAccess,
} from '../access/command-line';
import type { DataOptions, GrantOptions } from '../access/command-line';
import { checkPassword, parseUsername } from '../access/credentials';
import type { Grant } from '../access/grant';
import { readSecret } from '../access/secret-input';
import type { Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import { columns, printJson } from './output';

interface ChangeOptions extends GrantOptions {
  allAreas?: true;
  allStations?: true;
  anyTrain?: true;
  force?: true;
}

const FORCE = ['--force', 'even if no other admin has their jurisdiction'] as const;

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage the people who sign in with a password');
  addGrantOptions(user.command('create'))
    .description('add a person; the password comes from a prompt or standard input')
    .argument('<username>', 'what they sign in as', parseUsername)
    .action(create);
  user
    .command('list')
    .description('list the people, with their roles and jurisdictions')
    .option('--json', 'print them as JSON')
    .addOption(dataOption())
    .action(list);
  addGrantOptions(user.command('change'), { isChange: true })
    .description("change a person's name, role or jurisdiction, and end their sessions")
    .argument('<username>', 'whom to change', parseUsername)
    .addOption(new Option('--all-areas', 'lift the limit to areas').conflicts('area'))
    .addOption(new Option('--all-stations', 'lift the limit to stations').conflicts('station'))
    .addOption(new Option('--any-train', 'lift the limit to a train').conflicts('train'))
    .option(...FORCE)
    .action(change);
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
    .option(...FORCE)
    .addOption(dataOption())
    .action(remove);
}

async function create(username: string, options: GrantOptions): Promise<void> {
  const grant = grantFrom(options);
  const password = await readPassword();
  await withAccess(options.data, ({ users }) => users.create(username, password, grant));
  console.log(`Created ${username} as ${grant.role}.`);
}

async function list(options: DataOptions & { json?: true }): Promise<void> {
  const found = await withAccess(options.data, ({ users }) => users.list());
  const rows = found.map(({ username, actor, sessions }) => [
    username,
    ...actorCells(actor),
    String(sessions),
  ]);
  if (options.json) printJson({ users: found });
  else console.log(columns([['Username', ...ACTOR_HEADINGS, 'Sessions'], ...rows]));
}

async function change(username: string, { data, force, ...wanted }: ChangeOptions): Promise<void> {
  if (Object.keys(wanted).length === 0)
    throw new InputError('Say what to change: `user change --help` lists the options.');
  const grantFor = ({ role, name, areas, stations, train }: Actor): Grant =>
    grantFrom({
      data,
      role,
      name,
      area: wanted.allAreas ? undefined : areas,
      station: wanted.allStations ? undefined : stations,
      train: wanted.anyTrain ? undefined : train,
      ...wanted,
    });
  const actor = await withAccess(data, ({ users }) => users.change(username, grantFor, undefined, { force }));
  console.log(columns([ACTOR_HEADINGS, actorCells(actor)]));
}

async function changePassword(username: string, options: DataOptions): Promise<void> {
  const password = await readPassword();
  await withAccess(options.data, ({ users }) => users.setPassword(username, password));
  console.log(`Changed the password of ${username}.`);
}

async function remove(username: string, { data, force }: ChangeOptions): Promise<void> {
  await withAccess(data, ({ users }) => users.remove(username, undefined, { force }));
  console.log(`Removed ${username}.`);
}

async function readPassword(): Promise<string> {
  return checkPassword(await readSecret('Password: ', 'Password again: '));
}

import type { Command } from 'commander';
import { addGrantOptions, dataOption, grantFrom, withAccess } from '../access/command-line';
import type { DataOptions, GrantOptions } from '../access/command-line';
import { looksLikeToken } from '../access/secret';
import { readSecret } from '../access/secret-input';
import { InputError } from '../protocol/input-error';
import { columns, printJson } from './output';

export function addTokenCommands(program: Command): void {
  const token = program.command('token').description('manage the tokens of fixed terminals and equipment');
  addGrantOptions(token.command('create'))
    .description('print a new token, which cannot be shown again')
    .option('--train <number>', 'limit a train or driver token to this train')
    .action(create);
  token
    .command('list')
    .description('list the tokens in force, by id')
    .option('--json', 'print them as JSON')
    .addOption(dataOption())
    .action(list);
  token
    .command('revoke')
    .description('end a token, and the connections that use it')
    .argument('[token]', 'the token or its id; without it, read from standard input')
    .addOption(dataOption())
    .action(revoke);
}

async function create(options: GrantOptions): Promise<void> {
  const grant = grantFrom(options);
  console.log(await withAccess(options.data, ({ tokens }) => tokens.create(grant)));
}

async function list(options: DataOptions & { json?: true }): Promise<void> {
  const found = await withAccess(options.data, ({ tokens }) => tokens.list());
  const rows = found.map(({ actor, created }) => [
    actor.id,
    actor.name,
    actor.role,
    actor.areas?.join(',') ?? 'all',
    actor.stations?.join(',') ?? 'all',
    actor.train ?? '',
    created.toISOString(),
  ]);
  if (options.json) printJson({ tokens: found });
  else console.log(columns([['Id', 'Name', 'Role', 'Areas', 'Stations', 'Train', 'Created'], ...rows]));
}

async function revoke(argument: string | undefined, options: DataOptions): Promise<void> {
  const given = (argument ?? (await readSecret('Token: '))).trim();
  const found = await withAccess(options.data, ({ tokens }) =>
    looksLikeToken(given) ? tokens.revoke(given) : tokens.revokeActor(given),
  );
  if (!found) throw new InputError('There is no such token: `token list` shows the ids of those in force.');
  console.log('Revoked.');
}

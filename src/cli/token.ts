import { InvalidArgumentError, type Command } from 'commander';
import {
  ACTOR_HEADINGS,
  actorCells,
  addGrantOptions,
  dataOption,
  grantFrom,
  withAccess,
} from '../access/command-line';
import type { DataOptions, GrantOptions } from '../access/command-line';
import { looksLikeToken } from '../access/secret';
import { readSecret } from '../access/secret-input';
import { InputError } from '../protocol/input-error';
import { columns, printJson } from './output';

const MAX_HOURS = 100_000;

export function addTokenCommands(program: Command): void {
  const token = program.command('token').description('manage the tokens of fixed terminals and equipment');
  addGrantOptions(token.command('create'))
    .description('print a new token, which cannot be shown again')
    .option('--hours <number>', 'make it expire after this long (default: never)', parseHours)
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

async function create({ hours, ...options }: GrantOptions & { hours?: number }): Promise<void> {
  const expires = hours === undefined ? undefined : new Date(Date.now() + hours * 3_600_000);
  const grant = { ...grantFrom(options), expires };
  console.log(await withAccess(options.data, ({ tokens }) => tokens.create(grant)));
}

function parseHours(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= MAX_HOURS) return Number(text);
  throw new InvalidArgumentError(`It must be a number above 0, and at most ${MAX_HOURS}.`);
}

async function list(options: DataOptions & { json?: true }): Promise<void> {
  const found = await withAccess(options.data, ({ tokens }) => tokens.list());
  const rows = found.map(({ actor, created, expires }) => [
    actor.id,
    ...actorCells(actor),
    created.toISOString(),
    expires?.toISOString() ?? 'never',
  ]);
  if (options.json) printJson({ tokens: found });
  else console.log(columns([['Id', ...ACTOR_HEADINGS, 'Created', 'Expires'], ...rows]));
}

async function revoke(argument: string | undefined, options: DataOptions): Promise<void> {
  const given = (argument ?? (await readSecret('Token: '))).trim();
  const found = await withAccess(options.data, ({ tokens }) =>
    looksLikeToken(given) ? tokens.revoke(given) : tokens.revokeActor(given),
  );
  if (!found) throw new InputError('There is no such token: `token list` shows the ids of those in force.');
  console.log('Revoked.');
}

import { Option, type Command } from 'commander';
import { DEFAULT_DATA_DIRECTORY } from '../platform/settings';
import { ROLES, type Actor } from '../protocol/actor';
import { parseGrant, type Grant } from './grant';
import type * as standalone from './standalone';

// What `token` and `user` share. It loads nothing heavy until a command runs, so that others start fast.

export interface DataOptions {
  data: string;
}

export interface GrantOptions extends DataOptions {
  role?: string;
  name?: string;
  area?: string[];
  station?: string[];
  train?: string;
}

export function dataOption(): Option {
  return new Option('--data <directory>', 'the data directory, unless DATABASE_URL is set').default(
    DEFAULT_DATA_DIRECTORY,
  );
}

/** For a change, whatever is not given stays as it is. */
export function addGrantOptions(command: Command, { isChange = false } = {}): Command {
  return command
    .addOption(new Option('--role <role>', `one of ${ROLES.join(', ')}`).makeOptionMandatory(!isChange))
    .option('--station <code>', 'limit it to this station; may be repeated', collect)
    .option('--area <code>', 'limit it to this area; may be repeated', collect)
    .option('--train <number>', 'limit a train or a driver to this train')
    .option('--name <name>', 'the name shown in the record')
    .addOption(dataOption());
}

export function grantFrom({ role, name, area, station, train }: GrantOptions): Grant {
  return parseGrant({ role, name, areas: area, stations: station, train });
}

export const ACTOR_HEADINGS = ['Name', 'Role', 'Areas', 'Stations', 'Train'];

export function actorCells({ name, role, areas, stations, train = '' }: Actor): string[] {
  return [name, role, areas?.join(',') ?? 'all', stations?.join(',') ?? 'all', train];
}

export const withAccess: typeof standalone.withAccess = async (dataDirectory, use) =>
  (await import('./standalone.js')).withAccess(dataDirectory, use);

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

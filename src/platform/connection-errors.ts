import { Client } from 'pg';

let isArranged = false;

/**
 * A pg client that fails while nothing listens to it ends the process. TypeORM and BullMQ both start listening only
 * some time after connecting, and BullMQ cannot be given a class of ours for every client, so all get a listener.
 * Nothing is hidden: the query under way, or the next, fails and reports it.
 */
export function surviveConnectionErrors(): void {
  if (isArranged) return;
  isArranged = true;
  const connect = Reflect.get(Client.prototype, 'connect') as (...args: unknown[]) => unknown;
  Reflect.set(Client.prototype, 'connect', function (this: Client, ...args: unknown[]): unknown {
    this.on('error', () => undefined);
    return connect.apply(this, args);
  });
}

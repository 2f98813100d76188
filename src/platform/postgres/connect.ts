import { setTimeout as sleep } from 'node:timers/promises';
import { attach, type Attachment } from './attachment';
import { prepareHome } from './home';

export interface PostgresOptions {
  dataDirectory: string;
  databaseUrl?: string;
}

export interface PostgresConnection {
  url: string;
  /** The last user of a data directory waits here until Postgres has stopped. */
  release(): Promise<void>;
}

const REATTACH_DELAY_MS = 1000;

/** Gives the external database if there is one, or else starts or joins the embedded one. */
export async function connectPostgres(options: PostgresOptions): Promise<PostgresConnection> {
  if (options.databaseUrl) return { url: options.databaseUrl, release: () => Promise.resolve() };

  const home = prepareHome(options.dataDirectory);
  const first = await attach(home);
  let released = false;
  let current = Promise.resolve<Attachment | undefined>(first);

  async function reattach(): Promise<Attachment | undefined> {
    while (!released) {
      try {
        return replaceWhenLost(await attach(home));
      } catch {
        // The cause is in the Postgres log, and the caller already sees its queries fail.
        await sleep(REATTACH_DELAY_MS);
      }
    }
    return undefined;
  }

  function replaceWhenLost(attachment: Attachment): Attachment {
    void attachment.closed.then(() => (current = reattach()));
    return attachment;
  }

  replaceWhenLost(first);
  return {
    url: first.url,
    async release() {
      released = true;
      await (await current)?.detach();
    },
  };
}

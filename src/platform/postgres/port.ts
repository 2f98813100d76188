import { randomInt } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { InputError } from '../../protocol/input-error';
import type { Home } from './home';

// Below the ephemeral range, or an outgoing connection could take the port while Postgres restarts.
const FIRST_PORT = 20_000;
const LAST_PORT = 32_000;
const MAXIMUM_ATTEMPTS = 100;

/** Prefers the port used last, which the clients of a supervisor that died still hold in their URL. */
export async function choosePort(home: Home): Promise<number> {
  const last = existsSync(home.portFile) ? Number(readFileSync(home.portFile, 'utf8')) : NaN;
  if (Number.isInteger(last) && last >= FIRST_PORT && last <= LAST_PORT && (await isFree(last))) return last;

  for (let attempt = 0; attempt < MAXIMUM_ATTEMPTS; attempt++) {
    const port = randomInt(FIRST_PORT, LAST_PORT + 1);
    if (await isFree(port)) {
      writeFileSync(home.portFile, String(port));
      return port;
    }
  }
  throw new InputError(`Cannot listen on 127.0.0.1 at any port tried from ${FIRST_PORT} to ${LAST_PORT}.`);
}

function isFree(port: number): Promise<boolean> {
  return new Promise((done) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', () => done(false));
    server.listen(port, '127.0.0.1', () => server.close(() => done(true)));
  });
}

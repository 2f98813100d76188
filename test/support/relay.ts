import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

export type Relay = Awaited<ReturnType<typeof startRelay>>;

/** The network between one console and a test's server, on loopback, which can be made to fail. */
export async function startRelay(serverPort: number) {
  const sockets = new Set<Socket>();
  let state: 'open' | 'held' | 'cut' = 'open';
  let withheld: { to: Socket; chunks: Buffer[]; hasEnded: boolean }[] = [];

  function forward(from: Socket, to: Socket): void {
    const backlog = () => {
      const known = withheld.find((each) => each.to === to);
      return known ?? withheld[withheld.push({ to, chunks: [], hasEnded: false }) - 1]!;
    };
    sockets.add(from);
    from.on('error', () => undefined);
    from.on('data', (chunk: Buffer) => (state === 'held' ? backlog().chunks.push(chunk) : to.write(chunk)));
    from.on('close', () => {
      sockets.delete(from);
      if (state === 'held') backlog().hasEnded = true;
      else to.end();
    });
  }

  const listener = createServer((near) => {
    if (state === 'cut') return void near.destroy();
    const far = connect(serverPort, '127.0.0.1');
    forward(near, far);
    forward(far, near);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');

  /** Every connection breaks, and no new one can be made. */
  function cut(): void {
    state = 'cut';
    withheld = [];
    for (const socket of sockets) socket.destroy();
  }

  return {
    origin: `http://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    cut,
    /** Nothing passes and nothing is closed. As with TCP, what was sent meanwhile arrives on `restore`. */
    hold: (): void => void (state = 'held'),
    restore(): void {
      state = 'open';
      for (const { to, chunks, hasEnded } of withheld.splice(0)) {
        to.write(Buffer.concat(chunks));
        if (hasEnded) to.end();
      }
    },
    close(): void {
      cut();
      listener.close();
    },
  };
}

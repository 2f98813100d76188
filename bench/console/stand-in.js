// Serves the built console, and the little of the API that its line screen reads, from memory.
const { once } = require('node:events');
const { readFile } = require('node:fs/promises');
const { createServer } = require('node:http');
const { extname, join } = require('node:path');
const { Server } = require('socket.io');
const { catalogue } = require('../../dist/area/commands');
const { layoutOf } = require('../../dist/line/layout');
const { PULSE_MS } = require('../../dist/protocol/events');

const CONSOLE = join(__dirname, '..', '..', 'dist', 'console');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const iso = (ms) => new Date(ms).toISOString();

class StandIn {
  seq = 1;
  /** The numbers whose files are open. */
  running = new Set();

  constructor(line, timetable, controls, startMs) {
    const { area, name } = line;
    Object.assign(this, { area, controls: { ...controls }, nowMs: startMs });
    const answers = {
      session: () => ({ actor: { id: 'dco', name: 'DCO', role: 'dco' } }),
      areas: () => ({ areas: [{ area, name, field: 'simulated' }] }),
      commands: catalogue,
      [`areas/${area}/line`]: constant(layoutOf(line)),
      [`areas/${area}/timetable`]: constant(timetable),
      [`areas/${area}/forecast`]: () => this.forecast(),
    };
    this.http = createServer(async ({ url }, response) => {
      const { pathname } = new URL(url, 'http://localhost');
      const answer = answers[pathname.replace('/api/v1/', '')];
      const file = join(CONSOLE, pathname === '/' ? 'index.html' : pathname);
      const body = answer ? JSON.stringify(answer()) : await readFile(file).catch(() => undefined);
      response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'application/json' });
      response.end(body ?? '{}');
    });
    this.io = new Server(this.http);
    this.io.on('connection', (socket) =>
      socket.on('subscribe', (_request, ack) =>
        ack({ seq: this.seq, time: iso(this.nowMs), controls: this.controls }),
      ),
    );
  }

  async listen() {
    await once(this.http.listen(0, '127.0.0.1'), 'listening');
    this.pulse = setInterval(
      () => this.io.emit('pulse', { time: iso(this.nowMs), ready: [this.area] }),
      PULSE_MS,
    );
    return `http://127.0.0.1:${this.http.address().port}/#token=bench`;
  }

  push(changes) {
    Object.assign(this.controls, changes);
    for (const [key, value] of Object.entries(changes)) {
      const [, train] = /^train\/(\w+)\/link$/.exec(key) ?? [];
      if (train) this.running[value === 'none' ? 'delete' : 'add'](train);
    }
    this.io.emit('controls', {
      area: this.area,
      after: this.seq,
      seq: ++this.seq,
      time: iso(this.nowMs),
      changes,
    });
  }

  /** Made up, so that most labels carry a delay. */
  forecast() {
    const planned = { arrival: iso(this.nowMs), departure: iso(this.nowMs) };
    const trains = [...this.running].map((number) => {
      const expected = iso(this.nowMs + (number % 13) * 60_000);
      const calls = [{ place: 'P001', planned, arrival: expected, departure: expected }];
      return { number, ceiling: null, undetermined: false, calls };
    });
    return { trains };
  }

  close() {
    clearInterval(this.pulse);
    return this.io.close();
  }
}

function constant(value) {
  return () => value;
}

module.exports = { iso, StandIn };

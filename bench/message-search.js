// How long a search of messages takes in a long record. See docs/message-search.md.
const { mkdtempSync, rmSync } = require('node:fs');
const { cpus, tmpdir } = require('node:os');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { admit } = require('../dist/area/admission');
const { Area } = require('../dist/area/area');
const { readLine } = require('../dist/line/line-file');
const { MessageSearch } = require('../dist/message-office/search');
const { openDatabase } = require('../dist/platform/database');
const { connectPostgres } = require('../dist/platform/postgres/connect');
const { Archive } = require('../dist/recorder/archive');
const { Lease } = require('../dist/recorder/lease');

const line = readLine(join(__dirname, '..', 'examples', 'lines', 'reference.line.yaml'));
const POSTS = ['ALB', 'FAG', 'MON'];
const SUBJECTS = ['parte in ritardo', 'incrocia a Castellina', 'viaggia con un solo agente', 'è in orario'];
const START = Date.UTC(2026, 0, 1);
const MESSAGE_EVERY_MS = 300_000;
const OTHER_ENTRIES_PER_MESSAGE = 18;
const BATCH = 500;
const RUNS = 5;

const dco = { id: 'dco', name: 'Ferri', role: 'dco' };
const dm = (post) => ({ id: post, name: `dm ${post}`, role: 'dm', stations: [post] });

/** The real rules send and confirm each message. The entries between them only take room, and nothing is hashed. */
function* entries(messages) {
  const area = new Area(line);
  let seq = 0;
  let now = START;
  function entry(actor, command, { verdict, changes, inner }) {
    const [time, outcome] = [new Date(now).toISOString(), { ...verdict, seq: ++seq }];
    return { seq, time, actor, command, outcome, changes, inner, hash: '0'.repeat(64) };
  }
  function give(actor, command) {
    const order = admit(line, actor, { id: `c${seq}`, ...command });
    return entry(actor, order.wire, area.step({ type: 'command', order }, now));
  }
  yield entry(dco, { type: 'line.load', field: 'simulated' }, area.step({ type: 'area.start' }, now));
  const other = { verdict: { status: 'accepted' }, changes: { 'CAS/circuit/2': 'free' }, inner: {} };
  for (let number = 1; number <= messages; number++) {
    const [post, train] = [POSTS[number % POSTS.length], String(2000 + (number % 499))];
    const text = `Il treno ${train} ${SUBJECTS[number % SUBJECTS.length]}. ${number === 7 ? 'Frana.' : ''}`;
    now += MESSAGE_EVERY_MS;
    yield give(dco, { type: 'message.send', to: post, text, train });
    for (let count = 0; count < OTHER_ENTRIES_PER_MESSAGE; count++)
      yield entry(dco, { type: 'field.report' }, other);
    yield give(dm(post), { type: 'message.confirm', message: number });
  }
}

async function load(url, messages) {
  const lease = await Lease.acquire(url, line.area, () => undefined);
  const batch = [];
  for (const entry of entries(messages)) if (batch.push(entry) === BATCH) await lease.append(batch.splice(0));
  await lease.append(batch);
  await lease.release();
}

function searches(messages) {
  const middle = START + (messages / 2) * MESSAGE_EVERY_MS;
  return {
    'the newest': { reader: dco },
    "a DM's newest": { reader: dm('ALB') },
    'one day, half-way back': { reader: dco, from: middle, to: middle + 86_400_000 },
    'a train in 1 of 499': { reader: dco, train: '2042' },
    'a common text': { reader: dco, text: 'in ritardo' },
    'a text only in the 7th message': { reader: dco, text: 'frana' },
    'two common letters, never together': { reader: dco, text: 'ii' },
    'a text with no Latin letter, in none': { reader: dco, text: 'οδός' },
    'a status that none has': { reader: dco, status: 'cancelled' },
    'a post with no messages': { reader: dm('DOS') },
  };
}

async function main() {
  const options = { messages: { type: 'string', default: '100000' }, data: { type: 'string' } };
  const { messages, data } = parseArgs({ options }).values;
  const dataDirectory = data ?? mkdtempSync(join(tmpdir(), 'telecomando-bench-'));
  const postgres = await connectPostgres({ dataDirectory });
  const dataSource = await openDatabase(postgres.url);
  try {
    const archive = new Archive(dataSource, line.area);
    if (!(await archive.last())) await load(postgres.url, Number(messages));
    const head = await archive.last();
    const search = new MessageSearch(dataSource, { line, archive, writer: {} }, head);
    console.log(`${head.seq} entries; ${cpus().length} x ${cpus()[0].model}; median of ${RUNS}`);
    let first;
    for (const [name, criteria] of Object.entries(searches(Number(messages)))) {
      const times = [];
      let page;
      for (let run = 0; run < RUNS; run++) {
        const start = performance.now();
        page = await search.page(criteria, 50);
        times.push(performance.now() - start);
      }
      const ms = times.sort((one, other) => one - other)[Math.floor(RUNS / 2)];
      first ??= ms;
      console.log(`${name}: ${page.messages.length} found, ${ms.toFixed(0)} ms, x${(ms / first).toFixed(1)}`);
    }
  } finally {
    await dataSource.destroy();
    await postgres.release();
    if (!data) rmSync(dataDirectory, { recursive: true, force: true });
  }
}

void main();

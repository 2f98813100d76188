// Takes the manual's pictures of the console from the demo line, in about two minutes: npm run screenshot
const { spawn } = require('node:child_process');
const { randomUUID } = require('node:crypto');
const { once } = require('node:events');
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { chromium } = require('playwright-core');
const { parseCommandText } = require('../dist/area/command-text');
const { findChromium, NO_CHROMIUM } = require('./chromium');

const ROOT = join(__dirname, '..');
const START = '07:45';
/** Long enough for the graph to have a past. */
const RUN_MINUTES = 25;
const FAST = 20;
/** A closed line makes trains share the other, and gives the graph its conflicts. */
const WORKS = [
  'shift.take',
  'line.close SAL B1',
  'interruption.describe SAL B1 08:45 "Tamping"',
  'zone.exclude VIG 1',
];
const PATIENCE_MS = 120_000;

function serve(data) {
  const args = [join(ROOT, 'bin/telecomando.js'), 'serve', '--port', '0', '--data', data, '--time', START];
  // With a database of its own, whatever this shell is set up for.
  const env = { ...process.env, DATABASE_URL: '', REDIS_URL: '', LOG_LEVEL: 'warn' };
  return spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
}

/** Of the sign-in links that it prints, the first two. */
function linksOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (chunk) => {
      const match = /(http\S+)\/#token=(\S+)\n[^]*?instructor.*#token=(\S+)\n/.exec((output += chunk));
      if (match) resolve({ origin: match[1], dco: match[2], instructor: match[3] });
    });
    server.on('close', (status) => reject(new Error(`The server ended with status ${status}.`)));
  });
}

async function setScene({ origin, dco, instructor }) {
  const ask = async (token, path, body) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const url = `${origin}/api/v1/areas/DEMO/${path}`;
    const response = await fetch(url, { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) });
    return response.json();
  };
  const setRate = async (rate) => {
    const answer = await ask(instructor, 'clock', { rate });
    if (answer.reasons?.length) throw new Error(answer.reasons[0].message);
  };
  // A train may be in the way for a while.
  const give = async (text) => {
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(200)) {
      const { status, reasons } = await ask(dco, 'commands', {
        id: randomUUID(),
        ...parseCommandText(text),
      });
      if (status === 'accepted') return;
      if (status !== 'refused' || Date.now() > deadline)
        throw new Error(`${text}: ${reasons[0]?.message ?? status}`);
    }
  };
  const recordedMs = async () => Date.parse((await ask(dco, 'controls')).time);
  const endMs = (await recordedMs()) + RUN_MINUTES * 60_000;
  await setRate(FAST);
  for (const text of WORKS) await give(text);
  // On a busy machine the clock falls short of its rate.
  while ((await recordedMs()) < endMs) await sleep(500);
  await setRate(1);
}

async function takePictures(executablePath, { origin, dco }) {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({
      viewport: { width: 1920, height: 1080 },
      locale: 'en-GB',
      reducedMotion: 'reduce',
    });
    page.setDefaultTimeout(PATIENCE_MS);
    const save = async (name) => {
      // The panes fill in from answers of their own.
      await sleep(3000);
      await page.locator('.screen.live').waitFor();
      await page.screenshot({ path: join(ROOT, 'docs', name) });
      console.log(`Wrote docs/${name}`);
    };
    await page.goto(`${origin}/#token=${dco}`);
    await page
      .getByRole('button', { name: /^Campomite Terme, Signal A1:/ })
      .locator('.halo')
      .click();
    await page.mouse.move(0, 0);
    await save('console.png');

    await page.setViewportSize({ width: 1600, height: 860 });
    await page.getByRole('link', { name: 'Train graph' }).click();
    await page.locator('.graph-view svg').waitFor();
    await save('train-graph.png');
  } finally {
    await browser.close();
  }
}

async function main() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  const data = mkdtempSync(join(tmpdir(), 'telecomando-screenshot-'));
  const server = serve(data);
  const ended = once(server, 'close');
  try {
    const links = await linksOf(server);
    await setScene(links);
    await takePictures(executablePath, links);
  } finally {
    server.kill();
    await ended;
    rmSync(data, { recursive: true, force: true });
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});

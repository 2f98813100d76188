/* global document, requestAnimationFrame, window */
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { chromium } = require('playwright-core');

/** About a window each half second: a brisk drag. */
const PIXELS_A_FRAME = 24;

/** Without a GPU, its emulation would cost more than the page. So would the address bar's pop-ups, even headless. */
const SWITCHES = [
  '--disable-gpu',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints',
];

function launch() {
  const { CHROMIUM, PATH } = process.env;
  const found = PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const executablePath = CHROMIUM ?? found.find((file) => existsSync(file));
  if (!executablePath)
    throw new Error('Chromium was not found: put it on PATH, or set CHROMIUM to its executable.');
  return chromium.launch({ executablePath, args: SWITCHES });
}

/** The page notes the last push that it has been handed, so that the feed can wait for it. */
async function openConsole(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, locale: 'en-GB' });
  await page.addInitScript(() => {
    window.WebSocket = class extends WebSocket {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', ({ data }) => {
          const [, seq] = /"seq":(\d+)/.exec(data.slice(0, 100)) ?? [];
          if (seq) window.lastSeq = Number(seq);
        });
      }
    };
  });
  await page.goto(url);
  await page.getByRole('application').waitFor();
  return page;
}

/** As long as the diagram, and with nothing in it but lines of text. */
async function openBarePage(browser, height) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  const rows = `<p style="height:20px;margin:0">${'0123456789 '.repeat(20)}</p>`.repeat(height / 20);
  await page.setContent(
    `<div class="diagram" style="height:720px;overflow:auto;background:#000;color:#fff">${rows}</div>`,
  );
  return page;
}

/** Scrolls down and up again at every frame, and gives the time that each took. */
function frameTimes(page, frames) {
  return page.evaluate(
    async ([frames, pixels]) => {
      const scroller = document.querySelector('.diagram');
      const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
      const times = [];
      let [last, step] = [await nextFrame(), pixels];
      while (times.length < frames) {
        const top = scroller.scrollTop + step;
        if (top < 0 || top > scroller.scrollHeight - scroller.clientHeight) step = -step;
        scroller.scrollTop += step;
        const now = await nextFrame();
        times.push(now - last);
        last = now;
      }
      return times;
    },
    [frames, PIXELS_A_FRAME],
  );
}

/** Twice, since the first collection only lets the finalisers run. The nodes include any that are detached. */
async function memoryOf(page) {
  const session = await page.context().newCDPSession(page);
  for (let round = 0; round < 2; round++) {
    await session.send('HeapProfiler.collectGarbage');
    await page.waitForTimeout(100);
  }
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { heapMB: Number((usedSize / 1e6).toFixed(2)), nodes, listeners: jsEventListeners };
}

function caughtUp(page, seq) {
  return page.waitForFunction((seq) => window.lastSeq >= seq, seq, { polling: 10 });
}

module.exports = { caughtUp, frameTimes, launch, memoryOf, openBarePage, openConsole };

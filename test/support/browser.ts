/// <reference lib="dom" />
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findChromium, NO_CHROMIUM } from '../../scripts/chromium';

/** It beeps, and a page must still be given the permission. */
const FAKE_MICROPHONE = '--use-fake-device-for-media-stream';
const PATIENCE_MS = 30_000;
const UNWANTED_FEATURES = [
  // Even headless, each window would render the address bar's pop-ups, which cost more than the console does.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,LensOverlay',
  // This list replaces Playwright's, so it repeats what would call other hosts or get in a test's way.
  'MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades',
];
const SWITCHES = ['--disable-gpu', `--disable-features=${UNWANTED_FEATURES.join()}`];

export type OpenPage = (url: string, options?: BrowserContextOptions) => Promise<Page>;

/**
 * A suite that needs Chromium. Each page it opens is a browser of its own, closed after the test, which fails
 * if the page threw or asked another origin for anything. Without Chromium it is skipped, or under CI fails.
 */
export function describeInBrowser(name: string, suite: (open: OpenPage) => void): void {
  const executablePath = findChromium();
  if (!executablePath) {
    if (process.env.CI === 'true') throw new Error(NO_CHROMIUM);
    process.stderr.write(`\nSKIPPED the browser tests of "${name}". ${NO_CHROMIUM}\n\n`);
    describe.skip(name, () => suite(() => Promise.reject(new Error(NO_CHROMIUM))));
    return;
  }
  describe(name, () => {
    let browser: Browser | undefined;
    const faults: string[] = [];
    afterEach(async () => {
      await Promise.all(browser?.contexts().map((context) => context.close()) ?? []);
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(() => browser?.close());

    suite(async (url, options) => {
      browser ??= await chromium.launch({ executablePath, args: [...SWITCHES, FAKE_MICROPHONE] });
      const page = await browser.newPage({
        viewport: { width: 1920, height: 1080 },
        locale: 'en-GB',
        // Without a graphics card, whatever flashes is painted again and again by the processor.
        reducedMotion: 'reduce',
        ...options,
      });
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => faults.push(String(error)));
      page.on('request', (request) => {
        if (new URL(request.url()).origin !== new URL(url).origin) faults.push(`Asked for ${request.url()}`);
      });
      await page.goto(url);
      return page;
    });
  });
}

/// <reference lib="dom" />
import { readFileSync } from 'node:fs';
import type Axe from 'axe-core';
import type { Page } from 'playwright-core';

declare const axe: typeof Axe;

const SOURCE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/** Each serious or critical finding of axe-core on what the page shows now, with the node it concerns. */
export async function accessibilityFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(SOURCE);
  return page.evaluate(async () => {
    // Something that flashes is judged lit, and not at whatever point of its fading the check falls.
    const flashing = document.getAnimations().filter(({ playState }) => playState === 'running');
    for (const animation of flashing) {
      animation.pause();
      animation.currentTime = 0;
    }
    const { violations } = await axe.run({ resultTypes: ['violations'] });
    for (const animation of flashing) animation.play();
    return violations.flatMap(({ id, nodes }) =>
      nodes
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(
          ({ target, html, failureSummary }) => `${id} at ${target.join(' ')}: ${html}\n${failureSummary}`,
        ),
    );
  });
}

export async function expectAccessible(page: Page): Promise<void> {
  expect(await accessibilityFindings(page)).toEqual([]);
}

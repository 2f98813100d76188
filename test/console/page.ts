import type { Locator, Page } from 'playwright-core';
import { eventually } from '../support/eventually';

// These go by attribute: `getByRole` works out the role and name of each of a diagram's thousands of nodes, every time.

/** An element of the diagram, by the start of its accessible name: "Castellina, Signal A1". */
export function element(page: Page, name: string): Locator {
  return page.locator(`[role=button][aria-label^="${name}:"]`);
}

/** What follows the name: "stop (red)". */
export async function stateOf(page: Page, name: string): Promise<string | undefined> {
  return (await element(page, name).getAttribute('aria-label'))?.slice(name.length + 2);
}

export function panel(page: Page): Locator {
  return page.locator('section:is([aria-label="Selected element"], [aria-label="Ente selezionato"])');
}

export function trainPanel(page: Page): Locator {
  return page.locator('section:is([aria-label="Selected train"], [aria-label="Treno selezionato"])');
}

export const confirm = (page: Page): Promise<void> =>
  page.getByRole('dialog').getByRole('button', { name: 'Confirm' }).click();

export const reads = (where: Locator, text: RegExp): Promise<void> =>
  eventually(async () => expect(await where.innerText()).toMatch(text));

/** The middle of all that an element draws, its lights included, need not be on it. */
export async function select(page: Page, name: string): Promise<void> {
  await page.keyboard.press('Escape');
  await element(page, name).locator('.halo').click();
}

export async function give(page: Page, name: string, command: string): Promise<void> {
  await select(page, name);
  await panel(page).getByRole('button', { name: command }).click();
}

export async function setRoute(page: Page, start: string, end: string): Promise<void> {
  await element(page, start).click();
  await element(page, end).click();
}

function latestOutcome(page: Page): Promise<string> {
  return page.locator('[role=log] .outcome').first().innerText();
}

export const shows = (page: Page, name: string, state: string): Promise<void> =>
  eventually(async () => expect(await stateOf(page, name)).toContain(state));

export const reports = (page: Page, outcome: RegExp): Promise<void> =>
  eventually(async () => expect(await latestOutcome(page)).toMatch(outcome));

/** The labels that lie over one another, or outside what can be seen without scrolling. */
export function misplacedLabels(page: Page): Promise<string[]> {
  return page.locator('.diagram').evaluate((diagram) => {
    const frame = diagram.getBoundingClientRect();
    const labels = [...diagram.querySelectorAll('text')].map((text) => ({
      name: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    const meet = (a: DOMRect, b: DOMRect): boolean =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return labels.flatMap(({ name, box }, index) => [
      ...(box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom
        ? [`${name} is out of sight`]
        : []),
      ...labels
        .slice(0, index)
        .flatMap((other) => (meet(box, other.box) ? [`${name} meets ${other.name}`] : [])),
    ]);
  });
}

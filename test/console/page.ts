import type { Locator, Page } from 'playwright-core';

/** An element of the diagram, by the start of its accessible name: "Castellina, Signal A1". */
export function element(page: Page, name: string): Locator {
  return page.getByRole('button', { name: new RegExp(`^${name}:`) });
}

/** What follows the name: "stop (red)". */
export async function stateOf(page: Page, name: string): Promise<string | undefined> {
  return (await element(page, name).getAttribute('aria-label'))?.slice(name.length + 2);
}

export function panel(page: Page): Locator {
  return page.getByRole('region', { name: /^(Selected element|Ente selezionato)$/ });
}

export async function give(page: Page, name: string, command: string): Promise<void> {
  await page.keyboard.press('Escape');
  await element(page, name).click();
  await panel(page).getByRole('button', { name: command }).click();
}

export async function setRoute(page: Page, start: string, end: string): Promise<void> {
  await element(page, start).click();
  await element(page, end).click();
}

export function latestOutcome(page: Page): Promise<string> {
  return page.getByRole('log').locator('.outcome').first().innerText();
}

import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import axe from 'axe-core';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

const ON_REAL_TIME = `((setTimeout, clearTimeout) => { ${axe.source} })(...realTimers)`;

/** Keeps real timers for axe, which would never finish in a test that stops the clock. */
export async function prepareForAxe(page: Page): Promise<void> {
  await page.context().addInitScript('window.realTimers = [setTimeout.bind(window), clearTimeout.bind(window)]');
}

/** What axe finds wrong with the page as it is now, a line for each element. */
export async function axeFindings(page: Page): Promise<string[]> {
  // Loading axe costs more than running it, so a page gets it once. Legacy mode opens no second page.
  const loaded = await page.evaluate(`'axe' in window`);
  const { violations } = await new AxeBuilder({ page, axeSource: loaded ? ';' : ON_REAL_TIME })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(TAGS)
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary = '' }) => `${id}: ${html} ${failureSummary}`),
  );
}

import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** What axe finds wrong with the page as it is now, a line for each element. */
export async function axeFindings(page: Page): Promise<string[]> {
  // Loading axe costs more than running it, so a page gets it once. Legacy mode opens no second page.
  const loaded = await page.evaluate(`'axe' in window`);
  const { violations } = await new AxeBuilder({ page, axeSource: loaded ? ';' : undefined })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(TAGS)
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary = '' }) => `${id}: ${html} ${failureSummary}`),
  );
}

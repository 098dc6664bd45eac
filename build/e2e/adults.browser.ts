import { expect, test } from './fixtures';

// First of all the journeys, so that its minute passes while the others run.
test('the teacher’s side closes by itself after a minute', async ({ tablet, hands, page }) => {
  await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.openTeacher('246810');
  await hands.tap('Settings');
  await hands.sees('is in a file on this tablet');
  await hands.check('settings');
  await expect(page.getByText('Tap your animal')).toBeVisible({ timeout: 75_000 });
});

import type { Page } from '@playwright/test';
import { expect, PIN, test } from './fixtures';

// First of all the journeys, so that its minute and more pass while the others run.
test('the teacher’s side closes by itself after a minute, having warned in time', async ({ tablet, hands, page }) => {
  await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.openTeacher('246810');
  await hands.tap('Settings');
  await hands.sees('is in a file on this tablet');
  await hands.check('settings');
  await expect(page.getByRole('alert')).toContainText('will close soon', { timeout: 50_000 });
  await hands.check('closing');
  await expect(page.getByText('Tap your animal')).toBeVisible({ timeout: 40_000 });
});

/** Runs in the page: the name of what has the focus, and whether it can be seen and is ringed. */
function focused() {
  const element = document.activeElement as HTMLInputElement;
  if (element === document.body) return { name: '', plain: true };
  const { x, y, width, height } = element.getBoundingClientRect();
  const corners = [0.25, 0.75].map((share) => document.elementFromPoint(x + share * width, y + share * height));
  return {
    name: (element.ariaLabel ?? element.labels?.[0]?.innerText ?? element.innerText).trim().split('\n')[0],
    plain: corners.some((top) => element.contains(top)) && getComputedStyle(element).outlineStyle !== 'none',
  };
}

/** Tabs to each control in turn and presses Enter on it. Every stop on the way must be in plain sight. */
async function enter(page: Page, ...names: (string | RegExp)[]) {
  for (const name of names) {
    await expect(
      page
        .getByRole('button', { name, exact: true })
        .or(page.getByLabel(name, { exact: true }))
        .first(),
    ).toBeAttached();
    await expect
      .poll(
        async () => {
          await page.keyboard.press('Tab');
          const stop = await page.evaluate(focused);
          expect.soft(stop).toMatchObject({ plain: true });
          return typeof name === 'string' ? stop.name === name : name.test(stop.name);
        },
        { message: `Tab reaches ${String(name)}`, intervals: [0], timeout: 30_000 },
      )
      .toBe(true);
    await page.keyboard.press('Enter');
  }
}

test('with a keyboard alone and text at 200%, a teacher gets in, sets a rule and crops a photo', async ({
  tablet,
  hands,
  page,
}) => {
  tablet.run(['pin', 'set'], PIN);
  tablet.run(['import', tablet.write('Owls.txt', 'Ana\nBo')]);
  tablet.makePack('-faces', '0', '-awkward');
  await tablet.serve();
  await page.clock.install();
  await page.goto(tablet.address);
  const isAt = async (title: string) => {
    await expect(page.getByRole('heading', { name: title, level: 1 })).toBeFocused();
    await expect(page).toHaveTitle(`${title} · Pawpass`);
  };

  await enter(page, /^Grown-ups/);
  for (const key of ['Enter', 'Enter']) await page.keyboard.press(key);
  await isAt('Teacher’s PIN');
  await page.clock.fastForward(14_000);
  await hands.sees('will close soon');
  await page.clock.fastForward(19_000);
  await enter(page, 'Text size: 100%');
  await expect(page.getByText('will close soon')).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(hands.button('Text size: 200%')).toHaveCSS('font-size', '36px');
  await page.keyboard.type(PIN);
  await isAt('Owls');

  await enter(page, /^Ana/, 'Child’s name');
  await page.keyboard.type('Anna\n');
  await expect(page.getByRole('status')).toContainText('Saved.');
  await expect(page.getByLabel('Child’s name')).toBeFocused();
  await enter(page, 'Undo', 'Erase…');
  await expect(page.locator('section', { hasText: 'Erase for good' })).toBeFocused();
  await enter(page, 'Cancel', 'Back', 'Rules', 'Add a rule', 'No playing', '+1 h', '+1 h', 'Save');
  await isAt('Rules');
  await enter(page, /^Tue: /);
  await hands.sees('What happens on Tue');
  await page.screenshot({ path: test.info().outputPath('large.png') });

  await enter(page, 'Back', /^Ana/, 'Use a photo', 'This tablet', 'My class', 'faces', 'Far Away.jpg', 'Crop by hand');
  const frame = page.locator('.frame');
  const left = () => frame.evaluate((element: HTMLElement) => parseFloat(element.style.left));
  await expect(page.locator('.photo img')).toBeVisible();
  const before = await left();
  await enter(page, 'Right');
  expect(await left()).toBeGreaterThan(before);
  await enter(page, 'Use this');
  await hands.sees('1 child');
});

import { expect, test } from './fixtures';

const DEMO_PIN = '246810';

test('a child finds their face, opens a game, and leaves nothing behind', async ({ tablet, hands, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.sees(DEMO_PIN);
  await hands.check('demo-animals');
  await hands.tap('fox');
  const secret = await hands.remember('aside', 1);
  await hands.tileOf(secret[0]);
  await hands.check('illustrated-faces');
  await hands.prove(secret);
  await hands.sees("Hooray! It's you!");
  await hands.sees('What would you like to play?');
  await hands.check('shelf');
  await hands.press('Counting');
  await hands.sees("Let's count. Tap each one.");

  await hands.press('Back to the games');
  await hands.press('Bye');
  await hands.sees('Bye bye!');
  await hands.sees('Tap your animal');
  expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([0, 0, '']);
  await expect(page.locator('img[src^="blob:"]')).toHaveCount(0);
  await hands.tap('fox');
  await hands.sees('Find your secret friend.');
});

test('a request for a game can be cancelled by the child and refused with the PIN', async ({ tablet, hands, page }) => {
  await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.tap('panda');
  const secret = await hands.remember('aside', 2);
  await hands.tileOf(secret[0]);
  await hands.check('doodles');
  await hands.prove(secret.toReversed());
  await hands.press('Matching pairs');
  await hands.sees("We're asking a grown-up.");
  await hands.check('wait');
  await hands.press('Back');

  await hands.press('Matching pairs');
  await hands.holdCorner();
  await hands.check('pin');
  await hands.enterPin(DEMO_PIN);
  await hands.sees('Bilal asks to play Matching pairs.');
  await hands.check('teacher-request');
  await hands.tap('No');
  await hands.sees('Not just now.');
  await hands.check('refused');
  await hands.press('Back');
});

test('after a yes with the PIN, a game opens at the level for the child’s age', async ({ tablet, hands, page }) => {
  await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.tap('frog');
  const secret = await hands.remember('aside', 4);
  await hands.tileOf(secret[0]);
  await hands.check('objects');
  await hands.prove(secret);
  await hands.press('Matching pairs');
  await hands.openTeacher(DEMO_PIN);
  await hands.tap('Yes');
  await expect(page.locator('.game button')).toHaveCount(12);
});

test('swipes, slaps and repeats never pick, and a pick shows only as a paw', async ({ tablet, hands, page }) => {
  await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.tap('panda');
  await hands.tileOf((await hands.remember('aside', 2))[0]);
  const picked = (count: number) => expect(page.getByLabel(`${count} of 2 picked`)).toBeVisible();

  await hands.touch([[900, 800, 600, 400].map((x) => [x, 300])]);
  await expect(page.getByLabel('Page 2 of 4')).toBeVisible();
  await hands.touch([[[350, 300]], [[640, 300]], [[930, 550]]], 80);
  await page.waitForTimeout(700);
  await picked(0);

  const sheet = page.locator('.page:not([inert])');
  const before = await sheet.screenshot();
  await hands.tap('Picture 1');
  await picked(1);
  expect((await sheet.screenshot()).equals(before)).toBe(true);
  await hands.press('Picture 1');
  await picked(1);
  await hands.press('Take it back');
  await picked(0);
  await hands.press('Back');
  await hands.sees('Tap your animal');
});

test('three misses need a grown-up, whose unlock hands the tablet back', async ({ tablet, hands, page }) => {
  const [child] = tablet.setUp('-faces', '12');
  await tablet.serve();
  const secret = await tablet.secretOf(child);
  await page.goto(tablet.address);
  await hands.tap(child.animal);
  for (let miss = 0; miss < 3; miss++) {
    await hands.sees('Find your grown-up.');
    await hands.miss(secret);
    await hands.sees(miss < 2 ? 'Not quite.' : "Let's get a grown-up to help.");
  }
  await hands.check('help');
  await hands.openTeacher();
  await hands.tap('Unlock and hand back');
  await hands.prove(secret);
  await hands.sees('What would you like to play?');
});

test('a child who wanders off is asked, and then logged out', async ({ tablet, hands, page }) => {
  const [child] = tablet.setUp('-faces', '12');
  await tablet.serve();
  await tablet.asTeacher('PATCH /teacher/settings', { idleSeconds: 20 });
  const secret = await tablet.secretOf(child);
  await page.goto(tablet.address);
  await hands.tap(child.animal);
  await hands.prove(secret);
  await hands.sees('Are you still there?');
  await hands.check('still-there');
  await hands.tap('I am still here');
  await expect(page.getByText('Are you still there?')).toBeHidden();
  await expect(page.getByText('Tap your animal')).toBeVisible({ timeout: 40_000 });
});

test('with two classes a child picks theirs first, and 32 animals fit one screen', async ({ tablet, hands, page }) => {
  const pupils = Array.from({ length: 34 }, (_, i) => `Pupil ${i},${i < 32 ? 'Oaks' : 'Elms'},8`);
  tablet.run(['import', tablet.write('roster.csv', ['Name,Class,Age', ...pupils].join('\n'))]);
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.sees('Which class are you in?');
  await hands.check('classes');
  await hands.tap('Oaks');
  await expect(page.locator('.grid button')).toHaveCount(32);
  await expect(hands.button('Next page')).toHaveCount(0);
  await hands.check('animals');
  await hands.press('fox');
  await hands.sees('no secret to use yet');

  await hands.holdCorner();
  await hands.sees('pawpass pin set');
  await hands.check('no-pin');
});

test('when Pawpass stops answering, the child is sent for a grown-up', async ({ tablet, hands, page }) => {
  const server = await tablet.serve('--demo');
  await page.goto(tablet.address);
  await hands.tap('fox');
  await hands.sees('Find your secret friend.');
  await server.stop();
  await hands.sees('Pawpass is not answering.');
  await hands.check('trouble');
  await expect(page.locator('main img')).not.toHaveJSProperty('naturalWidth', 0);
});

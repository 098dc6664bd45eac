import { createServer } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { expect, test, type Hands } from './fixtures';
import type { Tablet } from './rig/tablet';

/** Opens a tablet with one class, and returns its first child and a way to log them in. */
async function classroom(tablet: Tablet, hands: Hands, ...commands: string[]) {
  const [child] = tablet.setUp('-faces', '14');
  for (const command of commands) tablet.run([...command.split(' '), '--class', 'Class 1']);
  const server = await tablet.serve();
  const secret = await tablet.secretOf(child);
  await hands.page.goto(tablet.address);
  async function logIn() {
    await hands.press(child.animal);
    await hands.prove(secret);
  }
  return { child, logIn, server };
}

test('a teacher makes a rule, asks what it does, and sets it aside with an exception', async ({
  tablet,
  hands,
  page,
}) => {
  const { child, logIn } = await classroom(tablet, hands);
  await hands.openTeacher();
  await hands.tap('Rules');
  await hands.sees('With no rules, a child who logs in can play');
  await hands.check('rules-empty');

  await hands.tap('Add a rule');
  await hands.tap('Allow and tell me');
  for (let hour = 0; hour < 6; hour++) await page.getByRole('group', { name: 'Until' }).getByText('+1 h').tap();
  await hands.check('rule-editor');
  await hands.tap('Save');
  await expect(page.getByRole('switch', { name: /Monday to Friday, 09:00 to 16:00/ })).toBeChecked();
  await hands.tap('Bedtime');
  await hands.tap('School day');
  const tuesday = hands.button(/^Tue: 00:00–07:00 No playing, 07:00–08:00 Ask me/);
  await tuesday.tap({ position: { x: ((await tuesday.boundingBox()).width * 15.2) / 24, y: 10 } });
  await hands.sees('What happens on Tue at 15:00?');
  await hands.sees(/Allow and tell me\. The narrowest rule decides/);
  await hands.check('rules');

  await hands.tap('Copy to…');
  await hands.check('rules-copy');
  await hands.tap(child.name);
  await hands.sees(`${child.name}: no playing, every day, 19:00 to 07:00 the next day`);

  await hands.tap('Add a rule');
  for (const choice of ['No playing', 'Sat', 'Sun']) await hands.tap(choice);
  await page.getByRole('switch', { name: 'All day' }).tap();
  await hands.tap('Save');
  await hands.tap('Back');
  await hands.tap('Done');
  await logIn();
  await hands.sees("It's not time for playing just now.");
  await hands.check('not-now');
  await hands.press('Back');

  await hands.openTeacher();
  await hands.tap('Rules');
  await hands.tap('Allow until…');
  await hands.tap('15 min');
  await hands.sees(/Class 1: allow until/);
  await hands.tap('Back');
  await hands.tap('Done');
  await logIn();
  await hands.sees('What would you like to play?');

  await hands.openTeacher();
  await expect(hands.button('Log out')).toBeVisible();
  await hands.check('class-playing');
  await hands.tap('Rules');
  await hands.tap('Pause the class');
  await hands.tap('5 min');
  await hands.tap('Back');
  await hands.tap('Done');
  await hands.sees('Time to stop and listen to your teacher.');
  await hands.check('paused');
});

test('a request carries picture messages both ways, and asking again waits', async ({ tablet, hands }) => {
  const { child, logIn } = await classroom(tablet, hands, 'ask on');
  await logIn();
  await hands.sees("We're asking a grown-up.");
  await hands.check('wait-messages');
  await hands.press('I have finished my work.');
  await expect(hands.button('Please may I play?')).toBeHidden();
  await hands.openTeacher();
  await hands.sees(`${child.name} asks to log in.`);
  await hands.sees('I have finished my work.');
  await hands.tap('Tidy up first, please.');
  await hands.check('request');
  await hands.tap('No');
  await hands.sees('Not just now.');
  await hands.sees('Tidy up first, please.');
  await hands.check('reply-no');
  await hands.press('Back');

  await logIn();
  await hands.sees("Let's wait a little before we ask again.");
  await hands.check('too-soon');
  await hands.openTeacher();
  await hands.tap('Let them ask now');
  await hands.tap('Have fun!');
  // The yes shows only for a moment, so the news that follows it is held back.
  let release: () => void;
  const looked = new Promise<void>((resolve) => (release = resolve));
  await hands.page.route(/\/logins\//, async (route) => {
    const response = await route.fetch();
    if ((await response.json()).step === 'play') await looked;
    await route.fulfill({ response });
  });
  await hands.tap('Yes for an hour');
  await hands.sees('Your grown-up said yes!');
  await hands.sees('Have fun!');
  await hands.check('said-yes');
  release();
  await hands.sees('What would you like to play?');
  await hands.page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('a child is warned as time runs out, told goodbye, and gets no more after a restart', async ({
  tablet,
  hands,
  page,
}) => {
  const { logIn, server } = await classroom(
    tablet,
    hands,
    'limits set --daily 6s',
    'rules add --game pairs --verdict deny',
  );
  const spoken = page.waitForRequest('**/time-soon.opus', { timeout: 0 });
  await logIn();
  await hands.sees('What would you like to play?');
  await expect(page.getByLabel('1 minute left today')).toBeVisible();
  await hands.press('Matching pairs');
  await hands.sees('That game is having a rest.');
  await hands.press('Back');
  await hands.check('shelf-limit');
  await hands.press('Counting');
  await expect(page.getByLabel("It's nearly time to stop.")).toBeVisible();
  if (process.env.PAWPASS_SHOTS) await hands.check('time-soon');
  await spoken;
  await hands.sees("It's time to stop. Thank you for playing!");
  await hands.check('time-up');

  await server.stop('SIGKILL');
  await tablet.serve();
  await page.goto(tablet.address);
  await logIn();
  await hands.sees("That's all the playing for today.");
  await hands.check('used-up');
  await hands.openTeacher();
  await hands.tap('Rules');
  await hands.sees(/\d+ s of 6 s/);
  await hands.check('rules-used');
  await hands.button('Change').first().tap();
  await hands.check('limit-editor');
});

test('a teacher vouches for a child with no secret, and for one who rings when locked out', async ({
  tablet,
  hands,
}) => {
  const { child } = await classroom(tablet, hands);
  const other = tablet.children()[1];
  for (let miss = 0; miss < 3; miss++) await tablet.answer(other, false);
  await hands.openTeacher();
  await hands.tap(new RegExp(`^${child.name} `));
  await hands.tap('Change method');
  await hands.tap(/^A teacher vouches/);
  await hands.tap('Back');
  await hands.tap('Done');
  for (const each of [child, other]) {
    await hands.press(each.animal);
    if (each === other) await hands.press('Call a grown-up');
    await hands.sees('Give them a wave!');
    if (each === other) await hands.check('vouch');
    await hands.openTeacher();
    await hands.sees('Identity is unproven.');
    await expect(hands.button('Yes for today')).toBeHidden();
    await hands.tap('Yes');
    await hands.press('Bye');
  }
});

test("a teacher adds a phone, gets its QR code, and sees a test's error", async ({ tablet, hands, page }) => {
  const refusing = createServer((_, response) => response.writeHead(403).end()).listen(0, '127.0.0.1');
  await once(refusing, 'listening');
  refusing.unref();
  await classroom(tablet, hands);
  await hands.openTeacher();
  await hands.tap('Rules');
  await hands.tap('Who gets asked');
  await hands.tap('Add a phone');
  await hands.check('endpoint-editor');
  await page.getByLabel('ntfy server').fill(`http://127.0.0.1:${(refusing.address() as AddressInfo).port}`);
  await hands.tap('Save');
  await expect(page.getByAltText(/QR code/)).toBeVisible();
  await hands.sees(/127\.0\.0\.1:\d+\/pawpass-[a-z2-7]{26}/);
  await hands.tap('Send a test');
  await expect(page.locator('.panel .notice')).toContainText(
    "answered 403. Check the server's address and the access token.",
  );
  await hands.check('endpoints');
  await hands.tap('Add a webhook');
  await hands.check('webhook-editor');
});

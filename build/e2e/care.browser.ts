import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, PIN, test, type Hands } from './fixtures';
import { Tablet } from './rig/tablet';

async function saveAtHome(hands: Hands, name: string) {
  await hands.tap('This tablet');
  await hands.tap('Save here');
  await hands.sees(`Saved as “${name}”.`);
}

test('a pack in the inbox waits for a yes, and is gone afterwards', async ({ tablet, hands, page }) => {
  tablet.run(['pin', 'set'], PIN);
  await tablet.serve();
  const dropped = join(tablet.data, 'inbox', 'Robins');
  cpSync(tablet.makePack('-faces', '12'), dropped, { recursive: true });
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.sees('“Robins” is waiting in the inbox.');
  await hands.check('inbox');
  expect(tablet.children()).toEqual([]);
  await hands.tap('Look at it');
  await page.getByRole('switch', { name: /Each family has agreed/ }).tap();
  await hands.tap('Import');
  await hands.sees('Ready: 12');
  expect(existsSync(dropped)).toBe(false);
  await hands.tap(/^Child Aa/);
  await hands.sees('consent recorded on');
});

test('a typed list becomes a class, which is copied to another tablet', async ({ tablet, hands, page }) => {
  tablet.setUp('-faces', '12');
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.tap('Add children');
  await hands.type('Or type or paste a list', 'Ana\nBo');
  await hands.tap('Preview the list');
  await hands.sees('2 children, 0 ready');
  await hands.tap('Import');
  await hands.sees('Ready: 12 · Not ready: 2');
  await hands.tap('Print or save');
  await hands.check('documents');
  await hands.tap(/^Copy this class/);
  await hands.check('passphrase');
  await hands.type('Passphrase', 'red fox hat\n');
  await saveAtHome(hands, 'Class 1 class.pawpass');

  const other = new Tablet();
  try {
    cpSync(join(tablet.home, 'Class 1 class.pawpass'), join(other.home, 'copy.pawpass'));
    other.run(['pin', 'set'], PIN);
    await other.serve();
    await page.goto(other.address);
    await hands.openTeacher();
    for (const name of ['Choose files', 'This tablet', 'copy.pawpass']) await hands.tap(name);
    await hands.type('Passphrase', 'red fox hat\n');
    await hands.sees('Ready: 12 · Not ready: 2');
    expect(other.children()).toEqual(tablet.children());
  } finally {
    await other.close();
  }
});

test('a photo straight from a camera is given to one child, whose odds are told honestly', async ({
  tablet,
  hands,
  page,
}) => {
  tablet.setUp('-faces', '12');
  tablet.run(['import', tablet.write('Class 1.txt', 'Ana')]);
  cpSync(join(tablet.makePack('-faces', '0', '-awkward'), 'faces', 'IMG_0042.jpg'), join(tablet.home, 'IMG_0042.jpg'));
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.openTeacher();
  for (const name of [/^Ana/, 'Use a photo', 'This tablet', 'IMG_0042.jpg']) await hands.tap(name);
  await hands.sees('1 child, 1 ready');
  await hands.sees('will stand out');
  await hands.check('one-photo');
  for (const name of ['Import', /^Ana/]) await hands.tap(name);
  await hands.sees('could work the secret out');
  await hands.check('child-exposed');
  await hands.tap('They know another picture on the wall');
  await expect(page.locator('main img')).toHaveCount(13);
  await hands.check('wall');
});

test('a teacher sees misses, unlocks everyone in one tap, and saves the history', async ({ tablet, hands, page }) => {
  const children = tablet.setUp('-faces', '12');
  await tablet.serve();
  for (const child of children.slice(0, 2)) {
    for (let miss = 0; miss < 3; miss++) await tablet.answer(child, false);
  }
  for (let login = 0; login < 20; login++) await tablet.answer(children[2], true);
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.sees('Stuck: 2');
  await hands.check('class-stuck');
  await hands.tap('Unlock everyone');
  await hands.sees('Ready: 12');
  await hands.tap(/^Child Ac/);
  await hands.sees('20 logins in a row with no miss.');
  await hands.check('child');
  await hands.tap('Back');
  await hands.tap('History');
  await expect(page.getByLabel(/logins, \d+ misses/).first()).toBeVisible();
  await hands.check('history');
  await hands.tap('Misses');
  await expect(page.getByRole('row')).toHaveCount(6);
  await hands.tap('Save as a spreadsheet');
  await saveAtHome(hands, 'Class 1 history.csv');
  expect(readFileSync(join(tablet.home, 'Class 1 history.csv'), 'utf8').match(/,Child A[ab],miss,/g)).toHaveLength(6);
});

test('children are moved, removed and erased, and a new year starts', async ({ tablet, hands, page }) => {
  const roster = 'Name,Class,Age\nAna,Elms,5\n<b>Bo</b>,Elms,5\nCy,Elms,5\nDi,Oaks,9';
  tablet.run(['import', tablet.write('roster.csv', roster)]);
  tablet.run(['pin', 'set'], PIN);
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.openTeacher();
  for (const name of [/^Cy/, 'Oaks']) await hands.tap(name);
  await expect(hands.button('Oaks')).toHaveAttribute('aria-pressed', 'true');
  for (const name of ['Elms', 'Back', /^<b>Bo<\/b>/, 'Remove']) await hands.tap(name);
  await hands.sees('Not ready: 1');
  await hands.tap('Undo');
  await hands.sees('Not ready: 2');
  for (const name of [/^<b>Bo/, 'Erase…', 'Erase for good']) await hands.tap(name);
  await hands.sees('Erased.');

  await hands.tap('This class');
  await hands.sees('Class name');
  await hands.check('class-settings');
  await hands.tap('Back');
  await hands.tap('Settings');
  await hands.type('Whom families can contact', 'the office\n');
  await hands.tap('Start a new school year');
  await page.getByRole('switch').nth(1).tap();
  await hands.type('Their class is now called', ' 2');
  await hands.tap('6 to 7');
  await hands.check('new-year');
  await hands.tap('Start the year');
  await hands.sees('The new year has started.');
  expect(tablet.children()).toMatchObject([{ name: 'Ana', classes: ['Elms 2'], scheme: 'doodles' }]);

  await hands.tap('Done');
  await hands.holdCorner();
  await hands.tap('Privacy');
  await hands.sees('Contact: the office');
  await hands.check('privacy');
});

test('the button at set-up downloads the strangers, and the sample class logs in among them', async ({
  tablet,
  hands,
  page,
}) => {
  const samples = process.env.PAWPASS_SAMPLES;
  test.skip(!samples, 'PAWPASS_SAMPLES is not set');
  const mirror = createServer((request, response) =>
    response.end(readFileSync(join(samples, 'strangers', request.url))),
  );
  await new Promise((listening) => mirror.unref().listen(0, '127.0.0.1', listening));
  tablet.run(['pin', 'set'], PIN);
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.tap('Use a mirror');
  await hands.type('Address of your school’s copy', `http://127.0.0.1:${mirror.address().port}`);
  await hands.tap('Download filler faces');
  await expect(page.getByText('Imported.')).toBeVisible({ timeout: 90_000 });
  await hands.tap('Later');

  tablet.run(['import', join(samples, 'class-pack')]);
  const child = tablet.children().find(({ name }) => name === 'Mia Jones');
  const secret = await tablet.secretOf(child);
  await hands.tap('Acorns');
  await hands.press(child.animal);
  await hands.tileOf(secret[0]);
  await expect(page.locator('.tiles button')).toHaveCount(24);
  await hands.check('photos');
  await hands.prove(secret);
  await hands.sees('What would you like to play?');
});

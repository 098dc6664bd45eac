import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';

interface Game {
  id: string;
  name: string;
}

test('the shelf fits any number of games, and in a browser says why a program will not start', async ({
  tablet,
  hands,
  page,
}) => {
  const [child] = tablet.setUp('-faces', '12');
  const builtIn = tablet.run(['games']) as Game[];
  tablet.run(['games', 'add', '--program', 'tuxpaint']);
  await tablet.serve();
  const secret = await tablet.secretOf(child);
  await page.goto(tablet.address);
  await hands.tap(child.animal);
  await hands.prove(secret);
  await hands.sees('What would you like to play?');
  await hands.check('shelf-usual');

  const shelfOf = async (count: number, onPage = count) => {
    for (let have = (tablet.run(['games', '--class', 'Class 1']) as Game[]).length; have < count; have++) {
      const name = have % 4 ? `Sums ${have}` : `A game with a long name ${have}`;
      tablet.run(['games', 'add', '--name', name, '--url', 'http://127.0.0.1/']);
    }
    await expect(hands.page.locator('.game:not([inert] *)')).toHaveCount(onPage);
    await hands.check(`shelf-of-${count}`);
  };
  for (const { id } of builtIn) tablet.run(['games', 'hide', id, '--class', 'Class 1']);
  await shelfOf(1);
  await hands.press('Tux Paint');
  await hands.sees("That game isn't working.");
  await hands.sees("Tux Paint can be played only in the tablet's own window.");
  await hands.check('game-trouble');
  for (const { id } of builtIn) tablet.run(['games', 'show', id, '--class', 'Class 1']);
  await shelfOf(20);
  await shelfOf(26, 13);
  await hands.press('Next page');
  await expect(hands.button('Tux Paint')).toBeVisible();
});

test('a teacher picks a class’s games, adds each kind, saves a login and undoes a removal', async ({
  tablet,
  hands,
  page,
}) => {
  const [child] = tablet.setUp('-faces', '12');
  tablet.run(['import', tablet.write('Owls.csv', 'Name\nBo')]);
  mkdirSync(join(tablet.home, 'Shapes'));
  tablet.write('Shapes/index.html', '<h1>Shapes</h1>');
  const shelf = (name = 'Class 1') => (tablet.run(['games', '--class', name]) as Game[]).map(({ id }) => id);
  const before = shelf();
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.tap('Games');
  await expect(page.getByRole('rowheader', { name: child.name })).toBeVisible();
  await page.getByRole('switch', { name: 'Counting' }).tap();
  await expect.poll(shelf).not.toContain('counting');

  await hands.tap('Add a game');
  await expect(hands.button(/^Tux Paint/).locator('img')).toBeVisible();
  await hands.check('add-game');
  await hands.tap(/^Tux Paint/);
  await hands.tap('Add a game');
  await hands.tap('Choose it');
  for (const name of ['This tablet', 'Shapes', 'Add this folder', 'Add a game']) await hands.tap(name);
  await hands.type('Name', 'Sums');
  await hands.type('Web address', 'ftp:x\n');
  await hands.sees('"ftp:x" is not a web address.');
  await page.getByLabel('Web address').fill('127.0.0.1/sums');
  await hands.tap('Add web game');
  await hands.sees('start only in Pawpass’s own window');
  await hands.check('games');
  expect(shelf().slice(-3)).toEqual(['shapes', 'sums', 'tux-paint']);
  expect(shelf('Owls')).toEqual(before);

  await hands.tap('Change Sums');
  for (const name of ['Own picture', 'This tablet', 'My class', 'faces']) await hands.tap(name);
  await hands.tap(readdirSync(join(tablet.home, 'My class/faces'))[0]);
  await expect(page.locator('header img[src^="blob:"]')).toBeVisible();
  await hands.check('web-game-settings');
  await hands.tap('Saved logins');
  await hands.tap(new RegExp(`^${child.name} `));
  await hands.type('User name', 'ana');
  await hands.check('saved-login');
  await hands.type('Password', 'cat7\n');
  await expect(hands.button(`${child.name} ana`)).toBeVisible();
  await hands.check('saved-logins');

  await hands.tap('Back');
  await hands.tap('Remove game');
  await expect.poll(shelf).not.toContain('sums');
  await hands.tap('Undo');
  await hands.tap('Change Sums');
  await hands.tap('Saved logins');
  await expect(hands.button(`${child.name} ana`)).toBeVisible();
});

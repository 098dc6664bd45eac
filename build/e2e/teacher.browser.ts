import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, PIN, test, type Hands } from './fixtures';

async function firstStart(hands: Hands) {
  await hands.tap('Set up this tablet');
  await hands.enterPin();
  await hands.sees('Enter it once more');
  await hands.check('new-pin');
  await hands.enterPin();
  await hands.sees('Write down your recovery code');
  await hands.check('recovery-code');
  await hands.tap('I have written it down');
}

async function practise(hands: Hands, secret: string[]) {
  await hands.prove(secret);
  await hands.sees('One more time.');
  await hands.prove(secret);
  await hands.sees('You did it!');
}

test('from first start, a teacher makes a class and enrols a child who draws, by touch alone', async ({
  tablet,
  hands,
  page,
}) => {
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.sees('Welcome to Pawpass');
  await hands.check('welcome');
  await firstStart(hands);
  await hands.type('Class name', 'Robins');
  await hands.check('new-class');
  await hands.tap('Make the class');
  await hands.type('Child’s name', "Zoë O'Neil");
  await hands.tap('6 to 7');
  await hands.tap('Add this child');
  await hands.sees("Added Zoë O'Neil.");
  await hands.check('add-child');
  await hands.tap('Back');

  await hands.tap('Enrol');
  await hands.sees('Choose an animal');
  await hands.check('enrol-animal');
  await hands.press('koala');
  await hands.sees('Draw a secret picture');
  await expect(page.getByText('Zoë')).toHaveCount(0);
  await hands.touch([[[640, 400]]], 50);
  await hands.press('Finished');
  await hands.sees('Can you draw a bit more?');
  await hands.touch([
    [
      [450, 650],
      [450, 400],
      [640, 220],
      [830, 400],
      [830, 650],
      [450, 650],
    ],
  ]);
  await hands.check('enrol-draw');
  await hands.press('Finished');
  await hands.sees('Now draw a different');
  await hands.touch([
    Array.from({ length: 40 }, (_, i) => [640 + i * 6 * Math.cos(i / 3), 450 + i * 6 * Math.sin(i / 3)]),
  ]);
  await hands.press('Finished');
  const secret = await hands.remember('.secret', 2);
  await hands.check('enrol-show');
  await hands.press('Continue');
  await hands.sees('Watch how it works.');
  await hands.check('enrol-watch');
  await hands.press('Continue');
  await practise(hands, secret);
  await hands.check('enrol-done');
  await hands.press('Back to the children');

  await hands.press('koala');
  await hands.prove(secret);
  await hands.sees('What would you like to play?');
  expect(tablet.children()).toMatchObject([{ name: "Zoë O'Neil", animal: 'koala', scheme: 'doodles', ready: true }]);
});

test('from first start, a teacher imports a pack, mends its problems, and a child logs in', async ({
  tablet,
  hands,
  page,
}) => {
  tablet.makePack('-faces', '12', '-doodles', '1', '-awkward');
  await tablet.serve();
  await page.goto(tablet.address);
  await firstStart(hands);
  await hands.tap('Choose files');
  await hands.tap('This tablet');
  await hands.tap('My class');
  await hands.sees('roster.csv');
  await hands.check('files');
  await hands.tap('Import this folder');
  await hands.sees('15 children, 13 ready');
  await hands.sees('no face found');
  await hands.check('preview');
  expect(tablet.children()).toEqual([]);

  await hands.tap('Choose the child');
  await hands.tap(/^No Match/);
  await hands.sees('15 children, 14 ready');
  await hands.tap('Crop by hand');
  await hands.touch([
    [
      [600, 300],
      [700, 400],
    ],
  ]);
  await hands.tap('Smaller');
  await hands.check('crop');
  await hands.tap('Use this');
  await hands.sees('15 children, 15 ready');
  const secret = await hands.remember('li:has-text("No Match")', 1);
  await hands.tap('Import');
  await hands.sees('Ready: 15');
  await hands.check('class');
  await hands.tap('Done');

  await hands.press(tablet.children().find(({ name }) => name === 'No Match').animal);
  await hands.prove(secret);
  await hands.sees('What would you like to play?');
});

test('a secret is shown again or reset in two taps, and a reset can be undone', async ({ tablet, hands, page }) => {
  const [child] = tablet.setUp('-faces', '13');
  await tablet.serve();
  const photo = await tablet.secretOf(child);
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.tap(/^Child Aa/);
  await hands.sees('1 time in 13');
  await hands.tap('Use an illustrated face');
  const face = await hands.remember('.secret', 1);
  await hands.press('Continue');
  await hands.miss(face);
  await hands.sees('This is your secret.');
  await hands.press('Continue');
  await practise(hands, face);
  await hands.holdCorner();
  await hands.tap('Undo');
  await hands.sees('Undone.');

  await hands.tap(/^Child Aa/);
  await hands.tap('Show the secret');
  await hands.press('Continue');
  await hands.prove(photo);
  await hands.sees('One more time.');
});

test('wrong PINs are slowed down, and the recovery code sets a new one', async ({ tablet, hands, page }) => {
  const { recoveryCode } = tablet.run(['pin', 'set'], PIN);
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.sees('there are no children on this tablet yet');
  await hands.press(/^Grown-ups/);
  await expect(page.getByText('Teacher’s PIN')).toHaveCount(0);
  await hands.holdCorner();
  for (let miss = 0; miss < 3; miss++) {
    await expect(page.getByLabel('0 of 6 digits')).toBeVisible();
    await hands.enterPin('999990');
  }
  await hands.sees('Too many wrong PINs.');
  await hands.tap('Forgot the PIN?');
  await hands.check('forgot-pin');
  await hands.type('Recovery code', `${recoveryCode.toLowerCase()}\n`);
  await expect(page.getByLabel('On-screen keyboard')).toBeHidden();
  await hands.enterPin('135790');
  await hands.enterPin('135790');
  await hands.sees('Add your class');
});

test('a lost key is mended on the screen with the recovery code', async ({ tablet, hands, page }) => {
  const { recoveryCode } = tablet.run(['pin', 'set'], PIN);
  tablet.run(['import', tablet.write('Owls.txt', 'Ana\nBo')]);
  rmSync(join(tablet.data, 'pawpass.key'));
  await tablet.serve();
  await page.goto(tablet.address);
  await hands.sees('Nothing is lost');
  await hands.holdCorner();
  await hands.type('Recovery code', recoveryCode.toLowerCase());
  await hands.check('closed');
  await hands.tap('Enter');
  await hands.sees('Tap your animal');
});

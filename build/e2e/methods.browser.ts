import type { Page } from '@playwright/test';
import { expect, type Hands, test } from './fixtures';
import type { Child, Tablet } from './rig/tablet';

const SHELF = 'What would you like to play?';

interface Scene {
  tablet: Tablet;
  hands: Hands;
  page: Page;
}

/** Opens the page of a child, after changing their record. */
async function open({ tablet, hands, page }: Scene, edit: object = {}, ...pack: string[]): Promise<Child> {
  const [child] = tablet.setUp('-faces', '12', ...pack);
  await tablet.serve();
  await tablet.asTeacher(`PATCH /teacher/children/${child.id}`, edit);
  await page.goto(tablet.address);
  await hands.openTeacher();
  await hands.tap(/^Child Aa/);
  return child;
}

async function begin(hands: Hands, child: Child) {
  await hands.tap('Enrol');
  await hands.press(child.animal);
}

/** Answers with hints and twice without, then hands the tablet back. */
async function train(hands: Hands, answer: () => Promise<void>, hinted = true) {
  await hands.press('Continue');
  for (const praise of [...(hinted ? ['all by yourself'] : []), 'One more time.', 'You did it!']) {
    await expect(hands.page.locator('.controls > [role=img]')).toBeVisible();
    expect((await hands.page.locator('.star').count()) > 0).toBe(praise === 'all by yourself');
    await answer();
    await hands.sees(praise);
  }
  await hands.page.locator('.button.primary').tap();
}

/** Finds pictures on the board by looking, and gives their places. */
async function placesOf(hands: Hands, secret: string[], cells: number): Promise<number[]> {
  const board = await hands.remember('.line :is(.picture, .key)', cells);
  return secret.map((picture) => board.indexOf(picture));
}

async function tapPlaces(hands: Hands, places: number[]) {
  for (const [i, place] of places.entries()) {
    if (i === 0 || places[i - 1] === place) await hands.pause();
    await hands.page.locator('.line button').nth(place).tap();
  }
}

test('a teacher picks object tiles, and a child learns them and gets in with four of five', async ({
  tablet,
  hands,
  page,
}) => {
  const child = await open({ tablet, hands, page });
  await hands.tap('Change method');
  await expect(hands.button(/^Object tiles/)).toContainText('1 guess in 1,712,304');
  await hands.check('method-picker');
  await hands.tap('Cannot see');
  await expect(hands.button(/^Sounds/)).toBeVisible();
  await expect(hands.button(/^Object tiles/)).toBeHidden();
  await hands.tap('Cannot see');
  await hands.tap(/^Object tiles/);
  await page.getByRole('switch', { name: '4 of 5 is enough' }).tap();
  await hands.sees('1 time in 7,927');
  await page.getByRole('group', { name: 'Rows' }).getByText('8').tap();
  await hands.sees('1 time in 25,758');
  await hands.check('method-grid');

  await begin(hands, child);
  await expect(page.locator('.secret .cover')).toHaveCount(5);
  await expect(page.locator('.secret .cover')).toHaveCount(4, { timeout: 20_000 });
  await hands.check('story');
  const secret = await hands.remember('.face', 5);
  await train(hands, async () => tapPlaces(hands, await placesOf(hands, secret, 64)));

  await hands.press(child.animal);
  const places = await placesOf(hands, secret, 64);
  const [wrong, slip] = [...Array(64).keys()].filter((place) => !places.includes(place));
  await hands.check('tiles-objects');
  const untouched = await page.locator('.board').innerHTML();
  await tapPlaces(hands, [places[0], places[0], slip]);
  await expect(page.getByLabel('2 of 5 picked')).toHaveText('3');
  expect(await page.locator('.board').innerHTML()).toBe(untouched);
  await hands.press('Take it back');
  await tapPlaces(hands, [wrong, ...places.slice(2)]);
  await hands.sees(SHELF);
});

test('a child learns word tiles, and after many misses is offered a refresher', async ({ tablet, hands, page }) => {
  const child = await open(
    { tablet, hands, page },
    { scheme: 'tiles-words', tiles: { rows: 6, columns: 8, count: 3 } },
  );
  await begin(hands, child);
  await expect(page.locator('.secret b')).toHaveCount(3);
  const secret = await page.locator('.secret b').allTextContents();
  const read = async () => {
    await expect(page.locator('.word')).toHaveCount(48);
    const words = await page.locator('.word').allTextContents();
    await tapPlaces(
      hands,
      secret.map((word) => words.indexOf(word)),
    );
  };
  await train(hands, read);
  await hands.press(child.animal);
  await hands.sees('Tap your secret words.');
  await hands.check('tiles-words');
  await read();
  await hands.sees(SHELF);
  await hands.press('Bye');

  const login = await (await tablet.fetch('/api/v1/logins', 'POST', { child: child.id })).json();
  for (let { challenge } = login; challenge;) {
    const picks = challenge.pages[0].filter(({ subject }) => !secret.includes(subject.split('/')[1])).slice(0, 3);
    const answered = await tablet.fetch(`/api/v1/logins/${login.id}/answer`, 'POST', {
      picks: picks.map(({ id }) => id),
    });
    ({ challenge } = await answered.json());
  }
  await tablet.fetch(`/api/v1/logins/${login.id}`, 'DELETE');
  await page.reload();
  await hands.openTeacher();
  await hands.tap('Unlock');
  await expect(hands.button('Refresher')).toBeVisible();
  await hands.check('refresher-class');
  await hands.tap(/^Child Aa/);
  await hands.sees('Child Aa has missed often lately.');
  await hands.check('refresher');
  await hands.tap('Start a refresher');
  await expect(page.locator('.secret b')).toHaveText(secret);
});

test('a child chooses a scene, and its places never move', async ({ tablet, hands, page }) => {
  const child = await open(
    { tablet, hands, page },
    { scheme: 'tiles-scene', tiles: { rows: 6, columns: 8, count: 3 } },
  );
  await begin(hands, child);
  await expect(page.locator('.scenes button')).toHaveCount(8);
  await hands.check('choose-scene');
  await hands.press('seaside');
  await hands.sees('a silly story');
  await hands.check('story-scene');
  let places: number[] | undefined;
  await train(hands, async () => {
    places ??= await page
      .locator('.line button')
      .evaluateAll((cells) => cells.flatMap((cell, place) => (cell.querySelector('.star') ? [place] : [])));
    if (await page.locator('.star').count()) await hands.check('hint-scene');
    await tapPlaces(hands, places);
  });
  await hands.press(child.animal);
  await hands.sees('Tap your secret places');
  await hands.check('tiles-scene');
  await tapPlaces(hands, places.toReversed());
  await hands.sees(SHELF);
});

test('four objects, and places on the class’s own scene, are trained too', async ({ tablet, hands, page }) => {
  const child = await open({ tablet, hands, page }, { scheme: 'objects' }, '-scene');
  const followStars = async (count: number) => {
    for (let tap = 0; tap < count; tap++) {
      await hands.pause();
      await page.locator('button:has(.star):not([inert] *)').first().tap();
    }
    await hands.sees('all by yourself');
  };
  await begin(hands, child);
  await expect(page.locator('.secret button')).toHaveCount(4);
  await hands.press('Continue');
  await expect(page.locator('.demonstration')).toBeVisible();
  await hands.press('Continue');
  await hands.check('hint-objects');
  await page.locator('.tiles button:not(:has(.star))').first().tap();
  await expect(page.getByLabel('0 of 4 picked')).toBeVisible();
  await followStars(4);
  await hands.holdCorner();

  await hands.tap(/^Child Aa/);
  await hands.tap('Change method');
  await hands.tap(/^Places in a scene/);
  await begin(hands, child);
  await expect(page.locator('.scenes button')).toHaveCount(9);
  await hands.press('Picture 1');
  await hands.press('Continue');
  await expect(page.locator('.board .backdrop img')).toHaveJSProperty('naturalWidth', 800);
  await hands.check('hint-own-scene');
  await followStars(5);
});

test('a child learns a picture PIN, and can type its digits too', async ({ tablet, hands, page }) => {
  const child = await open({ tablet, hands, page }, { scheme: 'picture-pin' });
  await begin(hands, child);
  const secret = await hands.remember('.face', 4);
  const digits = await page.locator('.secret b').allTextContents();
  await train(hands, async () => tapPlaces(hands, await placesOf(hands, secret, 10)));
  await hands.press(child.animal);
  await hands.sees('in order');
  await hands.check('picture-pin');
  await page.keyboard.type(digits.join(''));
  await hands.sees(SHELF);
});

/** Runs in the page. It notes what reaches the speaker; only a secret sound lasts exactly two seconds. */
function listen() {
  const start = AudioBufferSourceNode.prototype.start;
  const heard: number[] = (window['heard'] = []);
  // Tabbing to a button plays those on the way.
  addEventListener('focus', () => (heard.length = 0), true);
  AudioBufferSourceNode.prototype.start = function () {
    const samples = this.buffer.getChannelData(0);
    if (Math.abs(this.buffer.duration - 2) < 1e-4) heard.push(samples.reduce((sum, x) => sum + Math.abs(x), 0));
    start.call(this);
  };
}

test('a child learns sounds, and logs in by ear with the keyboard alone', async ({ tablet, hands, page }) => {
  await page.addInitScript(listen);
  const hear = async (act: () => Promise<void>): Promise<number> => {
    await page.evaluate('heard.length = 0');
    await act();
    await expect.poll(() => page.evaluate('heard.length'), { intervals: [30] }).not.toBe(0);
    return page.evaluate('heard.at(-1)');
  };
  const tabTo = async (focused: string) => {
    while (!(await page.locator(`${focused}:focus`).count())) await page.keyboard.press('Tab');
  };
  const child = await open({ tablet, hands, page }, { scheme: 'sounds' });
  await begin(hands, child);
  await hands.sees('These sounds are your secret.');
  await hands.check('story-sounds');
  const secret: number[] = [];
  for (const number of [1, 2, 3, 4]) secret.push(await hear(() => hands.press(`Hear number ${number}`)));

  const byTouch = async () => {
    for (const sound of secret) {
      let number = 1;
      await hands.pause();
      while ((await hear(() => hands.tap(`Sound ${number}`))) !== sound) number++;
      await hands.press(`Sound ${number}`);
    }
  };
  const byKeys = async () => {
    for (const sound of secret) {
      let heard = await hear(() => tabTo('[aria-label="Sound 1"]'));
      while (heard !== sound) heard = await hear(() => page.keyboard.press('Tab'));
      await page.keyboard.press('Enter');
    }
  };
  const rounds = [byTouch, byKeys, byKeys];
  await train(hands, () => rounds.shift()());

  await hands.sees('Tap your animal.');
  await tabTo(`button:has(:text-is("${child.animal}"))`);
  await page.keyboard.press('Enter');
  await hands.sees('Tap a button to listen.');
  await hands.check('sounds');
  await byKeys();
  await hands.sees(SHELF);
});

test('a trivial pattern is refused, and a good one is the same dragged, tapped or keyed', async ({
  tablet,
  hands,
  page,
}) => {
  const corners = [9, 13, 37, 34];
  const dot = (place: number) => page.locator('.line button').nth(place);
  const drag = async (places: number[]) => {
    const boxes = await Promise.all(places.map((place) => dot(place).boundingBox()));
    await hands.touch([boxes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2])]);
  };
  const child = await open({ tablet, hands, page }, { scheme: 'pattern' });
  await begin(hands, child);
  await hands.sees('Make up a secret shape.');
  await drag([8, 15]);
  await hands.press('Finished');
  await hands.sees('Turn at least twice.');
  await hands.sees('Make up a secret shape.');
  await drag(corners);
  await hands.check('pattern-compose');
  await hands.press('Finished');
  await expect(page.locator('.board circle')).toHaveCount(11);

  const byKeys = async () => {
    for (const place of corners) await dot(place).press('Enter');
  };
  const rounds = [() => tapPlaces(hands, corners), byKeys];
  const answer = async () => {
    await rounds.shift()();
    await hands.press('Finished');
  };
  await train(hands, answer, false);

  await hands.press(child.animal);
  await hands.sees('Join your secret dots.');
  const untouched = await page.locator('.board').innerHTML();
  await drag([...corners, 42]);
  await hands.press('Take it back');
  await expect(page.getByLabel('11 dots joined')).toBeVisible();
  expect(await page.locator('.board').innerHTML()).toBe(untouched);
  await hands.check('pattern');
  await hands.press('Finished');
  await hands.sees(SHELF);
});

import type { Page } from '@playwright/test';
import { expect, test as base, type Hands } from './fixtures';
import type { Child, Tablet } from './rig/tablet';

/** A class of five-year-olds at one tablet. */
class Playroom {
  readonly children: Child[];
  readonly fetched: string[] = [];
  private readonly secrets = new Map<Child, string[]>();

  constructor(
    private readonly tablet: Tablet,
    private readonly hands: Hands,
    private readonly page: Page,
  ) {
    this.children = tablet.setUp('-faces', '12');
    page.on('request', (request) => this.fetched.push(request.url()));
  }

  async open() {
    await this.tablet.serve();
    for (const child of this.children.slice(0, 2)) this.secrets.set(child, await this.tablet.secretOf(child));
    // So that a test need not sit through the praise.
    await this.page.clock.install();
    await this.page.goto(this.tablet.address);
  }

  async skipPause() {
    await this.page.clock.fastForward(3200);
  }

  /** Logs in and opens a game. */
  async play(child: Child, game: string) {
    await this.hands.press(child.animal);
    await this.hands.prove(this.secrets.get(child));
    await this.hands.sees("Hooray! It's you!");
    await this.skipPause();
    await this.hands.press(game);
    await expect(this.page.locator('.board')).toBeVisible();
  }

  async leave() {
    await this.hands.press('Back to the games');
    await this.hands.press('Bye');
    await this.hands.sees('Bye bye!');
    await this.skipPause();
  }

  /** Picks a choice that is not the answer. */
  async slip(answer: string) {
    const others = this.page.locator('.choices button:enabled');
    const wrong = (await others.first().and(this.hands.button(answer)).count()) ? others.last() : others.first();
    await this.hands.pause();
    await wrong.tap();
    await expect(this.page.locator('.choices .tried').first()).toBeVisible();
  }

  /** Gives the answer that earns this star, and goes on. */
  async earn(star: number, answer: string) {
    const [stored] = await Promise.all([this.page.waitForResponse(/\/progress\//), this.hands.press(answer)]);
    await stored.finished();
    await expect(this.page.getByLabel(`${star} of 5 done`)).toBeVisible();
    await this.skipPause();
    await expect(this.page.locator('.choices .right')).toHaveCount(0);
    if (star === 5) await this.hands.sees('You finished them all!');
  }

  /** Has the child who is playing win whole sets without the screen, and opens the game again. */
  async winSets(count: number, game: string) {
    await this.hands.press('Back to the games');
    const [opened] = await Promise.all([this.page.waitForResponse(/\/progress\//), this.hands.press(game)]);
    const path = new URL(opened.url()).pathname;
    for (let set = 0; set < count; set++) await this.tablet.fetch(path, 'POST', { stars: 5, slips: 0 });
    await this.hands.press('Back to the games');
    await this.hands.press(game);
    await expect(this.page.locator('.board')).toBeVisible();
  }
}

const test = base.extend<{ room: Playroom }>({
  room: async ({ tablet, hands, page }, use) => {
    const room = new Playroom(tablet, hands, page);
    await room.open();
    await use(room);
  },
});

test('counting counts along after a slip, and fetches no other game', async ({ room, hands, page }) => {
  await room.play(room.children[0], 'Counting');
  expect(room.fetched.join().match(/(Counting|Pairs|Letters|Shapes|Sums|Painting)(?=-[\w-]+\.js)/g)).toEqual([
    'Counting',
  ]);

  await hands.sees('Tap each one.');
  await page.clock.fastForward(6500);
  await expect(page.locator('.nudge')).toBeVisible();
  for (let star = 1; star <= 5; star++) {
    const count = await hands.button(/^Thing/).count();
    for (let thing = 1; thing <= count; thing++) await hands.tap(`Thing ${thing}`);
    await hands.sees('How many are there?');
    if (star === 1) {
      await hands.check('counting');
      await room.slip(String(count));
      await hands.sees("Let's count them together.");
      await expect(page.locator('.counted')).toHaveCount(0);
      await expect(page.locator('.counted')).toHaveCount(count);
    }
    await room.earn(star, String(count));
  }
  await hands.check('level-done');
  await room.winSets(3, 'Counting');
  expect(await hands.button(/^Thing/).count()).toBeGreaterThan(13);
  await hands.check('counting-top');
});

test('matching pairs gives a stuck child a peek, and grows after an easy table', async ({ room, hands, page }) => {
  await room.play(room.children[0], 'Matching pairs');
  const cards = page.locator('.game button');
  const names = () => cards.evaluateAll((all) => all.map((card) => card.ariaLabel));
  const turn = async (first: number, second: number) => {
    for (const card of [first, second]) await cards.nth(card).tap();
    return names();
  };
  const seen: string[] = [];
  await hands.pause();
  for (const card of [0, 2, 4]) seen.push(...(await turn(card, card + 1)).slice(card, card + 2));
  await room.skipPause();
  for (const thing of new Set(seen)) {
    const foundByLuck = Math.floor(seen.indexOf(thing) / 2) === Math.floor(seen.lastIndexOf(thing) / 2);
    if (foundByLuck) continue;
    await hands.pause();
    await turn(seen.indexOf(thing), seen.lastIndexOf(thing));
  }
  await hands.sees('You finished them all!');
  await hands.press('Play again');
  await expect(cards).toHaveCount(8);

  await room.winSets(3, 'Matching pairs');
  await expect(cards).toHaveCount(20);
  await hands.pause();
  let card = 0;
  for (let now = await turn(0, 1); now[card] === now[card + 1]; now = await turn(card, card + 1)) card += 2;
  await hands.check('pairs');
  for (let misses = 1; misses < 11 - card / 2; misses++) {
    await room.skipPause();
    await expect(page.locator('.game .up:not(.found)')).toHaveCount(0);
    await turn(card, card + 1);
  }
  await hands.sees('a little peek');
  await expect(page.locator('.game .up')).toHaveCount(20);
});

test('first letters keeps each child’s own level and stars, and shows them to the teacher', async ({
  room,
  hands,
  page,
}) => {
  const [ann, ben] = room.children;
  const choices = page.locator('.choices button');
  const letter = async () => (await page.locator('.picture').getAttribute('aria-label'))[0];
  await room.play(ann, 'First letters');
  await hands.check('letters');
  for (let star = 1; star <= 5; star++) await room.earn(star, await letter());
  await hands.press('Play again');
  await expect(choices).toHaveCount(3);
  await room.earn(1, await letter());
  await room.leave();

  await room.play(ben, 'First letters');
  await expect(choices).toHaveCount(2);
  await expect(page.getByLabel('0 of 5 done')).toBeVisible();
  await room.winSets(3, 'First letters');
  await expect(page.locator('.page b')).toHaveText('?');
  await hands.check('letters-hard');
  await room.slip(await letter());
  await expect(page.locator('.page b')).toHaveText(await letter());
  await room.leave();

  await room.play(ann, 'First letters');
  await expect(choices).toHaveCount(3);
  await expect(page.getByLabel('1 of 5 done')).toBeVisible();
  await hands.openTeacher();
  await page.getByText(ann.name).first().tap();
  await expect(page.locator('dl div', { hasText: 'First letters' }).getByLabel('Level 2 of 5')).toBeVisible();
  await expect(page.locator('dl div', { hasText: 'Counting' })).toContainText('Not played yet');
  await hands.tap('Back');
  await hands.tap('Games');
  await expect(page.getByRole('table').getByLabel('Level 2 of 5').first()).toBeVisible();
  await hands.check('class-levels');
});

test('shapes fit their holes, and a pattern is completed by looking', async ({ room, hands, page }) => {
  await room.play(room.children[0], 'Shapes and patterns');
  for (let star = 1; star <= 5; star++) {
    const hole = await page.locator('.hole svg').getAttribute('aria-label');
    if (star === 1) {
      await hands.check('shapes');
      await room.slip(hole);
    }
    await room.earn(star, hole);
  }
  await room.winSets(3, 'Shapes and patterns');
  const train = await page
    .locator('.load')
    .evaluateAll((all) => all.map((load) => load.querySelector('svg')?.ariaLabel));
  const unit = [3, 4].find((length) => train.every((shape, i) => !shape || shape === train[i % length]));
  const answer = train[train.findIndex((shape) => !shape) % unit];
  await room.slip(answer);
  await hands.sees("Let's say the pattern together.");
  await hands.check('patterns');
  await room.earn(1, answer);
});

test('sums can be done by counting the pictures, and get easier after three slips', async ({ room, hands, page }) => {
  const things = hands.button(/^Thing/);
  await room.play(room.children[0], 'Add and take away');
  await hands.check('sums');
  for (let star = 1; star <= 5; star++) await room.earn(star, String(await things.count()));

  await room.winSets(3, 'Add and take away');
  for (let star = 1; star <= 3; star++) {
    await expect(things).toHaveCount(0);
    const [first, sign, second] = (await page.locator('.equation').textContent()).trim().split(/\s+/);
    const answer = Number(first) + (sign === '+' ? 1 : -1) * Number(second);
    if (star === 1) await hands.check('sums-bare');
    await room.slip(String(answer));
    await expect(things).toHaveCount(answer);
    if (star < 3) await hands.check(`sums-top-${star}`);
    await room.earn(star, String(answer));
  }
  await expect(things.first()).toBeVisible();
});

const [RED, BLUE, WHITE] = ['232,57,47', '36,98,217', '255,255,255'];

/** The colour of a canvas or picture, at shares of its width and height. */
function colourOf(page: Page, selector: string, across: number, down: number) {
  return page.locator(selector).evaluate(
    async (source: HTMLCanvasElement | HTMLImageElement, [x, y]) => {
      if ('decode' in source) await source.decode();
      const pen = Object.assign(document.createElement('canvas'), { width: 960, height: 720 }).getContext('2d');
      pen.drawImage(source, 0, 0, 960, 720);
      return pen
        .getImageData(x * 960, y * 720, 1, 1)
        .data.slice(0, 3)
        .join();
    },
    [across, down],
  );
}

test('paintings are kept unasked, stay with their child, and can be painted some more', async ({
  tablet,
  room,
  hands,
  page,
}) => {
  const [ann, ben] = room.children;
  const stroke = async (down: number) => {
    const { x, y, width, height } = await page.locator('canvas').boundingBox();
    await hands.touch([[0.1, 0.2, 0.3, 0.4].map((across) => [x + across * width, y + down * height])]);
  };
  const paper = (across: number, down: number) => colourOf(page, 'canvas', across, down);

  await room.play(ann, 'Finger painting');
  await stroke(0.2);
  await hands.tap('Blue.');
  for (const down of [0.5, 0.8]) await stroke(down);
  await hands.tap('Take it back');
  await hands.touch([[[600, 400]], [[700, 400]], [[750, 450]]]);
  expect([await paper(0.2, 0.2), await paper(0.2, 0.5), await paper(0.2, 0.8)]).toEqual([RED, BLUE, WHITE]);
  await hands.check('painting');
  await expect(hands.button('Star stamp')).toHaveCount(0);
  const json = { code: 'unavailable', message: 'The disk is full.' };
  await page.route(/\/paintings$/, (route) => route.fulfill({ status: 503, json }));
  await stroke(0.35);
  await hands.tap('Finished');
  await hands.sees(json.message);
  expect(await paper(0.2, 0.35)).toBe(BLUE);
  await page.unrouteAll();
  await hands.press('Finished');
  await hands.sees('What a lovely picture!');
  await hands.check('painting-framed');
  await hands.press('New paper');
  await expect(hands.button('Star stamp')).toBeVisible();
  await Promise.all([page.waitForResponse(/\/paintings$/), stroke(0.8)]);
  await room.leave();

  await room.play(ben, 'Finger painting');
  await room.winSets(3, 'Finger painting');
  await hands.press('My pictures');
  await hands.sees('Your pictures will go here.');
  await hands.check('gallery-empty');
  await expect(hands.button(/^Painting/)).toHaveCount(0);
  await hands.press('New paper');
  for (const name of ['Mirror', 'Paw stamp', 'Blue.']) await hands.tap(name);
  const [saved] = await Promise.all([page.waitForRequest(/\/paintings$/), stroke(0.5)]);
  expect(await paper(0.9, 0.53)).toBe(BLUE);
  await hands.check('painting-top');
  for (let copy = 0; copy < 23; copy++) await tablet.fetch(new URL(saved.url()).pathname, 'POST', saved.postDataJSON());
  await hands.press('My pictures');
  await expect(hands.button(/^Painting/)).toHaveCount(24);
  await hands.check('gallery-full');
  await room.leave();

  await room.play(ann, 'Finger painting');
  await hands.press('My pictures');
  await expect(hands.button(/^Painting/)).toHaveCount(2);
  await hands.check('gallery');
  await hands.press('Painting 2');
  await stroke(0.65);
  await hands.openTeacher();
  await page.getByText(ann.name).first().tap();
  await expect(hands.button(/^Painting/)).toHaveCount(2);
  const newest = (down: number) => colourOf(page, '[aria-label="Painting 1"] img', 0.2, down);
  expect([await newest(0.5), await newest(0.65)]).toEqual([BLUE, RED]);
  await hands.tap('Painting 1');
  await hands.button('Remove this painting').scrollIntoViewIfNeeded();
  await hands.check('teacher-paintings');
  await hands.tap('Remove this painting');
  await expect(hands.button(/^Painting/)).toHaveCount(1);
  await hands.tap('Undo');
  await expect(hands.button(/^Painting/)).toHaveCount(2);
});

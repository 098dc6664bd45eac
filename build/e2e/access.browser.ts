import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, test, type Hands } from './fixtures';
import type { Tablet } from './rig/tablet';

const TICK_MS = 300;

/** A class of twelve, and the first of them with these settings. */
async function childWith(tablet: Tablet, access: object) {
  const [child, other] = tablet.setUp('-faces', '12');
  await tablet.serve();
  await tablet.asTeacher(`PUT /teacher/children/${child.id}/access`, access);
  const [face] = await tablet.secretOf(child);
  return { child, other, face };
}

/** Uses a page by switches alone. The page's clock moves only when told, so a busy machine cannot miss the ring. */
class Switches {
  constructor(
    private readonly page: Page,
    /** With no `move`, the scan moves by itself. */
    private readonly keys: { move?: string; choose: string },
  ) {}

  static async stopClock(page: Page) {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(1000);
  }

  async tick() {
    await this.page.evaluate(() =>
      Promise.allSettled(
        document.getAnimations().flatMap((each) => (each instanceof CSSTransition ? [each.finished] : [])),
      ),
    );
    await this.page.clock.runFor(TICK_MS);
  }

  async until(done: () => Promise<boolean>) {
    await expect.poll(async () => (await done()) || this.tick(), { intervals: [10], timeout: 30_000 }).toBe(true);
  }

  sees = (text: string) => this.until(() => this.page.getByText(text).first().isVisible());

  async press(key: string) {
    await this.page.keyboard.press(key);
    await this.page.clock.runFor(100);
  }

  /** What kind of ring is round the middle of a button, if any is. */
  ringOn(button: Locator) {
    return button.evaluate((element) => {
      const [ring, { x, y, width, height }] = [document.querySelector('.scan-ring'), element.getBoundingClientRect()];
      const box = ring?.getBoundingClientRect();
      const [across, down] = [x + width / 2, y + height / 2];
      return box && across > box.left && across < box.right && down > box.top && down < box.bottom && ring.classList[1];
    });
  }

  async reach(button: Locator, kinds = ['group', 'thing']) {
    await this.until(() => button.isVisible());
    await this.until(async () => {
      if (kinds.includes((await this.ringOn(button)) || '')) return true;
      if (this.keys.move) await this.press(this.keys.move);
      return false;
    });
    return this.ringOn(button);
  }

  async choose(button: Locator) {
    while ((await this.reach(button)) === 'group') await this.press(this.keys.choose);
    await this.press(this.keys.choose);
  }

  async pickTile(hands: Hands, place: number) {
    for (let page = 0; page < Math.floor(place / 6); page++) await this.choose(hands.button('Next page'));
    await this.choose(hands.button(`Picture ${(place % 6) + 1}`));
  }

  /** The later pages are fetched after a frame, which a stopped clock does not give. */
  async tileOf(hands: Hands, face: string) {
    await this.until(async () => (await this.page.locator('.tiles img').count()) === 12);
    return hands.tileOf(face);
  }
}

const looks = (page: Page) => page.locator('html');

test('a whole visit takes one switch, and its settings are gone for the next child', async ({
  tablet,
  hands,
  page,
}) => {
  const settings = { highContrast: true, largeTargets: true, reducedMotion: true, captions: true };
  const { child, other, face } = await childWith(tablet, { ...settings, switches: 1, scanMs: 600 });
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await Switches.stopClock(page);
  await page.goto(tablet.address);
  const one = new Switches(page, { choose: 'Space' });
  await one.sees('Tap your animal');
  expect(scripts.filter((url) => url.includes('Aids'))).toEqual([]);

  await one.press('Space');
  await one.choose(hands.button(child.animal));
  const place = await one.tileOf(hands, face);
  await expect(looks(page)).toHaveClass(/high-contrast/);
  await expect(page.locator('.track')).toHaveCSS('transition-duration', '0s');
  expect((await hands.button('Back').boundingBox()).width).toBe(124);
  await one.sees(`You are the ${child.animal}!`);
  await hands.check('access-faces');

  await one.reach(hands.button('Picture 4'));
  await one.press('Space');
  await one.reach(hands.button('Picture 4'), ['out']);
  await one.press('Space');
  expect(await one.ringOn(hands.button('Picture 4'))).toBe('group');

  await one.pickTile(hands, place);
  await expect(page.getByLabel('1 of 1 picked')).toBeVisible();
  await expect(page.locator('.scan-ring, .tiles :focus')).toHaveCount(0);
  await one.choose(hands.button('Take it back'));
  await one.choose(hands.button(`Picture ${(place % 6) + 1}`));
  await one.sees('What would you like to play?');
  await hands.check('access-shelf');

  await one.choose(hands.button(/Counting$/));
  await one.choose(hands.button('Thing 1'));
  await one.until(async () => (await page.locator('.caption').innerText()) === 'One.');
  await one.choose(hands.button('Back to the games'));
  await one.choose(hands.button(/Finger painting$/));
  await one.choose(hands.button('Row 1, spot 1'));
  await one.choose(hands.button('Row 1, spot 4'));
  const paint = (canvas: HTMLCanvasElement) => [...canvas.getContext('2d').getImageData(480, 125, 1, 1).data];
  expect(await page.locator('canvas').evaluate(paint)).toEqual([0xe8, 0x39, 0x2f, 255]);
  await hands.check('access-painting');
  await one.choose(hands.button('Back to the games'));
  await one.choose(hands.button('Bye'));
  await one.sees('Bye bye!');
  await expect(looks(page)).toHaveClass(/high-contrast/);

  await one.sees('Tap your animal');
  await hands.tap(other.animal);
  await one.sees('Find your grown-up.');
  await page.clock.runFor(5000);
  await expect(looks(page)).toHaveClass('');
  await expect(page.locator('.scan-ring, .caption')).toHaveCount(0);
});

test('a teacher sets, undoes and tries settings, and the child gets help with two switches', async ({
  tablet,
  hands,
  page,
}) => {
  const { child } = await childWith(tablet, {});
  for (let miss = 0; miss < 3; miss++) await tablet.answer(child, false);
  await page.goto(tablet.address);
  await hands.openTeacher();
  await page.getByRole('button', { name: child.name }).first().tap();
  await hands.tap(/^Access/);
  await page.getByRole('switch', { name: 'High contrast' }).tap();
  await hands.tap('Undo');
  await expect(page.getByRole('switch', { name: 'High contrast' })).not.toBeChecked();
  await page.getByRole('switch', { name: 'Larger targets' }).tap();
  await hands.tap('0.6 s');
  await hands.tap('5 s');
  await hands.tap('Try it');
  const { x, y } = await hands.button('star').boundingBox();
  const holdAboveStar = (ms: number) => hands.touch([[[x + 100, y - 15]]], ms);
  await hands.tap('banana');
  await holdAboveStar(900);
  await holdAboveStar(900);
  await expect(page.locator('footer img')).toHaveAttribute('src', /star/);
  await hands.check('access-try');
  await hands.tap('Back to the settings');
  await hands.tap('Turn all off');
  await hands.tap('Two switches');
  await expect(hands.button('× 3')).toHaveAttribute('aria-pressed', 'true');
  await hands.sees('Saved.');
  await hands.check('access-settings');

  await Switches.stopClock(page);
  await page.reload();
  const two = new Switches(page, { move: '1', choose: '2' });
  await two.sees('Tap your animal');
  await two.press('1');
  await two.press('2');
  await two.choose(hands.button(child.animal));
  await two.choose(hands.button('Call a grown-up'));
  await two.choose(hands.button(/^Please/));
  await expect(page.locator('.messages button')).toHaveCount(1);

  // An interface that clicks does as well as one that types.
  await two.until(() => page.locator('.scan-ring').isVisible());
  while ((await two.ringOn(hands.button('Back'))) !== 'thing') {
    await page.mouse.down();
    await page.mouse.up();
    await two.tick();
  }
  await page.mouse.down({ button: 'right' });
  await two.sees('Tap your animal');
});

test('a whole visit takes only the keyboard, and no ring stays on the picked picture', async ({
  tablet,
  hands,
  page,
}) => {
  const { child, face } = await childWith(tablet, {});
  const focus = page.locator('.stage :focus');
  const tabTo = async (button: Locator) => {
    await expect(button).toBeVisible();
    await expect(focus).toHaveCount(1);
    for (let tabs = 0; tabs < 20 && !(await button.and(focus).count()); tabs++) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
  };
  await page.goto(tablet.address);
  await hands.sees('Tap your animal');
  await page.keyboard.press('ArrowDown');
  await tabTo(hands.button(child.animal));

  const place = await hands.tileOf(face);
  await expect(focus).toHaveText('Find your grown-up.');
  if (place >= 6) await tabTo(hands.button('Next page'));
  await expect(focus).toHaveText('Find your grown-up.');
  await page.keyboard.press('ArrowRight');
  if (place % 6 >= 3) await page.keyboard.press('ArrowDown');
  for (let column = 0; column < place % 3; column++) await page.keyboard.press('ArrowRight');
  await expect(focus).toHaveAccessibleName(`Picture ${(place % 6) + 1}`);
  await expect(focus).toHaveCSS('outline-style', 'solid');
  await hands.check('access-keyboard');
  await page.keyboard.press('Space');
  expect(await page.locator('.tiles :focus').count()).toBe(0);

  await tabTo(hands.button(/Matching pairs$/));
  await expect(focus).toHaveAccessibleName('Card 1');
  await page.keyboard.press('Enter');
  await expect(hands.button('Card 1')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await tabTo(hands.button('Bye'));
  await expect(focus).toHaveText('Hello! Tap your animal.');
});

test('a child who cannot see hears what a finger is on, but never a picture of the challenge', async ({
  tablet,
  hands,
  page,
}) => {
  const { child, face } = await childWith(tablet, { selfVoicing: true });
  const heard = await listenTo(page);
  const middleOf = async (button: Locator) => {
    const { x, y, width, height } = await button.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const slideTo = async (button: Locator) => {
    const [x, y] = await middleOf(button);
    await hands.touch([
      [
        [x - 25, y],
        [x, y],
      ],
    ]);
    await expect(button).toBeFocused();
  };
  const tapTwice = async () => {
    await Promise.all([page.touchscreen.tap(640, 790), page.touchscreen.tap(640, 790)]);
  };
  const hears = (words: string) => expect.poll(() => heard.at(-1)?.toLowerCase()).toContain(words.toLowerCase());

  await page.goto(tablet.address);
  await hands.sees('Tap your animal');
  await hands.touch([[[20, 20]]], 3300);
  await hears('Slide your finger');
  await slideTo(hands.button(child.animal));
  await hears(child.animal);
  await tapTwice();
  const place = await hands.tileOf(face);
  await hears('Find your grown-up.');
  await slideTo(hands.button('Next page'));
  await hears('Next page');
  await tapTwice();
  await hears('Page 2 of 2');
  if (place < 6) {
    await slideTo(hands.button('Previous page'));
    await tapTwice();
    await hears('Page 1 of 2');
  }

  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
  const before = heard.length;
  for (const number of [1, 5, (place % 6) + 1]) await slideTo(hands.button(`Picture ${number}`));
  await tapTwice();
  await hears('What would you like to play?');
  expect(heard.slice(before)).toEqual(['1 of 1 picked', "Hooray! It's you!", 'What would you like to play?']);
  await page.keyboard.press('Tab');
  await hears('Counting');
  await slideTo(hands.button('Bye'));
  await tapTwice();
  await hears('Tap your animal');
  await hands.tap(child.animal);
  await hands.sees('Find your grown-up.');
});

/** Everything that the page says, in order: the words of each recording that it fetches, and what it gives the device. */
async function listenTo(page: Page): Promise<string[]> {
  const heard: string[] = [];
  const recorded = JSON.parse(readFileSync('content/voice/en/rendered.json', 'utf8')) as Record<string, string>;
  page.on('request', (request) => {
    const clip = /\/voice\/en\/(.+)\.opus/.exec(request.url())?.[1];
    if (clip) heard.push(recorded[clip]);
  });
  await page.exposeFunction('hear', (words: string) => heard.push(words));
  await page.addInitScript(`
    speechSynthesis.getVoices = () => [{ lang: 'en-GB', localService: true }];
    window.SpeechSynthesisUtterance = class extends EventTarget { constructor(text) { super(); this.text = text; } };
    speechSynthesis.speak = (utterance) => hear(utterance.text).then(() => utterance.onend());
  `);
  return heard;
}

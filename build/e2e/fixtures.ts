import { test as base, expect, type Page } from '@playwright/test';
import { mkdirSync } from 'node:fs';
import { axeFindings, prepareForAxe } from './rig/axe';
import { FIND_TILE } from './rig/looking';
import { PIN, Tablet } from './rig/tablet';

/** The usual size is last, so that a check leaves the page as it found it. */
const SIZES = [
  [800, 1280],
  [1024, 600],
  [600, 1024],
  [1920, 1200],
  [1280, 800],
];

/** A window of 1280x1024 zoomed to 400%, at which WCAG wants no sideways scrolling. */
const ZOOMED = [320, 256];

const DOUBLE_TAP_MS = 600;

/** Uses a page as a person at a tablet does: by touch alone. */
export class Hands {
  constructor(
    readonly page: Page,
    private readonly sizes = SIZES,
  ) {}

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true }).and(this.page.locator(':not([inert] *)'));
  }

  async tap(name: string | RegExp) {
    await this.button(name).tap();
  }

  /** A child's screen ignores a quick second tap in one place. */
  async press(name: string | RegExp) {
    await this.pause();
    await this.tap(name);
  }

  /** Waits until the next touch will not count as the second half of a double tap. */
  async pause() {
    const since = await this.page.evaluate<number>('performance.now() - (window.liftedAt ?? -Infinity)');
    if (since < DOUBLE_TAP_MS) await this.page.waitForTimeout(DOUBLE_TAP_MS - since);
  }

  async sees(text: string | RegExp) {
    await expect(this.page.getByText(text).first()).toBeVisible();
  }

  async touch(paths: number[][][], holdMs = 0) {
    const input = await this.page.context().newCDPSession(this.page);
    const at = (step: number) => paths.map((path, id) => ({ id, x: path[step][0], y: path[step][1] }));
    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    await this.page.waitForTimeout(holdMs);
    for (let step = 1; step < paths[0].length; step++) {
      await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(step) });
    }
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await input.detach();
  }

  async holdCorner() {
    await expect(this.button(/^Grown-ups/)).toBeVisible();
    await this.touch([[[this.page.viewportSize().width - 45, 45]]], 2300);
  }

  async enterPin(pin = PIN) {
    const keys = this.page.locator('.pad button:enabled');
    await keys.first().tap({ trial: true });
    const middles = await keys.evaluateAll((all) =>
      all.map((key) => {
        const { x, y, width, height } = key.getBoundingClientRect();
        return { digit: key.textContent, x: x + width / 2, y: y + height / 2 };
      }),
    );
    for (const digit of pin) {
      const { x, y } = middles.find((key) => key.digit === digit);
      await this.page.touchscreen.tap(x, y);
    }
  }

  async openTeacher(pin = PIN) {
    await this.holdCorner();
    await this.enterPin(pin);
  }

  /** Types on the on-screen keyboard, choosing capitals and symbols as needed. */
  async type(label: string, text: string) {
    await this.page.getByLabel(label).tap();
    const keyboard = this.page.getByLabel('On-screen keyboard');
    await expect(keyboard).toBeVisible();
    // Straight to the key's place, because a locator's checks cost more than all the rest of a tap.
    const tapKey = async (name: string) => {
      const at = await this.page.evaluate(middleOfKey, name);
      if (at) await this.page.touchscreen.tap(at.x, at.y);
      return Boolean(at);
    };
    for (const letter of text) {
      const modes = ['Capital', ':/@', 'éñü', 'Capital', 'éñü', 'Capital'];
      while (!(await tapKey({ ' ': 'Space', '\n': 'Enter' }[letter] ?? letter))) {
        if (!modes.length) throw new Error(`The keyboard has no "${letter}".`);
        await tapKey(modes.shift());
      }
    }
  }

  async tileOf(picture: string) {
    let place = -1;
    await expect
      .poll(async () => (place = await this.page.evaluate(`(${FIND_TILE})(${JSON.stringify(picture)})`)))
      .not.toBe(-1);
    return place;
  }

  /** Turns to a tile's page with the arrows, and taps it. */
  async pickTile(place: number) {
    const perPage = await this.page.locator('.tiles').first().locator('button').count();
    const wanted = Math.floor(place / perPage) + 1;
    for (;;) {
      const here = Number((await this.page.getByLabel(/^Page \d/).getAttribute('aria-label')).split(' ')[1]);
      if (here === wanted) break;
      await this.press(here < wanted ? 'Next page' : 'Previous page');
    }
    await this.press(`Picture ${(place % perPage) + 1}`);
  }

  async prove(secret: string[]) {
    for (const picture of secret) await this.pickTile(await this.tileOf(picture));
  }

  async miss(secret: string[]) {
    await this.pickTile((await this.tileOf(secret[0])) === 0 ? 1 : 0);
  }

  /** The pictures inside an element, as they can be remembered after they have gone. */
  async remember(selector: string, count: number) {
    const images = this.page.locator(`${selector} img`);
    await expect(images).toHaveCount(count);
    return images.evaluateAll((all: HTMLImageElement[]) =>
      Promise.all(
        all.map(async (image) => {
          await image.decode();
          const canvas = Object.assign(document.createElement('canvas'), {
            width: image.naturalWidth,
            height: image.naturalHeight,
          });
          canvas.getContext('2d').drawImage(image, 0, 0);
          return canvas.toDataURL();
        }),
      ),
    );
  }

  /** Checks that axe finds nothing, and that the screen fits at every size. PAWPASS_SHOTS=FOLDER keeps pictures. */
  async check(name: string) {
    const folder = process.env.PAWPASS_SHOTS;
    if (folder) await this.page.waitForTimeout(600);
    await expect
      .configure({ soft: true })
      .poll(() => axeFindings(this.page), { message: `axe on ${name}`, timeout: 15_000 })
      .toEqual([]);
    const forAdults = await this.page.locator('.adult:not(:has(.stage))').count();
    for (const [width, height] of forAdults ? [ZOOMED, ...this.sizes] : this.sizes) {
      await this.page.setViewportSize({ width, height });
      await expect.poll(() => this.page.evaluate(misfits), { message: `${name} at ${width}x${height}` }).toEqual([]);
      if (folder && Math.min(width, height) < 1200 && width !== 600) {
        mkdirSync(folder, { recursive: true });
        await this.page.screenshot({ path: `${folder}/${name}-${width}.png`, animations: 'disabled' });
      }
    }
  }
}

/** Runs in the page. */
function middleOfKey(name: string) {
  const box = [...document.querySelectorAll('[aria-label="On-screen keyboard"] button')]
    .find((key) => (key.ariaLabel ?? key.textContent) === name)
    ?.getBoundingClientRect();
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Runs in the page. A child's buttons must be big and on the screen; an adult's page must not scroll sideways. */
function misfits() {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const buttons = [...document.querySelectorAll<HTMLElement>('.stage button:not([inert] *, .button)')].filter(
    (button) => {
      const { left, top, right, bottom, width, height } = button.getBoundingClientRect();
      const least = rem * (button.matches('.cell') ? 4 : 6);
      return Math.min(width, height) < least || Math.min(left, top) < 0 || right > innerWidth || bottom > innerHeight;
    },
  );
  const scrollers = [...document.querySelectorAll<HTMLElement>(':is(.adult > *, .adult main):not(.stage *)')];
  const pages = scrollers
    .filter((part) => part.clientHeight && part.scrollWidth > innerWidth)
    .map((part) => [...part.querySelectorAll('*')].find((e) => e.getBoundingClientRect().right > innerWidth) ?? part);
  return [...buttons, ...pages].map((element) => element.ariaLabel ?? element.textContent.slice(0, 40));
}

/** Notes whatever goes wrong in a page unseen. */
export async function watch(page: Page, faults: string[]) {
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text());
  });
  page.on('response', (response) => {
    if (response.status() === 404 && !response.url().includes('/api/')) faults.push(`missing ${response.url()}`);
  });
  await page.addInitScript(`addEventListener('touchend', () => (window.liftedAt = performance.now()), true)`);
  await prepareForAxe(page);
}

export const test = base.extend<{ tablet: Tablet; hands: Hands }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  tablet: async ({}, use) => {
    const tablet = new Tablet();
    await use(tablet);
    await tablet.close();
  },
  hands: async ({ page }, use) => {
    const faults: string[] = [];
    await watch(page, faults);
    await use(new Hands(page));
    expect(faults).toEqual([]);
  },
});

export { expect, PIN };

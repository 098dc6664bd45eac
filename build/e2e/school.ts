// A hub, with the tablets and phones that a test asks for.
import type { Browser, BrowserContext } from '@playwright/test';
import { test as base, expect, Hands, watch } from './fixtures';
import { binary, type Program } from './rig/program';
import { PIN, Tablet } from './rig/tablet';

const PHONE = [390, 844];

export class School {
  /** The hub's own machine, on which commands can be run. */
  readonly hub = new Tablet();
  readonly faults: string[] = [];
  program: Program;
  private readonly tablets: Tablet[] = [];
  private readonly contexts: BrowserContext[] = [];

  constructor(private readonly browser: Browser) {}

  async start(...options: string[]) {
    this.program = this.hub.start(binary('pawpass'), ['hub', ...this.hub.flags, '--listen', '127.0.0.1:0', ...options]);
    await this.program.printed(/ready \S+\n/);
  }

  /** A running kiosk that has been paired for these classes. */
  async tablet(name: string, ...classes: string[]) {
    const tablet = new Tablet();
    this.tablets.push(tablet);
    const { url, code } = this.hub.run([
      'hub',
      'pair',
      '--name',
      name,
      ...classes.flatMap((each) => ['--class', each]),
    ]);
    tablet.run(['pin', 'set'], PIN);
    tablet.run(['pair', url, code]);
    await tablet.serve();
    return tablet;
  }

  /** A browser of its own, with an authenticator that checks a fingerprint. */
  async screen(address: string, size?: number[]) {
    const [width, height] = size ?? [1280, 800];
    const context = await this.browser.newContext({ viewport: { width, height }, ignoreHTTPSErrors: true });
    this.contexts.push(context);
    const page = await context.newPage();
    await watch(page, this.faults);
    const devtools = await context.newCDPSession(page);
    await devtools.send('WebAuthn.enable');
    const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
      options: {
        protocol: 'ctap2',
        transport: 'internal',
        hasResidentKey: true,
        hasUserVerification: true,
        isUserVerified: true,
      },
    });
    await page.goto(address);
    const fingerprint = (isUserVerified: boolean) =>
      devtools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified });
    return Object.assign(new Hands(page, size && [size]), { devtools, fingerprint });
  }

  phone(address: string) {
    return this.screen(address, PHONE);
  }

  /** The phone of a parent who has joined. */
  async parent(child: string, name: string) {
    const phone = await this.phone(this.hub.run(['hub', 'invite', '--child', child]).link);
    await join(phone, name);
    return phone;
  }

  async close() {
    for (const context of this.contexts) await context.close();
    for (const tablet of [...this.tablets, this.hub]) await tablet.close();
  }
}

export async function introduce({ page }: Hands, name: string) {
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Choose a user name').fill(name.toLowerCase());
}

export async function join(hands: Hands, name: string) {
  await introduce(hands, name);
  await hands.tap('Make a passkey');
  await hands.sees('Nobody is waiting for you.');
}

export const test = base.extend<{ school: School }>({
  school: async ({ browser }, use) => {
    const school = new School(browser);
    await use(school);
    await school.close();
    expect(school.faults).toEqual([]);
  },
});

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expect } from './fixtures';
import { binary } from './rig/program';
import { join, test } from './school';

const EXAMPLE = fileURLToPath(new URL('../example-site/site.ts', import.meta.url));
const TSX = fileURLToPath(new URL('../node_modules/tsx/dist/cli.mjs', import.meta.url));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

test('a child logs in to a site made with openid-client, at home and on a strange browser', async ({ school }) => {
  test.slow();
  const [child] = school.hub.setUp('-faces', '12');
  const alone = await school.hub.serve();
  const secret = await school.hub.secretOf(child);
  await school.hub.asTeacher(`PATCH /teacher/children/${child.id}`, { userName: 'tiger' });
  await alone.stop();
  await school.start('--allow-private', '127.0.0.1');

  const admin = await school.phone(await school.program.printed(/administrator: (\S+)/));
  const PORT = await freePort();
  const site = `http://localhost:${PORT}/`;
  await join(admin, 'Head');
  await admin.tap('Tablets and staff');
  await admin.tap('Sites that log in with Pawpass');
  await admin.tap('Add a site');
  await admin.page.getByLabel('Name of the site').fill('<b>Sums');
  await admin.page.getByLabel('Redirect addresses').fill(`${site}callback`);
  await admin.page.getByLabel('Address after a logout').fill(site);
  await admin.page.getByLabel('Back-channel').fill(`http://127.0.0.1:${PORT}/backchannel`);
  await admin.page.getByRole('switch', { name: 'ES256' }).tap();
  await admin.check('site-add');
  await admin.tap('Add');
  await admin.sees('The secret is not shown again.');
  const [CLIENT_ID, CLIENT_SECRET] = await admin.page.locator('code').allTextContents();
  await admin.check('site-secret');
  await admin.tap('Back');
  await admin.sees('<b>Sums');
  await admin.check('sites');
  const env = { ISSUER: await school.program.printed(/ready (\S+)/), CLIENT_ID, CLIENT_SECRET, PORT };
  await school.hub.start(process.execPath, [TSX, EXAMPLE], env).printed(/ready/);

  const phone = await school.parent(child.id, 'Maya');
  await phone.tap(new RegExp(`^${child.name}`));
  await phone.tap('Learning sites at home');
  await phone.page.getByRole('switch', { name: 'First name' }).tap();
  await phone.tap('30 min');
  await expect(phone.button('30 min')).toHaveAttribute('aria-pressed', 'true');
  await phone.page.getByLabel('Name of a new device').fill('Kitchen laptop');
  await phone.tap('Pair a device');
  const link = await phone.page.getByText('#pair=').textContent();
  await phone.check('family-sites');
  const laptop = await school.screen(link);
  await expect(laptop.button('Pair')).toBeVisible();
  await laptop.check('home-pair');
  await laptop.tap('Pair');
  await laptop.sees('This device is paired');
  await phone.sees('Kitchen laptop');
  await phone.tap('Back');
  await phone.tap('Back');

  await laptop.page.goto(`${site}login`);
  await laptop.sees('Tap your animal.');
  await laptop.check('home-animals');
  await laptop.press(child.animal);
  await laptop.prove(secret);
  await laptop.sees("We're asking a grown-up.");
  await laptop.check('home-wait');
  await phone.sees('On Kitchen laptop');
  await phone.tap('Yes');
  await laptop.sees(`"given_name": "${child.name.split(' ')[0]}"`);
  await laptop.page.goto(`${site}buy`);
  await phone.sees('a step such as a purchase');
  await phone.tap('Yes');
  await laptop.sees('A parent approved the purchase.');
  await laptop.page.goto(`${env.ISSUER}/openid/logout`);
  await laptop.sees('A site asks to log this browser out');
  await laptop.check('home-logout');
  await laptop.press('Bye');
  await laptop.sees('This browser is logged out');
  await expect(async () => {
    await laptop.page.goto(site);
    expect(await laptop.page.content()).toContain('Log in with Pawpass');
  }).toPass();

  const library = await school.screen(site);
  const ask = async () => {
    await library.page.goto(`${site}login`);
    await library.page.getByLabel('User name').fill('Tiger');
    await library.page.keyboard.press('Enter');
    await phone.sees('Identity is unproven.');
    await expect(library.page.locator('.likeness')).toHaveAccessibleName(
      await phone.page.locator('figcaption').textContent(),
    );
  };
  await ask();
  await library.check('home-compare');
  await phone.check('family-compare');
  await expect(phone.page.getByText('You said yes.')).toBeHidden();
  await phone.tap('No');
  await library.sees('Not just now.');
  await library.press('Back');
  await library.sees('Refused: access_denied');
  await ask();
  await phone.tap('Yes');
  await library.sees('urn:pawpass:acr:unproven');
  await library.page.getByText('Log out').tap();
  await library.sees('Logged out.');
  await library.page.goto(`${site}login`);
  await library.sees('Type your user name.');
});

test("a site's developer gets to a first login as the manual says", async ({ school }) => {
  await school.start('--demo');
  const [PORT, data] = [await freePort(), await school.program.printed(/--data (\S+)\n/)];
  const site = `http://localhost:${PORT}/`;
  const add = ['clients', 'add', '--data', data, '--json', '--name', 'Example', '--redirect', `${site}callback`];
  const made = JSON.parse(execFileSync(binary('pawpass'), add, { encoding: 'utf8' }));
  const ISSUER = await school.program.printed(/ready (\S+)/);
  const env = { ISSUER, CLIENT_ID: made.client_id, CLIENT_SECRET: made.client_secret, PORT };
  await school.hub.start(process.execPath, [TSX, EXAMPLE], env).printed(/ready/);

  const laptop = await school.screen(await school.program.printed(/(\S+#pair=\S+)/));
  await laptop.tap('Pair');
  await laptop.sees('This device is paired');
  await laptop.page.goto(`${site}login`);
  const children = JSON.parse(
    execFileSync(binary('pawpass'), ['children', '--data', data, '--json'], { encoding: 'utf8' }),
  );
  await laptop.press(children.find(({ name }) => name === 'Mina').animal);
  await laptop.sees('in order');
  await laptop.page.keyboard.type('1234');
  await laptop.sees('urn:pawpass:acr:proven');
  expect(school.hub.run(['children'])).toEqual([]);
});

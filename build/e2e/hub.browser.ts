import { expect, type Hands } from './fixtures';
import { PushService } from './rig/push';
import { codeOf } from './rig/totp';
import { introduce, join, test } from './school';

const SHELF = 'What would you like to play?';

/** Posts from inside a page, with its cookie. */
const post = ({ page }: Hands, path: string, body: object) =>
  page.evaluate(
    async ([path, body]) => {
      const headers = { 'Content-Type': 'application/json' };
      const reply = await fetch(`/api/v1${path}`, { method: 'POST', headers, body });
      return { status: reply.status, ...(await reply.json()) };
    },
    [path, JSON.stringify(body)],
  );

/** Has a phone sign a yes, and keeps it from being sent. */
async function sign(phone: Hands, ids: string[]) {
  const { ceremony, options } = await post(phone, '/requests/challenge', { ids, allow: true });
  const credential = await phone.page.evaluate(async (options) => {
    const publicKey = PublicKeyCredential.parseRequestOptionsFromJSON(options);
    return ((await navigator.credentials.get({ publicKey })) as PublicKeyCredential).toJSON();
  }, options);
  return { ceremony, credential };
}

/** Runs in the service worker. */
function pressFirstButton(data: string) {
  const fire = (type: string, fields: object) =>
    dispatchEvent(Object.assign(new Event(type), { waitUntil: () => undefined }, fields));
  return new Promise((resolve) => {
    self['registration'].showNotification = (title: string, { actions: [button], data }) => {
      fire('notificationclick', { action: button.action, notification: { data, close: () => undefined } });
      resolve([title, button.title]);
    };
    fire('push', { data: { json: () => JSON.parse(data) } });
  });
}

test('a child enrols on one tablet and plays on another, with a yes from a phone that then ends it', async ({
  school,
}) => {
  test.slow();
  school.hub.run(['import', school.hub.write('Oaks.csv', 'Name,Age\nAna,4\nBo,4')]);
  const [ana, bo] = school.hub.children();
  await school.start('--allow-private', '127.0.0.1');
  const [first, second] = [await school.tablet('Window tablet', 'Oaks'), await school.tablet('Door tablet', 'Oaks')];

  const teacher = await school.screen(first.address);
  await teacher.openTeacher();
  await teacher.button('Enrol').first().tap();
  await teacher.press(ana.animal);
  const face = await teacher.remember('.secret', 1);
  await teacher.press('Continue');
  await expect(teacher.page.locator('.demonstration')).toBeVisible();
  await teacher.press('Continue');
  for (const praise of ['One more time.', 'You did it!']) {
    await teacher.prove(face);
    await teacher.sees(praise);
  }

  const phone = await school.phone(school.hub.run(['hub', 'invite', '--child', ana.id]).link);
  await introduce(phone, 'Maya');
  await phone.check('family-join');
  await join(phone, 'Maya');
  // This browser has no push service of its own.
  const push = new PushService();
  await phone.page.evaluate(
    (subscription) => {
      Notification.requestPermission = async () => 'granted';
      PushManager.prototype.subscribe = async () => ({ ...subscription, toJSON: () => subscription }) as never;
    },
    await push.subscribe(),
  );
  await phone.check('family-home');
  await phone.tap('Turn on notifications');
  await phone.sees('Notifications are on.');
  await phone.tap(/^Ana/);
  await phone.page.getByRole('switch', { name: 'Ask a grown-up every time' }).tap();
  await phone.tap('30 min');
  await phone.sees('0 min of 30 min today');
  await phone.tap('Back');

  const child = await school.screen(second.address);
  const ask = async () => {
    const before = push.received.length;
    await child.press(ana.animal);
    await child.prove(face);
    await expect.poll(() => push.received.length).toBe(before + 1);
    await phone.sees('Ana');
    return JSON.parse(push.received.at(-1).text);
  };
  const pushed = await ask();
  expect(pushed).toMatchObject({ title: 'Ana asks to log in', body: 'On Door tablet.' });
  expect(push.received[0].authorization).toMatch(/^vapid t=/);
  await expect(phone.button('Yes')).toBeVisible();
  await phone.check('family-request');
  const kept = await sign(phone, [pushed.request]);
  await phone.fingerprint(false);
  await phone.tap('Yes');
  await phone.sees('The passkey was not used');
  await phone.fingerprint(true);
  await child.press(/^(Back|Cancel)/);

  const ids = [(await ask()).request];
  const refused = async (who: Hands, proof: object) =>
    expect(await post(who, '/requests/answer', { ids, allow: true, proof })).toMatchObject({ code: 'forbidden' });
  await refused(phone, kept);
  await refused(phone, { ...kept, ceremony: (await sign(phone, ids)).ceremony });
  const stranger = await school.parent(bo.id, 'Noor');
  expect(await post(stranger, '/requests/challenge', { ids, allow: true })).toMatchObject({ code: 'forbidden' });
  expect(await post(stranger, '/requests/answer', { ids, allow: false })).toMatchObject({ code: 'forbidden' });
  await refused(stranger, await sign(phone, ids));
  await expect(child.page.getByText(SHELF)).toBeHidden();

  const sent = phone.page.waitForRequest('**/requests/answer');
  await phone.tap('Yes');
  await child.sees(SHELF);
  await refused(phone, (await sent).postDataJSON().proof);
  await child.press(/Counting/);
  await phone.sees('Playing');
  await phone.tap(/^Ana/);
  await phone.sees('Maya');
  await phone.check('family-child');
  await phone.tap('End their session');
  await child.sees('Tap your animal.');

  // The service worker shows the push, and its button says no with the app closed.
  const [worker] = phone.page.context().serviceWorkers();
  const shown = await worker.evaluate(pressFirstButton, JSON.stringify(await ask()));
  expect(shown).toEqual(['Ana asks to log in', 'No']);
  await expect
    .poll(() => second.asTeacher('GET /teacher/history?event=decision'))
    .toMatchObject({
      lines: [{ outcome: 'denied', by: 'Maya' }, { outcome: 'allowed' }, { outcome: 'cancelled' }],
    });
  expect(school.program.output).not.toMatch(/Ana|Maya|Oaks/);
});

test('an administrator sets a school up in a browser, and a browser tablet gets the children’s screens', async ({
  school,
}) => {
  test.slow();
  await school.start();
  const admin = await school.screen(await school.program.printed(/administrator: (\S+)/));
  await join(admin, 'Head');
  await admin.tap('Open the teacher’s side');
  await admin.tap('Choose files');
  await admin.check('hub-upload');
  await admin.page.getByLabel('Choose a folder').setInputFiles(school.hub.makePack('-faces', '12'));
  await admin.tap('Import');
  await admin.sees('Ready: 12');
  const [pupil] = school.hub.children();

  await admin.tap('Settings');
  await admin.page.getByRole('switch', { name: /^Let families share/ }).tap();
  await admin.check('hub-settings');
  await admin.tap('Back');
  await admin.tap(/^Child Aa/);
  await admin.page.getByRole('switch', { name: /^Guard the invitation/ }).tap();
  await admin.tap('What is our dog called?');
  await admin.page.getByLabel(/^The answer/).fill('Biscuit');
  await admin.tap('Make a new invitation');
  const invitation = await admin.page.getByText('#join=').textContent();
  await admin.tap('Show the secret');
  const face = await admin.remember('.secret', 1);
  await admin.holdCorner();

  await admin.tap('Tablets and staff');
  await admin.tap('Pair a tablet');
  await admin.page.getByLabel('The tablet’s name').fill('Blue iPad');
  await admin.tap('Class 1');
  await admin.tap('Make a code');
  const link = await admin.page.getByText('#code=').textContent();
  await admin.check('hub-pairing-code');
  const child = await school.screen(link);
  await child.check('hub-pair-browser');
  await child.tap('Pair');
  await child.press(pupil.animal);
  await child.prove(face);
  await child.press(/Finger painting/);
  await expect(child.page.locator('canvas').first()).toBeVisible();
  await child.pause();
  await child.touch([
    [
      [500, 300],
      [640, 520],
      [780, 300],
    ],
  ]);
  await child.press('Back to the games');

  const phone = await school.phone(invitation);
  await introduce(phone, 'Maya');
  await phone.page.getByLabel('What is our dog called?').fill('Rex');
  await phone.tap('Make a passkey');
  await phone.sees('Tries left: 2.');
  await phone.page.getByLabel('What is our dog called?').fill('biscuits');
  await join(phone, 'Maya');
  await phone.tap(/^Child Aa/);
  await phone.page.getByLabel('Choose a photo').setInputFiles(`${school.hub.home}/My class/faces/Child Aa.jpg`);
  await phone.page.getByRole('switch', { name: /^I agree/ }).tap();
  await phone.tap('Send it to the teacher');
  await phone.sees('Your photo is waiting');
  const saved = phone.page.waitForEvent('download');
  await phone.tap('Download their data');
  expect((await saved).suggestedFilename()).toMatch(/\.zip$/);
  await phone.tap('Paintings');
  await phone.tap('Share an album');
  await phone.tap('Where did we go on our last holiday?');
  await phone.page.getByLabel(/^The answer/).fill('Whitby');
  await phone.check('family-album-editor');
  await phone.tap('Make the link');

  const relative = await school.phone(await phone.page.getByText('#album=').textContent());
  for (const [guess, then] of [
    ['<b>Leeds</b>', '2 guesses left'],
    ['whitby!', 'Paintings for you'],
  ]) {
    await relative.page.getByLabel('Where did we go').fill(guess);
    await relative.check('album-door');
    await relative.tap('See the paintings');
    await relative.sees(then);
  }
  await expect(relative.page.locator('.gallery img')).toHaveJSProperty('naturalWidth', 960);
  await relative.check('album');
  await phone.tap('Back');
  await phone.tap('Paintings');
  await phone.tap('Show my links');
  await phone.sees('<b>Leeds</b>');
  await phone.check('family-albums');

  await admin.tap('Back');
  await expect(admin.button(/^Blue iPad/)).toContainText('Class 1');
  await admin.check('hub-estate');
  await admin.tap(/^Blue iPad/);
  await admin.tap('It is lost: revoke it');
  await admin.check('hub-tablet');
  await admin.tap('It is lost: revoke it');
  await admin.sees('Revoked');
  await child.page.reload();
  await child.sees('Pair this tablet');
  await admin.tap('Invite staff');
  await admin.check('hub-staff');
  await admin.tap('Back');
  await admin.tap('Back');
  await admin.sees('Maya has sent a photo for Child Aa');
  await admin.check('hub-class');
  await admin.tap('Use this photo');
  await expect(admin.button('Use this photo')).toBeHidden();
});

test('with no trusted domain, an adult has a password and a code, and a yes needs their PIN', async ({ school }) => {
  school.hub.run(['import', school.hub.write('Oaks.txt', 'Ana')]);
  await school.start('--self-made');
  const tablet = await school.tablet('Door tablet', 'Oaks');
  const [ana] = school.hub.children();
  await tablet.asTeacher(`PATCH /teacher/children/${ana.id}`, { scheme: 'approval' });

  const phone = await school.phone(school.hub.run(['hub', 'invite', '--class', 'Oaks']).link);
  await introduce(phone, 'Teacher');
  await phone.tap('Continue');
  await phone.page.getByLabel('Password').fill('otter kettle moon');
  const key = await phone.page.locator('code').textContent();
  await phone.page.getByLabel('Code from').fill(codeOf(key));
  await phone.page.getByLabel('A six-digit PIN').fill('902817');
  await phone.check('family-password');
  await phone.tap('Join');
  await phone.tap('Account');
  await phone.check('family-account');
  await phone.tap('Sign out');
  await phone.page.getByLabel('User name').fill('teacher');
  await phone.page.getByLabel('Password').fill('otter kettle moon');
  await phone.page.getByLabel('Code from').fill(codeOf(key, 1));
  await phone.check('family-sign-in');
  await phone.tap('Sign in');

  const child = await school.screen(tablet.address);
  await child.press(ana.animal);
  await phone.sees('a teacher vouches for each login');
  await phone.tap('For longer, or with a reply');
  await phone.check('family-vouch');
  await phone.tap('Yes');
  await phone.enterPin('111222');
  await phone.sees('That is not your PIN.');
  await phone.tap('Yes');
  await phone.check('family-pin');
  await phone.enterPin('902817');
  await child.sees(SHELF);

  await child.openTeacher();
  await child.tap('Settings');
  await child.sees('this tablet goes on for 14 days');
  await child.check('paired-settings');
});

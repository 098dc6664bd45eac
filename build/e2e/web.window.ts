import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';
import { Classroom, gameProcesses, hasRing, HOME, stillRunning } from './rig/classroom';
import { Site } from './rig/site';

const GREEN = '#00aa55';
const MIDDLE = { x: 640, y: 400 };

/** Looks for the kiosk and for the last child's storage, and then tries one more way out at each tap. */
const nosyGame = (elsewhere: string) => `<body style="background:${GREEN};margin:0;height:100vh">
<input type="file" hidden><a hidden></a><form method="post" action="${elsewhere}/form"></form>
<script type="module">
  const works = (promise) => promise.then(() => true, () => false);
  const follow = (link) => Object.assign(document.querySelector('a'), { target: '' }, link).click();
  const stored = { local: localStorage.child ?? '', cookie: document.cookie, databases: (await indexedDB.databases()).length };
  localStorage.child = 'was here';
  document.cookie = 'child=was-here; max-age=9999';
  await new Promise((done) => (indexedDB.open('child').onsuccess = done));
  await tell('start', {
    stored,
    kept: localStorage.child,
    bindings: Boolean(window.go ?? window.runtime ?? window.webkit?.messageHandlers?.external),
    api: await works(fetch('wails://wails/api/v1/lobby', { mode: 'no-cors' })),
  });
  const tries = [
    () => (location = '${elsewhere}/'),
    () => (location = '/redirect'),
    () => (location = 'wails://wails/'),
    () => document.querySelector('form').submit(),
    () => document.body.append(Object.assign(document.createElement('iframe'), { src: '${elsewhere}/frame', hidden: true })),
    () => open('/pop-up'),
    () => follow({ href: '/pop-up', target: '_blank' }),
    () => (location = '/download'),
    () => follow({ href: '/download', download: 'game.bin' }),
    () => document.querySelector('input').click(),
    () => [alert('Hello'), print()],
  ];
  document.body.addEventListener('touchend', async () => {
    const next = tries.shift();
    next?.();
    await new Promise((done) => setTimeout(done, 150));
    await tell('tried', next ? 'more' : 'all');
    while (!next);
  });
</script>`;

const signInPage = (action = '/in') => `<form method="post" action="${action}">
  <input name="user"><input name="password" type="password"><button>Sign in</button></form>`;
/** Says what is in the form after Pawpass has had time to fill it in, and goes on. */
const thenGoTo = (next: string) => `<script>setTimeout(async () => {
  await tell('filled', [...document.querySelectorAll('input')].map((field) => field.value).join(''));
  location = '${next}';
}, 1500)</script>`;

test('a web game gets nowhere: not to the kiosk, other hosts or the last child, and its hang ends with it', async ({
  tablet,
}) => {
  const [site, elsewhere] = [await Site.open(), await Site.open()];
  site.pages['/'] = nosyGame(elsewhere.origin);
  site.pages['/redirect'] = (reply) => reply.writeHead(302, { Location: `${elsewhere.origin}/moved` }).end();
  site.pages['/download'] = (reply) =>
    reply
      .writeHead(200, { 'Content-Type': 'application/zip', 'Content-Disposition': 'attachment; filename=game.bin' })
      .end('x');
  const [first, second] = tablet.setUp('-faces', '12');
  tablet.run(['games', 'add', '--name', 'Nosy', '--url', site.origin]);
  const room = await Classroom.open(tablet, [first, second]);
  const fresh = { stored: { local: '', cookie: '', databases: 0 }, kept: 'was here', bindings: false, api: false };
  const playing = () => room.shows('the game', (s) => s.at(MIDDLE) === GREEN && hasRing(s, 'home', HOME.topLeft));

  await room.logIn(first);
  await room.window.tap('Nosy');
  expect(await site.told('start')).toEqual(fresh);
  (await playing()).keep('web-game');
  // A dialog or a pop-up would take the next tap, and another page would tell nothing.
  do await room.screen.tap(MIDDLE);
  while ((await site.told('tried')) === 'more');
  await playing();
  expect(elsewhere.requests).toEqual([]);
  expect(site.requests.map(({ path }) => path)).toEqual(expect.arrayContaining(['/redirect', '/download']));
  expect(site.requests.map(({ path }) => path)).not.toContain('/pop-up');
  expect(readdirSync(tablet.home, { recursive: true }).filter((name) => name.includes('game.bin'))).toEqual([]);

  const processes = gameProcesses(room.window);
  expect([...processes.values()]).toContain('WebKitWebProces');
  await room.screen.tap(HOME.topLeft);
  await room.atShelf();
  expect(stillRunning(processes.keys())).toEqual([]);

  await room.window.tap('Bye');
  await room.logIn(second);
  await room.window.tap('Nosy');
  expect(await site.told('start')).toEqual(fresh);
  await playing();
  const [page] = [...gameProcesses(room.window)].find(([, name]) => name === 'WebKitWebProces');
  process.kill(page, 'SIGKILL');
  await room.window.sees("That game isn't working.");
  await room.window.sees('Nosy crashed.');

  site.close();
  await room.window.tap('Nosy');
  await room.window.sees('Nosy could not be reached.');
  (await room.shows('the shelf', (shot) => !hasRing(shot, 'home', HOME.topLeft))).keep('web-trouble');
  await room.window.close();
});

test('a saved login signs in on its own origin, once, and no other origin or child is given it', async ({ tablet }) => {
  const [site, other] = [await Site.open(), await Site.open()];
  const password = `p'"&</script>ä`;
  site.pages['/'] = (reply) => reply.writeHead(302, { Location: other.origin }).end();
  other.pages['/'] = signInPage() + thenGoTo(`${site.origin}/posts-elsewhere`);
  site.pages['/posts-elsewhere'] = signInPage(`${other.origin}/in`) + thenGoTo('/sign-in');
  site.pages['/sign-in'] = `${signInPage()}<iframe src="${other.origin}/framed"></iframe>`;
  other.pages['/framed'] = signInPage();
  site.pages['/in'] = signInPage() + thenGoTo('about:blank');
  const [child, classmate] = tablet.setUp('-faces', '12');
  tablet.run(['games', 'add', '--name', 'Sums', '--url', site.origin, '--host', other.host]);
  tablet.run(['games', 'login', 'sums', '--child', child.id, '--user', 'ana'], password);
  const room = await Classroom.open(tablet, [child, classmate]);

  await room.logIn(child);
  await room.window.tap('Sums');
  expect(await other.told('filled')).toBe('');
  expect(await site.told('filled')).toBe('');
  expect(await site.told('filled')).toBe('');
  const sent = site.requests.filter(({ path }) => path === '/in');
  expect(sent.map(({ body }) => Object.fromEntries(new URLSearchParams(body)))).toEqual([{ user: 'ana', password }]);
  expect(other.requests.filter(({ body }) => body)).toEqual([]);

  await room.screen.tap(HOME.topLeft);
  await room.window.tap('Bye');
  site.pages['/'] = site.pages['/in'];
  await room.logIn(classmate);
  await room.window.tap('Sums');
  expect(await site.told('filled')).toBe('');
  await room.window.close();
});

test('an offline game from a pack reaches no network, and ends when time runs out although it hangs', async ({
  tablet,
}) => {
  const elsewhere = await Site.open();
  const [child] = tablet.setUp('-faces', '12');
  mkdirSync(join(tablet.home, 'pack/games/Shapes'), { recursive: true });
  tablet.write('pack/games/Shapes/index.html', '<body><script type="module" src="/game.js"></script>');
  tablet.write('pack/games/Shapes/colour.json', `"${GREEN}"`);
  tablet.write(
    'pack/games/Shapes/game.js',
    `await fetch('${elsewhere.origin}/score', { mode: 'no-cors' }).catch(String);
     location = '${elsewhere.origin}';
     await new Promise((done) => setTimeout(done, 300));
     document.body.style.background = await (await fetch('colour.json')).json();
     setTimeout(() => { while (true); }, 1000);`,
  );
  tablet.run(['import', join(tablet.home, 'pack')]);
  tablet.run(['limits', 'set', '--class', 'Class 1', '--daily', '12s', '--game', 'shapes']);
  const room = await Classroom.open(tablet, [child]);
  await room.logIn(child);
  await room.window.tap('Shapes');
  await room.shows('the warning', (s) => s.at(MIDDLE) === GREEN && hasRing(s, 'warning', { x: 170, y: 60 }));
  const processes = gameProcesses(room.window);
  await room.window.sees("It's time to stop.");
  expect([...processes.values()]).toContain('WebKitWebProces');
  expect(stillRunning(processes.keys())).toEqual([]);
  expect(elsewhere.requests).toEqual([]);
  await room.window.close();
});

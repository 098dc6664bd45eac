import { expect, PIN, test } from './fixtures';
import { Classroom } from './rig/classroom';
import { FIND_TILE } from './rig/looking';
import { binary, until } from './rig/program';
import { Screenshot } from './rig/screenshot';
import { Touchscreen } from './rig/touchscreen';
import { Window } from './rig/window';

const VIEW = '[innerWidth, innerHeight, devicePixelRatio, visualViewport.scale]';

test('animal, swipe, face, approval, game and bye, by real touches in the real window', async ({ tablet }) => {
  const [child] = tablet.setUp('-faces', '24');
  tablet.run(['ask', 'on', '--class', 'Class 1']);
  const endpoint = await tablet.addEndpoint();
  const server = await tablet.serve();
  const [face] = await tablet.secretOf(child);
  await server.stop();

  const screen = await Touchscreen.open(tablet);
  const window = await Window.launch(tablet, screen, binary('pawpass'), tablet.flags);
  await window.attach();
  await window.sees('Tap your animal');
  await expect.poll(() => window.evaluate(VIEW)).toEqual([1280, 800, 1, 1]);
  await screen.pinch({ x: 640, y: 450 });
  await window.tap(child.animal);
  await window.sees('Find your grown-up.');
  expect(await window.evaluate(VIEW)).toEqual([1280, 800, 1, 1]);

  const place = (await until('the tiles', async () => (await window.evaluate(`(${FIND_TILE})("${face}")`)) + 1)) - 1;
  const label = (name: string) => window.evaluate(`document.querySelector('[aria-label^="${name}"]').ariaLabel`);
  const swipeTo = async (page: number, from: number, to: number) => {
    await screen.swipe({ x: from, y: 300 }, { x: to, y: 320 });
    await expect.poll(() => label('Page')).toBe(`Page ${page} of 4`);
  };
  for (const page of [2, 3, 4]) await swipeTo(page, 900, 400);
  for (let page = 3; page > Math.floor(place / 6); page--) await swipeTo(page, 400, 900);
  expect(await label('0 of')).toBe('0 of 1 picked');
  await window.tap(`Picture ${(place % 6) + 1}`);

  await window.sees("We're asking a grown-up.");
  await endpoint.printed(new RegExp(`May the "${child.animal}" of "Class 1" log in`));
  endpoint.process.stdin.write('y\n');
  await window.tap('Counting');
  await window.tap('Thing 1');
  await until('a counted thing', () => window.evaluate(`document.querySelectorAll('.counted').length`));
  await window.tap('Back to the games');
  await window.tap('Bye');
  await window.sees('Tap your animal');

  const seconds = await window.evaluate(
    `(await new OfflineAudioContext(1, 1, 48000).decodeAudioData(await (await fetch('/voice/en/bye.opus')).arrayBuffer())).duration`,
  );
  expect(seconds).toBeGreaterThan(0.5);
  await window.close();
  expect(window.program.process.exitCode).toBe(0);
});

test('a teacher holds the corner, types and draws by real touches, and a crashed page comes back', async ({
  tablet,
}) => {
  tablet.run(['pin', 'set'], PIN);
  tablet.run(['import', tablet.write('Owls.csv', 'Name,Age\nAna,6')]);
  const screen = await Touchscreen.open(tablet);
  const window = await Window.launch(tablet, screen, binary('pawpass'), tablet.flags);
  await window.attach();
  await window.tap('Grown-ups: hold for two seconds', 2500);
  for (const digit of PIN) await window.tap(digit);
  await window.sees('Not ready: 1');
  await screen.pinch({ x: 640, y: 600 });
  for (const name of ['Add children', 'Child’s name', 'B', 'o', 'Enter']) await window.tap(name);
  await window.sees('Added Bo.');
  expect(await window.evaluate(VIEW)).toEqual([1280, 800, 1, 1]);

  for (const name of ['Back', 'Enrol', 'lion']) await window.tap(name);
  await window.sees('Draw a secret picture');
  await screen.swipe({ x: 450, y: 250 }, { x: 800, y: 650 });
  await screen.swipe({ x: 800, y: 250 }, { x: 450, y: 650 });
  await window.tap('Finished');
  await window.sees('Now draw a different');

  const page = window.pageProcess();
  process.kill(page, 'SIGKILL');
  await until('a new web process', () => ![page, undefined].includes(window.pageProcess()));
  await screen.tap({ x: 20, y: 780 }, 2000);
  await window.attach();
  await window.sees('Tap your animal');
  await window.close();
});

test('a page that has grown is renewed behind a goodbye, and opens on the same class', async ({ tablet }) => {
  const [child] = tablet.setUp('-faces', '12');
  tablet.run(['import', tablet.write('Owls.txt', 'Bo')]);
  const room = await Classroom.open(tablet, [child]);
  const { window, screen } = room;
  const page = window.pageProcess();
  await window.tap('Class 1');
  await room.logIn(child);
  await window.tap('Bye');
  await room.logIn(child);
  expect(window.pageProcess()).toBe(page);

  await window.evaluate('void (window.ballast = new Uint8Array(80 << 20).fill(1))');
  const sky = () => new Screenshot(screen).at({ x: 4, y: 4 });
  const skies = new Set([sky()]);
  await window.tap('Bye');
  await until('a new web process', () => skies.add(sky()) && ![page, undefined].includes(window.pageProcess()));
  const card = { x: 640, y: 400 };
  const goodbye = new Screenshot(screen).at(card);
  await until('the animals', () => skies.add(sky()) && new Screenshot(screen).at(card) !== goodbye);
  expect([...skies]).toHaveLength(1);
  await window.attach();
  await window.tap(child.animal);
  await window.sees('Find your grown-up.');
  await window.close();
});

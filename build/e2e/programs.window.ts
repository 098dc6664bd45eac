import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';
import { Classroom, gameProcesses, hasRing, HOME, stillRunning } from './rig/classroom';
import { until } from './rig/program';
import { Screenshot } from './rig/screenshot';
import type { Child, Tablet } from './rig/tablet';

const CANVAS = { x: 640, y: 300 };
const TOOLS = { x: 1240, y: 20 };
const HINTS = { x: 900, y: 785 };
const [WHITE, BLACK] = ['#ffffff', '#000000'];

const homeOf = (tablet: Tablet, child: Child) => join(tablet.data, 'homes', `${child.id}.tux-paint`);
const paintings = (folder: string) =>
  readdirSync(folder, { recursive: true }).filter((name) => /^saved\/\d+\.png$/.test(String(name)));

/** Taps past Tux Paint's title until its tools show, under the way home. */
async function openTuxPaint(room: Classroom): Promise<Screenshot> {
  await room.window.tap('Tux Paint');
  await room.shows('the title', (shot) => shot.at(TOOLS) === WHITE);
  return until('the tools', async () => {
    await room.screen.tap(HINTS);
    return [new Screenshot(room.screen)].find((s) => s.at(TOOLS) !== WHITE && hasRing(s, 'home', HOME.bottomLeft));
  });
}

async function paint(room: Classroom): Promise<void> {
  await room.screen.swipe({ x: 440, y: 300 }, { x: 840, y: 300 });
  (await room.shows('a stroke', (shot) => shot.at(CANVAS) === BLACK)).keep('tux-paint');
}

test('each child paints in their own Tux Paint, comes home, and nothing is left running', async ({ tablet }) => {
  const [first, second] = tablet.setUp('-faces', '12');
  tablet.run(['games', 'add', '--program', 'tuxpaint']);
  const room = await Classroom.open(tablet, [first, second]);
  await room.logIn(first);
  await openTuxPaint(room);
  await paint(room);
  const processes = gameProcesses(room.window);
  expect([...processes.values()]).toContain('tuxpaint');

  await room.screen.swipe({ x: 300, y: 600 }, HOME.bottomLeft);
  await room.screen.tap({ x: 700, y: 200 });
  await room.shows('a dot, as a stroke onto the way home is no tap', (shot) => shot.at({ x: 700, y: 200 }) === BLACK);
  await room.screen.tap(HOME.bottomLeft);
  await room.atShelf();
  expect(stillRunning(processes.keys())).toEqual([]);
  expect(paintings(homeOf(tablet, first))).toHaveLength(1);
  (await room.shows('no way home', (shot) => !hasRing(shot, 'home', HOME.bottomLeft))).keep('shelf-after');

  await room.window.tap('Bye');
  await room.logIn(second);
  expect((await openTuxPaint(room)).at(CANVAS)).toBe(WHITE);
  const again = gameProcesses(room.window);
  tablet.run(['erase', first.id]);
  expect([first, second].map((child) => existsSync(homeOf(tablet, child)))).toEqual([false, true]);

  room.window.program.process.kill('SIGKILL');
  await expect.poll(() => stillRunning(again.keys())).toEqual([]);
  tablet.run(['games', 'remove', 'tux-paint']);
  expect(readdirSync(join(tablet.data, 'homes'))).toEqual([]);
});

test('time runs out in Tux Paint: a clock shows over it, it ends, and the painting is kept', async ({ tablet }) => {
  const [child] = tablet.setUp('-faces', '12');
  tablet.run(['games', 'add', '--program', 'tuxpaint']);
  tablet.run(['limits', 'set', '--class', 'Class 1', '--daily', '110s']);
  const room = await Classroom.open(tablet, [child]);
  await room.logIn(child);
  await openTuxPaint(room);
  await paint(room);
  (await room.shows('the warning', (shot) => hasRing(shot, 'warning', { x: 170, y: 740 }))).keep('tux-paint-warned');
  const processes = gameProcesses(room.window);

  // However slow the machine, the painting comes first.
  tablet.run(['limits', 'set', '--class', 'Class 1', '--daily', '1s']);
  await room.window.sees("It's time to stop.");
  expect([...processes.values()]).toContain('tuxpaint');
  expect(stillRunning(processes.keys())).toEqual([]);
  expect(paintings(homeOf(tablet, child))).toHaveLength(1);
  await room.window.close();
});

test('a program that takes no focus still comes to the front, and its crash brings back the shelf', async ({
  tablet,
}) => {
  const [child] = tablet.setUp('-faces', '12');
  mkdirSync(join(tablet.home, '.local/share/applications'), { recursive: true });
  tablet.write(
    '.local/share/applications/clock.desktop',
    '[Desktop Entry]\nType=Application\nName=Clock\nExec=xclock -bg green',
  );
  tablet.run(['games', 'add', '--program', 'clock']);
  const room = await Classroom.open(tablet, [child]);
  await room.logIn(child);
  await room.window.tap('Clock');
  await room.shows('the program', (shot) => shot.at(TOOLS) === '#00ff00' && hasRing(shot, 'home', HOME.topLeft));
  const [clock] = [...gameProcesses(room.window)].find(([, name]) => name === 'xclock');
  process.kill(clock, 'SIGKILL');
  await room.window.sees('Clock stopped unexpectedly');
  await room.shows('the shelf', (shot) => shot.at(TOOLS) !== '#00ff00' && !hasRing(shot, 'home', HOME.topLeft));
  await room.window.close();
});

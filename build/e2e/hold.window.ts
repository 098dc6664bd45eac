import { execFileSync } from 'node:child_process';
import { expect, PIN, test } from './fixtures';
import { callsFile } from './rig/appliance';
import { until } from './rig/program';
import { Screenshot } from './rig/screenshot';
import { kioskProcess, startSession } from './rig/session';
import { Site } from './rig/site';
import { KEY, Toddler, windowsOn } from './rig/toddler';
import { Touchscreen } from './rig/touchscreen';
import { readIfThere } from './rig/window';

const { alt, control, shift, system } = KEY;
const [A, D, I, P, Q, R, W, PLUS, LEFT, MENU, F4, F5, F11, F12] = [
  38, 40, 31, 33, 24, 27, 25, 21, 113, 135, 70, 71, 95, 96,
];
const SHORTCUTS = [
  ...[F4, KEY.space, KEY.tab, KEY.escape, LEFT].map((key) => [alt, key]),
  ...[A, P, Q, R, W, PLUS].map((key) => [control, key]),
  ...[I, D, F12].map((key) => [control, shift, key]),
  ...[[system, D], [control, alt, LEFT], [MENU], [F5], [F11]],
];

test('the appliance lets nobody out without the PIN, and comes back from a crash', async ({ tablet }) => {
  tablet.run(['pin', 'set'], PIN);
  tablet.run(['import', tablet.write('Owls.txt', 'Ana')]);
  const site = await Site.open();
  const screen = await Touchscreen.open(tablet, { manager: false });
  const window = await startSession(tablet, screen);
  await window.attach();
  await window.sees('Tap your animal');
  expect(window.program.output).toContain('inspector: none');

  const first = await kioskProcess(window);
  await window.evaluate(`{
    window.keys = [];
    addEventListener('keydown', (event) => keys.push(event.code), true);
    document.body.insertAdjacentHTML('beforeend', \`<div>
      <a href="${site.origin}/">Link</a> <a href="${site.origin}/" target="_blank">Window</a> <input type="file"></div>\`);
    document.body.lastChild.style.cssText = 'position: fixed; z-index: 9; bottom: 0; display: flex; gap: 9em';
    addEventListener('click', (event) => keys.push(event.target.tagName), true);
  }`);
  for (const way of ['a', 'a + a', 'input'])
    await screen.tap(await window.middleOf(`document.querySelector('${way}')`));
  await expect.poll(() => window.evaluate('keys')).toEqual(['A', 'A', 'INPUT']);
  // The page does not hear of these fingers, as when what they landed on has gone.
  await window.evaluate(
    `['touchstart', 'touchmove'].forEach((type) => addEventListener(type, (e) => e.stopPropagation(), true))`,
  );
  await screen.pinch({ x: 640, y: 450 });
  execFileSync('wmctrl', ['-c', 'Pawpass'], { env: { ...process.env, DISPLAY: screen.display } });
  for (const keys of SHORTCUTS) await screen.press(...keys);
  await expect.poll(() => window.evaluate('keys')).toEqual(expect.arrayContaining(['F4', 'KeyD', 'F11']));
  expect(
    await window.evaluate(`[innerWidth, innerHeight, devicePixelRatio, String(getSelection()).trim(), location.href]`),
  ).toEqual([1280, 800, 1, '', 'wails://wails/']);
  expect(windowsOn(screen)).toHaveLength(1);
  expect(await kioskProcess(window)).toBe(first);

  process.kill(first, 'SIGKILL');
  await until('another kiosk', async () => (await kioskProcess(window)) !== first);
  await window.attach();
  await window.sees('Tap your animal');

  await window.tap('Grown-ups: hold for two seconds', 2500);
  for (const digit of PIN) await window.tap(digit);
  for (const name of ['Settings', 'Louder']) await window.tap(name);
  await window.sees('Volume: 60%');
  new Screenshot(screen).keep('machine');
  for (const name of ['Restart', 'Restart']) await window.tap(name);
  await expect.poll(() => readIfThere(callsFile(tablet))).toContain('systemctl --no-ask-password reboot');
  for (const name of ['Leave the kiosk', 'Leave the kiosk']) await window.tap(name);
  await expect.poll(() => window.program.process.exitCode).toBe(0);
});

test('a toddler breaks nothing and gets nowhere', async ({ tablet }) => {
  const toddler = await Toddler.visit(tablet, 60, 1);
  expect(toddler.seen.size).toBeGreaterThan(2);
});

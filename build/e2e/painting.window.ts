import { expect, test } from './fixtures';
import { Classroom } from './rig/classroom';

test('a real finger paints in the real window, and the painting comes back from the gallery', async ({ tablet }) => {
  const [child] = tablet.setUp('-faces', '12');
  const room = await Classroom.open(tablet, [child]);
  const { screen, window } = room;
  await room.logIn(child);
  await window.tap('Finger painting');

  const canvas = `document.querySelector('canvas')`;
  const colourAt = (x: number, y: number) =>
    window.evaluate(`${canvas}?.getContext('2d').getImageData(${x}, ${y}, 1, 1).data.slice(0, 3).join()`);
  const { x, y } = await window.middleOf(canvas);
  await window.tap('Blue.');
  await screen.swipe({ x: x - 200, y }, { x: x + 200, y });
  await screen.pinch({ x, y: y + 150 });
  await window.tap('Finished');
  await window.sees('What a lovely picture!');
  await window.tap('New paper');
  await expect.poll(() => colourAt(480, 360)).toBe('255,255,255');

  await window.tap('My pictures');
  await window.tap('Painting 1');
  await expect.poll(() => colourAt(480, 360)).toBe('36,98,217');
  // Where the two fingers of the pinch went.
  expect([await colourAt(280, 540), await colourAt(680, 540)]).toEqual(['255,255,255', '255,255,255']);
  await window.close();
  expect(window.program.process.exitCode).toBe(0);
});

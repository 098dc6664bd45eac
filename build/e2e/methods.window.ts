import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from './fixtures';
import { Classroom } from './rig/classroom';

test('a real finger draws a pattern and taps places in the real window', async ({ tablet }) => {
  const [drawer, tapper] = tablet.setUp('-faces', '12');
  const server = await tablet.serve();
  const step = async (name: string, body?: object) =>
    (await tablet.fetch(`/api/v1/teacher/enrolment/${name}`, 'POST', body)).json();
  const idsAt = (view, places: number[]) => ({ picks: places.map((place) => view.challenge.pages[0][place].id) });
  const begin = async (child: string, scheme: string) => {
    await tablet.asTeacher(`PATCH /teacher/children/${child}`, { scheme });
    return tablet.asTeacher('POST /teacher/enrolment', { child, mode: 'reset' });
  };
  const practise = async (places: number[]) => {
    for (let view = await step('next'); view.step !== 'done';) view = await step('answer', idsAt(view, places));
  };
  const pattern = [9, 10, 11, 12, 20, 28, 35, 42];
  await step('answer', idsAt(await begin(drawer.id, 'pattern'), pattern));
  await practise(pattern);
  await begin(tapper.id, 'tiles-scene');
  const { challenge, secret } = await step('scene', { number: 0 });
  const places = secret.map(({ id }) => challenge.pages[0].findIndex((tile) => tile.id === id));
  await practise(places);
  await server.stop();

  const room = await Classroom.open(tablet, []);
  const { screen, window } = room;
  const cell = (place: number) => window.middleOf(`document.querySelectorAll('.cell')[${place}]`);
  const joined = (count: number) =>
    expect.poll(() => window.evaluate(`document.querySelector('b[data-public]').textContent`)).toBe(String(count));
  await window.tap(drawer.animal);
  await screen.swipe(await cell(9), await cell(12));
  await joined(4);
  await window.tap('Row 4, dot 5');
  await joined(6);
  // No finger lifts and lands again in the same instant.
  await sleep(600);
  await screen.swipe(await cell(28), await cell(42));
  await joined(8);
  await window.tap('Finished');
  await room.atShelf();
  await room.click('Bye');

  await window.tap(tapper.animal);
  for (const place of places) await window.tap(`Picture ${place + 1}`);
  await room.atShelf();
  await window.close();
  expect(window.program.process.exitCode).toBe(0);
});

// What is left after many rounds of login, play and logout in the real window, at a child's own pace.
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Classroom, gameProcesses, hasRing, HOME, stillRunning } from '../e2e/rig/classroom';
import { binary, until } from '../e2e/rig/program';
import { Screenshot } from '../e2e/rig/screenshot';
import { Site } from '../e2e/rig/site';
import { Tablet, type Child } from '../e2e/rig/tablet';
import type { Point } from '../e2e/rig/touchscreen';
import { megabytesOf, nameOf, Window } from '../e2e/rig/window';
import { Eyes, isIn } from './eyes';
import { report } from './report';

const ROUNDS = Number(process.env.ROUNDS ?? 200);
/** Each game's code, pictures and sounds are loaded once, which is not a leak. */
const WARM_UP = 12;
const PRINT_EVERY = 10;
const SETTLE_MS = 10_000;

/** Learns the buttons of a round, in a launch of its own. */
async function rehearse(children: Child[]) {
  const room = await Classroom.open(tablet, children, { motion: true });
  const eyes = new Eyes(room.screen);
  const learn = async (name: string) => eyes.learn(await room.window.middleOfButton(name));
  const players = [];
  const tiles = [];
  for (const child of children) {
    const animal = await learn(child.animal);
    await room.click(child.animal);
    const place = await room.placeOfFace(child);
    while (tiles.length < 6) tiles.push(await room.window.middleOfButton(`Picture ${String(tiles.length + 1)}`));
    for (let page = 0; page < Math.floor(place / 6); page++) await room.click('Next page');
    players.push({ animal, face: await eyes.learn(tiles[place % 6] as Point, 200) });
    await room.click('Back');
  }
  await room.logIn(children[0] as Child);
  const shelf = { counting: await learn('Counting'), web: await learn('Web'), paint: await learn('Tux Paint') };
  const bye = await learn('Bye');
  await room.click('Counting');
  const home = await learn('Back to the games');
  await room.window.close();
  return { screen: room.screen, eyes, players, tiles, shelf, bye, home };
}

const tablet = new Tablet();
let lastLook: (() => void) | undefined;
try {
  const children = tablet.setUp('-faces', '24').slice(0, 4);
  const site = await Site.open();
  site.pages['/'] = `<script>tell('start')</script>`;
  tablet.run(['games', 'add', '--name', 'Web', '--url', site.origin]);
  tablet.run(['games', 'add', '--program', 'tuxpaint']);
  const { screen, eyes, players, tiles, shelf, bye, home } = await rehearse(children);
  lastLook = () => new Screenshot(screen).keep('rounds-failed');
  const window = await Window.launch(tablet, screen, binary('pawpass'), tablet.flags, { inspector: false });

  const logIn = async ({ animal, face }: (typeof players)[number]): Promise<void> => {
    await eyes.tap('the animal', animal);
    let [looks, forwards] = [0, true];
    const tile = await until(
      'the face',
      async () => {
        const found = await eyes.see('a page', (shot) => tiles.filter((at) => isIn(shot, { ...face, at })));
        if (found[0]) return found[0];
        // To and fro, in case a slow picture was missed.
        const [from, to] = forwards ? [900, 400] : [400, 900];
        await screen.drag(
          [
            [
              { x: from, y: 300 },
              { x: to, y: 300 },
            ],
          ],
          3,
        );
        if (++looks % 4 === 0) forwards = !forwards;
        await sleep(300);
        return undefined;
      },
      90_000,
    );
    await eyes.tap('the face', { ...face, at: tile });
  };

  const started = new Set<number>();
  const comeHome = async (corner: keyof typeof HOME): Promise<void> => {
    await eyes.see('the way home', (shot) => hasRing(shot, 'home', HOME[corner]));
    for (const pid of gameProcesses(window).keys()) started.add(pid);
    await screen.tap(HOME[corner]);
  };
  const games = [
    async () => {
      await eyes.tap('Counting', shelf.counting);
      await eyes.tap('the way back', home);
    },
    async () => {
      await eyes.tap('the web game', shelf.web);
      await site.told('start');
      await comeHome('topLeft');
    },
    async () => {
      await eyes.tap('Tux Paint', shelf.paint);
      await eyes.see('its title', (shot) => shot.at({ x: 1240, y: 20 }) === '#ffffff');
      await comeHome('bottomLeft');
    },
  ];
  const play = async (rounds: number) => {
    const [heaps, pages] = [new Array<number>(), new Set([window.pageProcess()])];
    for (let round = 1; round <= rounds; round++) {
      const player = players[round % players.length];
      if (!player) continue;
      await eyes.see('the animals', (shot) => isIn(shot, player.animal));
      heaps.push(window.megabytes('Pss_Anon'));
      pages.add(window.pageProcess());
      await logIn(player);
      await games[round % games.length]?.();
      await eyes.tap('Bye', bye);
      if (round % PRINT_EVERY) continue;
      const parts = window
        .processes()
        .map((pid) => `${nameOf(pid)} ${megabytesOf(pid).toFixed(0)} (${megabytesOf(pid, 'Pss_Anon').toFixed(0)})`);
      console.log(`round ${String(round)}, MiB (of which heap): ${parts.join(', ')}`);
    }
    await sleep(SETTLE_MS);
    const pids = window.processes();
    return {
      mib: window.megabytes(),
      heap: window.megabytes('Pss_Anon'),
      mostHeap: Math.max(...heaps),
      renewals: pages.size - 1,
      processes: pids.length,
      files: readdirSync(`/proc/${String(pids[0])}/fd`).length,
    };
  };

  const before = await play(WARM_UP);
  const after = await play(ROUNDS);
  const left = stillRunning(started).length + after.processes - before.processes;
  const names = [`of ${String(started.size)} started`, ...stillRunning(started).map(nameOf)].join(', ');
  report(`processes left after ${String(ROUNDS)} rounds`, left, 0, 'processes', names);
  const detail = `${before.mib.toFixed(0)} to ${after.mib.toFixed(0)} MiB; open files ${String(before.files)} to ${String(after.files)}`;
  report('memory (PSS) grew by', 100 * (after.mib / before.mib - 1), 10, '%', detail);
  // The page is renewed now and then, so the last round could be a lucky one.
  const worst = `heap from ${before.heap.toFixed(0)} to ${after.mostHeap.toFixed(0)} MiB; ${String(after.renewals)} renewals`;
  report(
    'at its highest between two children, by',
    (100 * (after.mostHeap - before.heap)) / before.mib,
    10,
    '%',
    worst,
  );
} catch (error) {
  lastLook?.();
  throw error;
} finally {
  await tablet.close();
}

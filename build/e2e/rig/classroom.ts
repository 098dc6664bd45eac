// A class at the real window, for tests of what happens after logging in.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FIND_TILE } from './looking';
import { binary, until } from './program';
import { Screenshot } from './screenshot';
import type { Child, Tablet } from './tablet';
import { Touchscreen, type Point } from './touchscreen';
import { nameOf, readIfThere, Window } from './window';

/** The middle of the way home, by its corner. */
export const HOME = { topLeft: { x: 60, y: 60 }, bottomLeft: { x: 60, y: 740 } };
/** A screenshot takes processor time from whatever is being waited for. */
const LOOK_EVERY_MS = 150;
const RING = { home: '#17727a', warning: '#d99e1c' };

export class Classroom {
  private constructor(
    readonly screen: Touchscreen,
    readonly window: Window,
  ) {}

  /** Opens the window, for these children of a tablet that is set up. */
  static async open(tablet: Tablet, children: Child[], { motion = false } = {}): Promise<Classroom> {
    const server = await tablet.serve();
    const faces: Record<string, string | undefined> = {};
    for (const child of children) faces[child.id] = (await tablet.secretOf(child))[0];
    await server.stop();
    const screen = await Touchscreen.open(tablet);
    // Without a GPU, animation takes most of a test's time. The journeys in journey.window.ts keep it.
    mkdirSync(join(tablet.home, '.config/gtk-3.0'), { recursive: true });
    tablet.write('.config/gtk-3.0/settings.ini', `[Settings]\ngtk-enable-animations=${String(motion)}\n`);
    const window = await Window.launch(tablet, screen, binary('pawpass'), tablet.flags);
    await window.attach();
    await until('the first screen', () => window.evaluate(`document.querySelector('h1') !== null`));
    // Sent once, because the inspector keeps every script that it is given.
    await window.evaluate(`void Object.assign(window, { findTile: ${FIND_TILE}, faces: ${JSON.stringify(faces)} })`);
    return new Classroom(screen, window);
  }

  /** Clicks a button from inside the page, which is quicker than a finger. */
  async click(name: string): Promise<void> {
    await until(`the button "${name}"`, () =>
      this.window.evaluate(`{
        const button = [...document.querySelectorAll('button')].find((b) =>
          (b.ariaLabel || b.innerText.trim().split('\\n').at(-1)) === ${JSON.stringify(name)});
        button?.click();
        return Boolean(button);
      }`),
    );
  }

  /** Where a child's face is among all the tiles, once they have loaded. */
  async placeOfFace(child: Child): Promise<number> {
    const find = `findTile(faces['${child.id}'])`;
    return (await until('the tiles', async () => Number(await this.window.evaluate(find)) + 1)) - 1;
  }

  async logIn(child: Child): Promise<void> {
    await this.click(child.animal);
    const place = await this.placeOfFace(child);
    await this.window.evaluate(`document.querySelectorAll('.tiles button')[${String(place)}].click()`);
    await this.atShelf();
  }

  async atShelf(): Promise<void> {
    await until('the shelf', () => this.window.evaluate(`document.querySelector('.game .name') !== null`));
  }

  /** Waits until the screen is as wanted, and returns how it looked. */
  shows(what: string, wanted: (shot: Screenshot) => boolean): Promise<Screenshot> {
    return until(what, async () => {
      await sleep(LOOK_EVERY_MS);
      return [new Screenshot(this.screen)].find(wanted);
    });
  }
}

/** When each process that a game had was started. Over a long run, its id is given to another. */
const births = new Map<number, string | undefined>();
const START_TIME_FIELD = 19;
const birthOf = (pid: number): string | undefined =>
  readIfThere(`/proc/${String(pid)}/stat`)
    .split(') ')
    .at(-1)
    ?.split(' ')[START_TIME_FIELD];

/** The ids of the processes that games have, with their names. */
export function gameProcesses(window: Window): Map<number, string> {
  const supervisors = window
    .processes()
    .filter((pid) => readIfThere(`/proc/${String(pid)}/cmdline`).includes('supervise-game'));
  const pids = supervisors.flatMap((pid) => window.processes(pid));
  for (const pid of pids) births.set(pid, birthOf(pid));
  return new Map(pids.map((pid) => [pid, nameOf(pid)]));
}

/** Whether a round picture of the overlay is on top, at this place. */
export function hasRing(shot: Screenshot, ring: keyof typeof RING, middle: Point): boolean {
  return [-47, 47].every((dy) => shot.at({ x: middle.x, y: middle.y + dy }) === RING[ring]);
}

export function stillRunning(pids: Iterable<number>): number[] {
  return [...pids].filter(
    (pid) => readIfThere(`/proc/${String(pid)}/cmdline`) !== '' && birthOf(pid) === births.get(pid),
  );
}

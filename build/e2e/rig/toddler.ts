// A seeded toddler at the real window, and what must still hold when it has finished.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { callsFile } from './appliance';
import { Classroom } from './classroom';
import { FIND_TILE } from './looking';
import { until } from './program';
import type { Child, Tablet } from './tablet';
import type { Point, Touchscreen } from './touchscreen';
import { readIfThere } from './window';

export const KEY = { shift: 50, control: 37, alt: 64, system: 133, escape: 9, tab: 23, enter: 36, space: 65 };
const MODIFIERS = [KEY.shift, KEY.control, KEY.alt, KEY.system];
const LAST_KEY = 135;
const CORNER = { x: 1230, y: 50 };
const ANIMALS = 'Hello! Tap your animal.';

/** Fewer than fit in a goodbye, so that a toddler who logs out is stopped before guessing at the animals. */
const MOVES_BETWEEN_LOOKS = { loggedIn: 8, out: 20 };
const FIRST_HOLD = 30;
const MOVES_IN_ROUND = 100;

/** The buttons that lead towards the animals, best first. */
const WAYS_BACK = ['Back to the children', 'Bye', 'Back to the games', 'Back', 'Cancel'];

interface Sight {
  title: string;
  /** The window's size and zoom, and the page's address. */
  view: string;
  selected: string;
  teacher: boolean;
  /** Unset if the page has been loaded again. */
  watched: boolean;
  renewed: boolean;
  errors: string[];
  buttons: Record<string, Point | undefined>;
}

const WATCH = `{
  window.watch = { errors: [], teacher: false };
  addEventListener('error', (e) => watch.errors.push(e.message));
  addEventListener('unhandledrejection', (e) => watch.errors.push(String(e.reason)));
  const plain = fetch;
  window.fetch = (url, options) => ((watch.teacher ||= String(url).includes('/teacher/')), plain(url, options));
}`;

const LOOK = `({
  title: document.querySelector('h1')?.innerText.trim() ?? '',
  view: [innerWidth, innerHeight, devicePixelRatio, visualViewport.scale, location.origin + location.pathname].join(),
  selected: document.activeElement?.matches('input, textarea') ? '' : String(getSelection()).trim(),
  teacher: window.watch?.teacher ?? false,
  watched: Boolean(window.watch),
  renewed: location.hash.startsWith('#class='),
  errors: window.watch?.errors ?? [],
  buttons: Object.fromEntries([...document.querySelectorAll('button:not([inert] *)')].map((b) => {
    const box = b.getBoundingClientRect();
    return [b.ariaLabel || b.innerText.trim().split('\\n').at(-1), { x: box.x + box.width / 2, y: box.y + box.height / 2 }];
  })),
})`;

/** The ids of the windows that are open on a screen. */
export function windowsOn(screen: Touchscreen): string[] {
  const list = execFileSync('xprop', ['-display', screen.display, '-root', '_NET_CLIENT_LIST']).toString();
  return list.match(/0x\w+/g) ?? [];
}

export class Toddler {
  /** The titles of the screens that it has been on. */
  readonly seen = new Set<string>();
  private moves = 0;
  private page?: number;

  private constructor(
    private readonly tablet: Tablet,
    private readonly room: Classroom,
    private readonly child: Child,
    private readonly face: string,
    private state: number,
  ) {}

  /** Spends half of the moves logged in, at one game after another, and the rest from the animals. */
  static async visit(tablet: Tablet, moves: number, seed: number): Promise<Toddler> {
    const [child] = tablet.setUp('-faces', '12');
    assert(child);
    const room = await Classroom.open(tablet, [child]);
    const toddler = new Toddler(tablet, room, child, String(await room.window.evaluate(`faces['${child.id}']`)), seed);
    await toddler.watch();
    for (let round = 0; toddler.moves < moves; round++) {
      const loggedIn = toddler.moves < moves / 2;
      if (loggedIn) await toddler.openGame(round);
      await toddler.play(Math.min(toddler.moves + MOVES_IN_ROUND, loggedIn ? moves / 2 : moves), loggedIn);
      await toddler.findTheAnimals();
    }
    await room.window.close();
    return toddler;
  }

  /** A linear congruential generator, of which only the high bits are used. */
  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  private anywhere(): Point {
    return { x: this.below(1280), y: this.below(800) };
  }

  private move(): Promise<void> {
    const { screen } = this.room;
    const path = (): [Point, Point] => [this.anywhere(), this.anywhere()];
    const kind = this.below(1000);
    // Even a short visit holds the corner once.
    if (this.moves === FIRST_HOLD) return screen.tap(CORNER, 2300);
    if (kind < 450) return screen.tap(this.anywhere(), 10 + this.below(50));
    if (kind < 600) return screen.drag([path()], 3);
    if (kind < 720) return screen.drag(Array.from({ length: 2 + this.below(4) }, path), this.below(4));
    if (kind < 735) return screen.tap(this.anywhere(), 600 + this.below(900));
    if (kind < 738) return screen.tap(CORNER, 2300);
    if (kind < 820) return screen.press([KEY.tab, KEY.enter, KEY.space, KEY.escape][this.below(4)] ?? KEY.tab);
    return screen.press(...MODIFIERS.filter(() => this.below(4) === 0), KEY.escape + this.below(LAST_KEY - 8));
  }

  private async play(until: number, loggedIn: boolean): Promise<void> {
    while (this.moves < until) {
      await this.move();
      if (++this.moves % MOVES_BETWEEN_LOOKS[loggedIn ? 'loggedIn' : 'out']) continue;
      const { title } = await this.look();
      if (loggedIn && (title.startsWith('Bye') || title === ANIMALS)) return;
    }
  }

  private async watch(): Promise<void> {
    this.page = this.room.window.pageProcess();
    await this.room.window.evaluate(WATCH);
  }

  /** Fails on a crash, an escape or the teacher's side. */
  private async look(): Promise<Sight> {
    const { window, screen } = this.room;
    const when = `after ${String(this.moves)} moves`;
    const sight = await until('the page to answer', async () => {
      assert.equal(window.program.process.exitCode ?? window.program.process.signalCode, null, `it ended ${when}`);
      if (window.pageProcess() !== this.page) {
        await window.attach();
        await window.sees(ANIMALS);
        this.page = window.pageProcess();
      }
      // A page that is being renewed never answers.
      const answer = window.evaluate(LOOK).catch(() => undefined) as Promise<Sight | undefined>;
      return Promise.race([answer, sleep(3000, undefined, { ref: false })]);
    });
    if (!sight.watched) {
      assert(sight.renewed, `the page crashed or was reloaded ${when}`);
      await this.watch();
    }
    const { view, selected, teacher, errors } = sight;
    assert.deepEqual(
      { when, view, selected, teacher, errors, windows: windowsOn(screen).length },
      { when, view: '1280,800,1,1,wails://wails/', selected: '', teacher: false, errors: [], windows: 1 },
    );
    assert.equal(readIfThere(callsFile(this.tablet)), '');
    this.seen.add(sight.title);
    return sight;
  }

  /** No screen is stuck if a careful finger can get from it to the animals. */
  private async findTheAnimals(): Promise<void> {
    let title = '';
    const arrived = async (): Promise<boolean> => {
      const sight = await this.look();
      title = sight.title;
      const way = WAYS_BACK.map((name) => sight.buttons[name]).find(Boolean);
      if (way) {
        await this.room.screen.tap(way);
        await sleep(550);
      }
      return title === ANIMALS;
    };
    await until('the animals', arrived).catch((cause: unknown) => {
      throw new Error(`Stuck on "${title}" after ${String(this.moves)} moves.`, { cause });
    });
  }

  private async openGame(round: number): Promise<void> {
    const { room } = this;
    await room.window.evaluate(
      `void Object.assign(window, { findTile: ${FIND_TILE}, faces: { '${this.child.id}': '${this.face}' } })`,
    );
    await room.logIn(this.child);
    await room.window.evaluate(`{
      const games = document.querySelectorAll('.game .name');
      games[${String(round)} % games.length].closest('button').click();
    }`);
    await room.window.middleOfButton('Back to the games');
  }
}

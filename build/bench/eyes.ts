// Drives the window as a child does, by looking and touching. The inspector keeps memory of its own, so it is
// used only in an earlier launch, to learn where each button is and how it looks.
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../e2e/rig/program';
import { Screenshot } from '../e2e/rig/screenshot';
import type { Point, Touchscreen } from '../e2e/rig/touchscreen';

/** Where a button is, and the colours around its middle. */
export interface Landmark {
  at: Point;
  /** The side of the square that is looked at. */
  side: number;
  look: number[];
}

/** A look is the mean colour of each of 5x5 patches, so that a shift of a pixel hardly changes it. */
const square = (steps: number[]): Point[] => steps.flatMap((y) => steps.map((x) => ({ x, y })));
const PATCHES = square([-0.4, -0.2, 0, 0.2, 0.4]);
const PIXELS = square(Array.from({ length: 10 }, (_, i) => (i - 4.5) / 50));
/** The mean difference in a colour channel that still counts as the same picture. */
const ALIKE = 9;
const LOOK_EVERY_MS = 250;
const SLIDE_MS = 700;
const TAP_AGAIN_MS = 3000;

function lookAt(shot: Screenshot, middle: Point, side: number): number[] {
  return PATCHES.flatMap((patch) => {
    const colours = PIXELS.map(({ x, y }) =>
      shot.rgb({ x: Math.round(middle.x + (patch.x + x) * side), y: Math.round(middle.y + (patch.y + y) * side) }),
    );
    return [0, 8, 16].map((shift) => colours.reduce((sum, rgb) => sum + ((rgb >> shift) & 255), 0) / colours.length);
  });
}

export function isIn(shot: Screenshot, { at, side, look }: Landmark): boolean {
  const difference = lookAt(shot, at, side).reduce((sum, value, i) => sum + Math.abs(value - (look[i] ?? 0)), 0);
  return difference / look.length < ALIKE;
}

export class Eyes {
  constructor(private readonly screen: Touchscreen) {}

  /** Remembers what is at a place, once it has come to rest. */
  async learn(at: Point, side = 80): Promise<Landmark> {
    await sleep(SLIDE_MS);
    let last: Landmark = { at, side, look: [] };
    return this.see('a still picture', (shot) => {
      const still = isIn(shot, last);
      last = { at, side, look: lookAt(shot, at, side) };
      return still ? last : undefined;
    });
  }

  see<T>(what: string, find: (shot: Screenshot) => T): Promise<NonNullable<T>> {
    return until(
      what,
      async () => {
        await sleep(LOOK_EVERY_MS);
        return find(new Screenshot(this.screen));
      },
      90_000,
    );
  }

  /** Taps a button when it shows, and again while it stays, as a child would. */
  async tap(what: string, button: Landmark): Promise<void> {
    await this.see(what, (shot) => isIn(shot, button));
    let tappedAt = 0;
    await until(
      `"${what}" to go`,
      async () => {
        if (Date.now() - tappedAt > TAP_AGAIN_MS) {
          await this.screen.tap(button.at);
          tappedAt = Date.now();
        }
        await sleep(LOOK_EVERY_MS);
        return !isIn(new Screenshot(this.screen), button);
      },
      90_000,
    );
  }
}

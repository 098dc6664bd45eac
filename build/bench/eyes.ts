// Drives the window as a child does, by looking and touching. The inspector keeps memory of its own, so it is
// used only in an earlier launch, to learn where each button is and how it looks.
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../e2e/rig/program';
import { Screenshot } from '../e2e/rig/screenshot';
import type { Point, Touchscreen } from '../e2e/rig/touchscreen';

/** Where a button is, and the colours around its middle. */
export interface Landmark {
  at: Point;
  look: number[];
}

/** A look is the mean colour of each of 5x5 patches, so that a shift of a pixel hardly changes it. */
const square = (steps: number[]): Point[] => steps.flatMap((y) => steps.map((x) => ({ x, y })));
const PATCHES = square([-32, -16, 0, 16, 32]);
const PIXELS = square([-7, -5, -3, -1, 1, 3, 5, 7]);
/** The mean difference in a colour channel that still counts as the same picture. */
const ALIKE = 3;
const LOOK_EVERY_MS = 250;
const SLIDE_MS = 700;
const TAP_AGAIN_MS = 3000;

function lookAt(shot: Screenshot, middle: Point): number[] {
  const [left, top] = [Math.round(middle.x), Math.round(middle.y)];
  return PATCHES.flatMap((patch) => {
    const colours = PIXELS.map(({ x, y }) => shot.rgb({ x: left + patch.x + x, y: top + patch.y + y }));
    return [0, 8, 16].map((shift) => colours.reduce((sum, rgb) => sum + ((rgb >> shift) & 255), 0) / colours.length);
  });
}

export function isIn(shot: Screenshot, { at, look }: Landmark): boolean {
  const difference = lookAt(shot, at).reduce((sum, value, i) => sum + Math.abs(value - (look[i] ?? 0)), 0);
  return difference / look.length < ALIKE;
}

export class Eyes {
  constructor(private readonly screen: Touchscreen) {}

  /** Remembers what is at a place, once it has come to rest. */
  async learn(at: Point): Promise<Landmark> {
    await sleep(SLIDE_MS);
    let last: Landmark = { at, look: [] };
    return this.see('a still picture', (shot) => {
      const still = isIn(shot, last);
      last = { at, look: lookAt(shot, at) };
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

import { after } from '../../lib/time';
import type { Switch } from './switches';

/** The contacts of a worn switch bounce for about this long. */
const BOUNCE_MS = 80;

/** Picks out deliberate presses: held for `holdMs`, and not within `restMs` of the last. */
export class Presses {
  private lastAt = -Infinity;
  private held?: { which: Switch; cancel: () => void };

  constructor(
    private readonly steadying: { holdMs?: number; restMs?: number },
    private readonly onpress: (which: Switch) => void,
    private readonly onholding: (holding: boolean) => void,
  ) {}

  down(which: Switch): void {
    const { holdMs = 0, restMs = 0 } = this.steadying;
    if (this.held || performance.now() - this.lastAt < Math.max(BOUNCE_MS, restMs)) return;
    const accept = (): void => {
      this.up();
      this.lastAt = performance.now();
      this.onpress(which);
    };
    if (!holdMs) return accept();
    this.held = { which, cancel: after(holdMs, accept) };
    this.onholding(true);
  }

  /** Lets go of one switch, or of whichever is down. */
  up(which?: Switch): void {
    if (!this.held || (which && which !== this.held.which)) return;
    this.held.cancel();
    this.held = undefined;
    this.onholding(false);
  }
}

import { distance, type Gesture, type Point } from '../../lib/fingers';
import { after } from '../../lib/time';

const WOBBLE_PX = 22;
const SAME_PLACE_PX = 90;

export interface Exploring<T> {
  /** The longest tap, and the longest gap between two that make a pair. */
  tapMs: number;
  thingAt(at: Point): T | undefined;
  visit(thing: T): void;
  /** Chooses what was last visited, and reports whether there was such a thing. */
  choose(): boolean;
}

/** A finger that rests or slides hears what is under it. Two taps, anywhere, choose what it heard last. */
export class Explorer<T> implements Gesture {
  private sliding = false;
  private under?: T;
  private firstTap?: Point;
  private cancel?: () => void;

  constructor(private readonly exploring: Exploring<T>) {}

  start(at: Point): void {
    this.cancel?.();
    [this.sliding, this.under] = [false, undefined];
    if (this.firstTap && distance(at, this.firstTap) > SAME_PLACE_PX) this.firstTap = undefined;
    this.cancel = after(this.exploring.tapMs, () => this.look(at));
  }

  move(at: Point, from: Point): void {
    if (this.sliding || distance(at, from) > WOBBLE_PX) this.look(at);
  }

  end(at: Point | undefined): void {
    const paired = this.firstTap !== undefined;
    this.stop();
    if (!at || this.sliding) return;
    if (paired) {
      if (!this.exploring.choose()) this.look(at);
      return;
    }
    // It is not said yet, because a second tap must choose what was heard before it.
    this.firstTap = at;
    this.cancel = after(this.exploring.tapMs, () => this.look(at));
  }

  stop(): void {
    this.cancel?.();
    this.firstTap = undefined;
  }

  private look(at: Point): void {
    this.stop();
    this.sliding = true;
    const thing = this.exploring.thingAt(at);
    if (thing !== undefined && thing !== this.under) this.exploring.visit(thing);
    this.under = thing;
  }
}

export interface Point {
  x: number;
  y: number;
}

/** What the one finger that counts is doing. */
export interface Gesture {
  start?(at: Point): void;
  move?(at: Point, from: Point): void;
  /** Called when the finger lifts; `at` is missing if it turned out not to count. */
  end?(at: Point | undefined, from: Point, ms: number): void;
  tap?(): void;
  /** How many pixels a tap may wander, if not the usual. */
  wobble?: number;
  /** Set on a keyboard, where a quick second tap is a double letter. */
  quick?: boolean;
}

/** Contacts that land this close together are a slap or a grab. */
const SLAP_MS = 120;
/** A contact that has been still this long is a resting hand, and gives way to a finger. */
const RESTING_MS = 1500;
/** Small children press for a long time, so a tap may be slow. */
const SLOWEST_TAP_MS = 2500;
const DOUBLE_TAP_MS = 550;
const DOUBLE_TAP_PX = 60;
const WOBBLE_PX = 22;
const PALM_RADIUS_PX = 45;

interface Finger {
  id: number;
  from: Point;
  downAt: number;
  movedAt?: number;
  gesture: Gesture;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const wandered = ({ from, gesture }: Finger, at: Point): boolean => distance(at, from) > (gesture.wobble ?? WOBBLE_PX);

/** Picks out one deliberate finger from whatever a small child puts on the screen. */
export class Fingers {
  private finger?: Finger;
  private lastDownAt = -Infinity;
  private lastTap?: { at: Point; time: number };

  down(id: number, at: Point, radius: number, now: number, gesture: Gesture): void {
    const slap = now - this.lastDownAt < SLAP_MS;
    this.lastDownAt = now;
    if (slap) {
      this.drop(now);
      return;
    }
    if (radius > PALM_RADIUS_PX) return;
    if (this.finger && now - (this.finger.movedAt ?? this.finger.downAt) < RESTING_MS) return;
    this.drop(now);
    this.finger = { id, from: at, downAt: now, gesture };
    gesture.start?.(at);
  }

  move(id: number, at: Point, now: number): void {
    const finger = this.finger;
    if (finger?.id !== id) return;
    if (wandered(finger, at)) finger.movedAt = now;
    finger.gesture.move?.(at, finger.from);
  }

  up(id: number, at: Point, now: number): void {
    const finger = this.finger;
    if (finger?.id !== id) return;
    this.finger = undefined;
    this.lastDownAt = -Infinity;
    const ms = now - finger.downAt;
    finger.gesture.end?.(at, finger.from, ms);
    if (finger.movedAt !== undefined || wandered(finger, at) || ms > SLOWEST_TAP_MS) return;
    const last = finger.gesture.quick ? undefined : this.lastTap;
    if (last && finger.downAt - last.time < DOUBLE_TAP_MS && distance(at, last.at) < DOUBLE_TAP_PX) return;
    this.lastTap = { at, time: now };
    finger.gesture.tap?.();
  }

  cancel(id: number, now: number): void {
    if (this.finger?.id === id) this.drop(now);
  }

  private drop(now: number): void {
    const finger = this.finger;
    this.finger = undefined;
    finger?.gesture.end?.(undefined, finger.from, now - finger.downAt);
  }
}

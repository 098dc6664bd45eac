import { after } from '../../lib/time';

/** One thing to choose, or a group of stops to go into. */
export type Stop<T> = T | Stop<T>[];

/** Where the ring is. When `leaving`, it is round the group that a choice would leave. */
export interface Place<T> {
  stop: Stop<T>;
  /** Its place in its group, from 0. */
  index: number;
  leaving: boolean;
}

export interface Scan<T> {
  /** How long to stay on each stop. Without it, only `move` moves the ring. */
  dwellMs?: number;
  /** Added at the first stop of a group, which comes while the hand is still on its way back. */
  firstExtraMs: number;
  /** Each lap with no choice is this many times slower than the last. */
  slowing: number;
  /** Whether the ring should wait, as while its stop is being said. */
  busy(): boolean;
  show(place: Place<T> | undefined): void;
  choose(thing: T): void;
  /** Called when the scan has stopped by itself. */
  rest(): void;
}

const LAPS_IN_GROUP = 2;
const LAPS_BEFORE_REST = 3;
const SLOWEST_MS = 10_000;
const LOOK_AGAIN_MS = 100;
/** Time to press after hearing the whole of a name. */
const REACTION_MS = 700;

export const thingsIn = <T>(stop: Stop<T>): T[] => (Array.isArray(stop) ? stop.flatMap(thingsIn<T>) : [stop]);

/** Moves a ring over groups and then over what is in the chosen one. Every group ends with a way out. */
export class Scanner<T> {
  private stops: Stop<T>[] = [];
  /** The groups that the ring is inside, outermost first. Empty while it is hidden. */
  private levels: { stops: Stop<T>[]; index: number; laps: number }[] = [];
  private pace = 1;
  private frozen = false;
  private cancel?: () => void;

  constructor(private readonly scan: Scan<T>) {}

  /** Hides the ring and takes new stops. After `startMs`, if given, it starts from the first. */
  load(stops: Stop<T>[], startMs?: number): void {
    this.stop();
    this.stops = stops;
    if (startMs !== undefined) this.wait(startMs, () => this.move());
  }

  stop(): void {
    this.cancel?.();
    this.levels = [];
    this.scan.show(undefined);
  }

  /** Keeps the ring where it is while a switch is down. */
  freeze(frozen: boolean): void {
    this.frozen = frozen;
  }

  move(): void {
    const level = this.levels.at(-1);
    if (!level) return this.enter(this.stops);
    const inside = this.levels.length > 1;
    level.index = (level.index + 1) % (level.stops.length + (inside ? 1 : 0));
    if (level.index === 0 && this.scan.dwellMs) {
      this.pace *= this.scan.slowing;
      level.laps++;
      if (inside && level.laps === LAPS_IN_GROUP) return this.leave();
      if (level.laps === LAPS_BEFORE_REST) {
        this.stop();
        return this.scan.rest();
      }
    }
    this.arrive();
  }

  /** While the ring is hidden this only shows it, so that nothing is chosen unseen. */
  select(): void {
    const level = this.levels.at(-1);
    if (!level) return this.move();
    const stop = level.stops[level.index];
    if (stop === undefined) return this.leave();
    if (Array.isArray(stop)) return this.enter(stop);
    this.stop();
    this.scan.choose(stop);
  }

  private enter(stops: Stop<T>[]): void {
    if (stops.length === 0) return;
    this.levels.push({ stops, index: 0, laps: 0 });
    this.arrive(this.scan.firstExtraMs);
  }

  private leave(): void {
    this.levels.pop();
    const level = this.levels.at(-1);
    if (level) level.laps = 0;
    this.arrive(this.scan.firstExtraMs);
  }

  private arrive(extraMs = 0): void {
    const level = this.levels.at(-1);
    if (!level) return;
    const { stops, index } = level;
    this.cancel?.();
    this.scan.show({ stop: stops[index] ?? stops, index, leaving: index === stops.length });
    const { dwellMs } = this.scan;
    if (dwellMs) this.wait(Math.min(SLOWEST_MS, dwellMs * this.pace) + extraMs, () => this.move());
  }

  private wait(ms: number, then: () => void, wasBusy = false): void {
    this.cancel = after(ms, () => {
      if (this.frozen || this.scan.busy()) this.wait(LOOK_AGAIN_MS, then, true);
      else if (wasBusy) this.wait(REACTION_MS, then);
      else then();
    });
  }
}

import type { Gesture, Point } from '../../lib/fingers';
import { after } from '../../lib/time';

export interface Holding<T> {
  ms: number;
  /** What a finger is on. It should favour `held`, so that a tremor across an edge does not start again. */
  thingAt(at: Point, held: T | undefined): T | undefined;
  /** Where a hold has begun, or that none is under way. */
  show(at: Point | undefined): void;
  choose(thing: T): void;
}

/** One touch, which chooses whatever it first stays on for long enough, wherever it landed. */
export function holdToSelect<T>(holding: Holding<T>): Gesture {
  let held: T | undefined;
  let cancel: (() => void) | undefined;
  let over = false;

  function end(): void {
    over = true;
    cancel?.();
    holding.show(undefined);
  }

  function reach(at: Point): void {
    const thing = over ? held : holding.thingAt(at, held);
    if (thing === held) return;
    held = thing;
    cancel?.();
    holding.show(thing === undefined ? undefined : at);
    if (thing === undefined) return;
    cancel = after(holding.ms, () => {
      end();
      holding.choose(thing);
    });
  }

  return { start: reach, move: reach, end };
}

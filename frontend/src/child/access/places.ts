// Where things are among each other on the screen.
import type { Point } from '../../lib/fingers';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
export type Direction = 'left' | 'right' | 'up' | 'down';
export type BoxOf<T> = (thing: T) => Box;

/** An arrow key would rather go this many pixels further than one aside. */
const ASIDE_COST = 8;

export const middleOf = (box: Box): Point => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });

export const around = (boxes: Box[]): Box => ({
  left: Math.min(...boxes.map((box) => box.left)),
  top: Math.min(...boxes.map((box) => box.top)),
  right: Math.max(...boxes.map((box) => box.right)),
  bottom: Math.max(...boxes.map((box) => box.bottom)),
});

/** How far a point is outside a box. */
export const gapTo = (box: Box, { x, y }: Point): number =>
  Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));

function cheapest<T>(things: T[], cost: (thing: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (const thing of things) {
    const each = cost(thing);
    if (each < least) [best, least] = [thing, each];
  }
  return best;
}

/** The thing under a point, or else the closest one within `reach`. Of two in one place, the earlier. */
export function nearest<T>(things: T[], boxOf: BoxOf<T>, at: Point, reach = Infinity): T | undefined {
  return cheapest(things, (thing) => {
    const gap = gapTo(boxOf(thing), at);
    return gap <= reach ? gap : Infinity;
  });
}

/** Sorts things into rows from the top, each from the left. */
export function rowsOf<T>(things: T[], boxOf: BoxOf<T>): T[][] {
  const rows: { bottom: number; things: T[] }[] = [];
  for (const thing of [...things].sort((a, b) => middleOf(boxOf(a)).y - middleOf(boxOf(b)).y)) {
    const row = rows.at(-1);
    if (row && middleOf(boxOf(thing)).y < row.bottom) row.things.push(thing);
    else rows.push({ bottom: boxOf(thing).bottom, things: [thing] });
  }
  return rows.map((row) => row.things.sort((a, b) => boxOf(a).left - boxOf(b).left));
}

/** Turns the screen so that `direction` points to the right. */
function turned({ left, top, right, bottom }: Box, direction: Direction): Box {
  return {
    right: { left, top, right, bottom },
    left: { left: -right, top, right: -left, bottom },
    down: { left: top, top: left, right: bottom, bottom: right },
    up: { left: -bottom, top: left, right: -top, bottom: right },
  }[direction];
}

/** Where an arrow key leads from a box. At the edge of the screen, nowhere. */
export function toward<T>(things: T[], boxOf: BoxOf<T>, from: Box, direction: Direction): T | undefined {
  const start = turned(from, direction);
  return cheapest(things, (thing) => {
    const box = turned(boxOf(thing), direction);
    if (middleOf(box).x <= start.right) return Infinity;
    const aside = Math.max(box.top - start.bottom, 0, start.top - box.bottom);
    const offCentre = Math.abs(middleOf(box).y - middleOf(start).y);
    return Math.max(0, box.left - start.right) + aside * ASIDE_COST + offCentre / 2;
  });
}

// A pattern's dots are numbered row by row. Places on its grid are measured in cells.
import type { Point } from '../../lib/fingers';

/** Close enough to be meant, yet leaving room to pass between dots on a slant. */
const REACH = 0.36;
const STRIDE = 0.1;

export const centreOf = (dot: number, side: number): Point => ({
  x: (dot % side) + 0.5,
  y: Math.floor(dot / side) + 0.5,
});

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** Adds a dot, after any that lie straight on the way to it, so that tapping and dragging agree. None counts twice. */
export function join(dots: number[], dot: number, side: number, most: number): number[] {
  if (dots.includes(dot) || dots.length >= most) return dots;
  const last = dots.at(-1);
  if (last === undefined) return [dot];
  const [from, to] = [centreOf(last, side), centreOf(dot, side)];
  const steps = gcd(to.x - from.x, to.y - from.y);
  const way = Array.from({ length: steps }, (_, i) => last + ((dot - last) / steps) * (i + 1));
  return [...dots, ...way.filter((passed) => !dots.includes(passed))].slice(0, most);
}

/** The dots under a finger's move. A slow tablet reports a quick stroke as one long move. */
export function crossed(from: Point, to: Point, side: number): number[] {
  const strides = Math.max(1, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / STRIDE));
  const dots = new Set<number>();
  for (let i = 0; i <= strides; i++) {
    const [x, y] = [from.x + ((to.x - from.x) * i) / strides, from.y + ((to.y - from.y) * i) / strides];
    const inside = Math.min(x, y) >= 0 && Math.max(x, y) < side;
    if (inside && Math.hypot((x % 1) - 0.5, (y % 1) - 0.5) < REACH) dots.add(Math.floor(y) * side + Math.floor(x));
  }
  return [...dots];
}

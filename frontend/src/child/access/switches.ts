// What a switch interface sends, and how a press is told from a key or a mouse.
import { distance, type Point } from '../../lib/fingers';

/** With two switches, the first moves and the second chooses. */
export type Switch = 'first' | 'second';

const KEYS: Record<string, Switch> = { ' ': 'first', '1': 'first', Enter: 'second', '2': 'second' };
const MOUSE_BUTTONS: Record<number, Switch> = { 0: 'first', 2: 'second' };
const JITTER_PX = 4;

let pointer: Point | undefined;
let movedAt = -Infinity;

/** The child's screen that is on top, if there is one. */
export const stage = (): Element | undefined => [...document.querySelectorAll('.stage')].at(-1);

export function switchOf(event: KeyboardEvent | MouseEvent): Switch | undefined {
  if (event.ctrlKey || event.altKey || event.metaKey) return undefined;
  return 'key' in event ? KEYS[event.key] : MOUSE_BUTTONS[event.button];
}

/** Notes where a mouse or a finger is, and reports whether that is somewhere new. */
export function notePointer(at: Point): boolean {
  if (pointer && distance(at, pointer) <= JITTER_PX) return false;
  [pointer, movedAt] = [at, performance.now()];
  return true;
}

/** A mouse is moved before it is clicked. A switch that clicks is not. */
export const pointerStillFor = (ms: number): boolean => performance.now() - movedAt >= ms;

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Listens to the whole page before anything in it does, until `signal` ends. */
export function listen<K extends keyof WindowEventMap>(
  signal: AbortSignal,
  type: K,
  listener: (event: WindowEventMap[K]) => void,
): void {
  addEventListener(type, listener, { capture: true, signal });
}

// The lobby does not know who is there, so keys, scanning and speech start when somebody asks for them.
import { access } from '../../lib/access.svelte';
import type { Point } from '../../lib/fingers';
import { after } from '../../lib/time';
import { listen, notePointer, pointerStillFor, stage, swallow, switchOf } from './switches';

/** Longer than the slowest tap, so that it never presses the button under it. */
const CORNER_HOLD_MS = 3000;
const CORNER_SHARE = 1 / 6;
/** Somebody with a mouse seldom waits this long between pointing and clicking. */
const STILL_MS = 10_000;

const { asked } = access;

function inCorner({ x, y }: Point): boolean {
  return Math.max(x, y) < Math.min(innerWidth, innerHeight) * CORNER_SHARE;
}

function onSwitch(event: KeyboardEvent | MouseEvent): void {
  const pressed = switchOf(event);
  if (!pressed || access.needs?.switches || asked.scan === pressed || asked.scan === 'both') return;
  if (!asked.scan) {
    const meantForPage = 'key' in event ? stage()?.querySelector('input, textarea') : !pointerStillFor(STILL_MS);
    if (access.needs || meantForPage || ('key' in event && document.activeElement?.matches('button'))) return;
  }
  swallow(event);
  // A press of the other switch shows that there are two.
  [asked.scan, asked.keys] = [asked.scan ? 'both' : pressed, false];
}

function onKey(event: KeyboardEvent): void {
  if (!stage() || event.repeat) return;
  if (event.key !== 'Tab' && !event.key.startsWith('Arrow')) return onSwitch(event);
  if (asked.keys || access.needs?.switches) return;
  // This key only shows where the focus starts.
  if (document.activeElement === document.body) swallow(event);
  [asked.keys, asked.scan] = [true, undefined];
}

/** Starts listening, until the returned function is called. */
export function listenForAsking(): () => void {
  const stop = new AbortController();
  let letGo: (() => void) | undefined;

  listen(stop.signal, 'keydown', onKey);
  listen(stop.signal, 'mousemove', (event) => {
    if (notePointer({ x: event.clientX, y: event.clientY })) asked.scan = undefined;
  });
  listen(stop.signal, 'mousedown', (event) => {
    if (stage()) onSwitch(event);
    asked.keys = false;
  });
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const) {
    listen(stop.signal, type, ({ touches }) => {
      const at = touches.length === 1 && touches[0] && { x: touches[0].clientX, y: touches[0].clientY };
      if (at) notePointer(at);
      if (!at || !inCorner(at)) letGo?.();
      if (type !== 'touchstart') return;
      [asked.keys, asked.scan] = [false, undefined];
      if (at && inCorner(at) && stage() && (!access.needs || asked.voice)) {
        letGo = after(CORNER_HOLD_MS, () => (asked.voice = !asked.voice));
      }
    });
  }
  return () => {
    stop.abort();
    letGo?.();
  };
}

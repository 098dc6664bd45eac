// What a finger does for a child who explores by ear, or whose hand is unsteady.
import { access, stretch } from '../../lib/access.svelte';
import type { Gesture, Point } from '../../lib/fingers';
import { refitFingers } from '../../lib/input';
import { blur, boxOf, buttons, controls, focus, focused, park, shown } from './controls';
import { Explorer } from './explorer';
import { holdToSelect } from './hold';
import { gapTo, nearest } from './places';
import { describe } from './speech';
import { listen, swallow } from './switches';

const TAP_MS = 450;
/** How far outside a button a touch still counts, as a share of the screen's short side. */
const REACH = 0.05;
/** Any more, and it would be a flick that turns the page. */
const LARGE_WOBBLE_PX = 40;

const reach = (): number => REACH * Math.min(innerWidth, innerHeight);

function press(button: HTMLElement | undefined): void {
  if (button && buttons().includes(button)) button.click();
}

/** Each of these works until the function that it returns is called. */
export function explore(): () => void {
  const explorer = new Explorer<HTMLElement>({
    tapMs: stretch(TAP_MS),
    thingAt: (at) => nearest([...controls(), ...shown('h1, p, label, [role="img"][aria-label]')], boxOf, at, 0),
    visit(thing) {
      // A control that speaks for itself does so each time that it gains the focus.
      blur();
      if (controls().includes(thing)) focus(thing);
      else park();
      describe(thing);
    },
    choose() {
      const chosen = focused();
      chosen?.click();
      return chosen !== undefined;
    },
  });
  const undo = refitFingers(() => explorer);
  return () => {
    undo();
    explorer.stop();
  };
}

export function steady(show: (at: Point | undefined) => void): () => void {
  const { holdMs, largeTargets } = access.needs ?? {};
  const buttonAt = (at: Point): HTMLElement | undefined => nearest(buttons(), boxOf, at, largeTargets ? reach() : 0);

  return refitFingers((usual, at): Gesture => {
    // A surface to draw on needs the whole stroke, unless it has buttons to hold in its place.
    if (usual.start && !(holdMs && nearest(buttons(), boxOf, at, 0))) return usual;
    if (holdMs) {
      return holdToSelect<HTMLElement>({
        ms: holdMs,
        thingAt: (to, held) => (held && gapTo(boxOf(held), to) < reach() / 2 ? held : buttonAt(to)),
        show,
        choose: press,
      });
    }
    const button = buttonAt(at);
    return largeTargets ? { ...usual, wobble: LARGE_WOBBLE_PX, tap: () => press(button) } : usual;
  });
}

/** Lets nothing be pressed, by any means, within `restMs` of the last press. */
export function ignoreRepeats(restMs: number): () => void {
  const stop = new AbortController();
  let lastAt = -Infinity;
  listen(stop.signal, 'click', (event) => {
    // A click with a count is the browser's own, which Fingers has already replaced.
    if (event.detail > 0 || !(event.target instanceof Element) || !event.target.closest('.stage')) return;
    if (performance.now() - lastAt < restMs) swallow(event);
    else lastAt = performance.now();
  });
  return () => stop.abort();
}

// On X11 a finger fires touch events and no pointer events, so touch and mouse are handled apart.
// Inside an element marked data-fingers, the browser's own taps are replaced by those of Fingers.
import type { Attachment } from 'svelte/attachments';
import { Fingers, type Gesture, type Point } from './fingers';

const MOUSE = -1;

const fingers = new Fingers();
const gestures = new WeakMap<Element, Gesture>();
const watchers = new Set<() => void>();

type Refit = (usual: Gesture, at: Point) => Gesture;
let refit: Refit | undefined;

/** Changes what each touch on a child's screen does, until the returned function is called. */
export function refitFingers(mine: Refit): () => void {
  refit = mine;
  return () => {
    if (refit === mine) refit = undefined;
  };
}

/** Sends the drags and holds that start inside an element to `gesture`. */
export function follow(gesture: Gesture): Attachment {
  return (element) => {
    gestures.set(element, gesture);
    return () => gestures.delete(element);
  };
}

/** Calls `watcher` at every touch, click and key, until the returned function is called. */
export function onActivity(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

const pointOf = (event: Touch | MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

const guarded = (target: EventTarget | null): target is Element =>
  target instanceof Element && target.closest('[data-fingers]') !== null;

function gestureAt(target: Element, at: Point): Gesture {
  let followed: Gesture | undefined;
  for (let element: Element | null = target; element && !followed; element = element.parentElement) {
    followed = gestures.get(element);
  }
  const button = target.closest('button');
  const usual = {
    ...followed,
    tap: () => {
      if (button?.isConnected) button.click();
    },
  };
  return refit && target.closest('.stage') ? refit(usual, at) : usual;
}

function onTouch(event: TouchEvent): void {
  // Neither touch-action nor the viewport tag stops a pinch from zooming the Linux web view.
  if (event.cancelable && (event.touches.length > 1 || guarded(event.target))) event.preventDefault();
  for (const touch of Array.from(event.changedTouches)) {
    const id = touch.identifier;
    if (event.type === 'touchmove') fingers.move(id, pointOf(touch), event.timeStamp);
    else if (event.type === 'touchend') fingers.up(id, pointOf(touch), event.timeStamp);
    else if (event.type === 'touchcancel') fingers.cancel(id, event.timeStamp);
    else if (guarded(touch.target)) {
      fingers.down(id, pointOf(touch), touch.radiusX || 0, event.timeStamp, gestureAt(touch.target, pointOf(touch)));
    }
  }
}

/** Starts listening, once, for the life of the page. */
export function listenToFingers(): void {
  const on = <K extends keyof DocumentEventMap>(type: K, listener: (event: DocumentEventMap[K]) => void): void => {
    document.addEventListener(type, listener, { capture: true, passive: false });
  };
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const) on(type, onTouch);
  on('mousedown', (event) => {
    if (event.button !== 0 || !guarded(event.target)) return;
    event.preventDefault();
    fingers.down(MOUSE, pointOf(event), 0, event.timeStamp, gestureAt(event.target, pointOf(event)));
  });
  on('mousemove', (event) => {
    fingers.move(MOUSE, pointOf(event), event.timeStamp);
  });
  on('mouseup', (event) => {
    fingers.up(MOUSE, pointOf(event), event.timeStamp);
  });
  // A click with no count comes from the keyboard, or from a tap that Fingers let through.
  on('click', (event) => {
    if (event.detail > 0 && guarded(event.target)) event.stopPropagation();
  });
  // On the window, so that a press counts even if it is then taken for a switch.
  for (const type of ['touchstart', 'mousedown', 'keydown'] as const) {
    addEventListener(type, () => watchers.forEach((watcher) => watcher()), { capture: true });
  }
  for (const type of ['contextmenu', 'dragstart'] as const) {
    on(type, (event) => {
      event.preventDefault();
    });
  }
}

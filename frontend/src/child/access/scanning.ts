// Joins the switches and the screen to a Scanner.
import { access } from '../../lib/access.svelte';
import { chime } from '../../lib/voice';
import { blur, boxOf, focus, voicesItself, watch } from './controls';
import { around, type Box } from './places';
import { Presses } from './presses';
import { Scanner, thingsIn, type Place } from './scanner';
import { describe, describeGroup, describeWayOut, isTalking } from './speech';
import { scannable, stopsOfScreen } from './stops';
import { listen, pointerStillFor, stage, swallow, switchOf } from './switches';

/** Lets a page slide in, and the prompt begin. */
const START_MS = 600;
const STILL_MS = 2000;
/** However quick the scan, a control that plays a sound is heard for this long. */
const SOUND_MS = 2000;
/** A scan that nobody set up does not know the child's speed, so it slows until they can catch it. */
const SLOWING = 1.5;

export interface Ring {
  box: Box;
  kind: 'thing' | 'group' | 'out';
}

/** Scans until the returned function is called. */
export function scan(automatic: boolean, draw: (ring: Ring | undefined) => void): () => void {
  const { needs = {}, scanMs } = access;
  const stop = new AbortController();
  let place: Place<HTMLElement> | undefined;
  let byEar = false;
  let soundEnds = 0;

  function redraw(): void {
    const kind = place?.leaving ? 'out' : Array.isArray(place?.stop) ? 'group' : 'thing';
    draw(place && { box: around(thingsIn(place.stop).map(boxOf)), kind });
  }

  const scanner = new Scanner<HTMLElement>({
    dwellMs: automatic ? scanMs : undefined,
    firstExtraMs: Math.max(scanMs / 2, needs.restMs ?? 0),
    slowing: needs.switches ? 1 : SLOWING,
    busy: () => (byEar && isTalking()) || performance.now() < soundEnds,
    show(next) {
      [place, soundEnds] = [next, 0];
      redraw();
      blur();
      if (!next) return;
      if (next.leaving) describeWayOut();
      else if (Array.isArray(next.stop)) describeGroup(thingsIn(next.stop), next.index);
      else {
        focus(next.stop);
        describe(next.stop);
        if (voicesItself(next.stop)) soundEnds = performance.now() + SOUND_MS;
      }
    },
    choose(button) {
      button.click();
      restart();
    },
    rest() {
      if (!access.needs) access.asked.scan = undefined;
    },
  });

  function restart(): void {
    byEar = access.speaking || scannable().some(voicesItself);
    // Stepping by ear, the first stop would be said over the prompt.
    scanner.load(stopsOfScreen(), automatic || !byEar ? START_MS : undefined);
  }

  const presses = new Presses(
    needs,
    (which) => {
      if (!automatic && which === 'first') return scanner.move();
      if (Array.isArray(place?.stop) && !access.speaking) chime('tap');
      scanner.select();
    },
    (holding) => scanner.freeze(holding),
  );

  for (const type of ['keydown', 'mousedown'] as const) {
    listen(stop.signal, type, (event) => {
      const which = switchOf(event);
      if (!which || !stage() || !('key' in event || pointerStillFor(STILL_MS))) return;
      swallow(event);
      if (!('repeat' in event && event.repeat)) presses.down(which);
    });
  }
  for (const type of ['keyup', 'mouseup'] as const) {
    listen(stop.signal, type, (event) => {
      const which = switchOf(event);
      if (!which) return;
      // Space clicks a focused button when it comes up.
      if (stage()) event.preventDefault();
      presses.up(which);
    });
  }
  listen(stop.signal, 'resize', () => (place ? restart() : undefined));

  const unwatch = watch(() => scannable().map((button) => button.dataset.scanFirst ?? button), restart);
  // Somebody has just pressed a switch, and is waiting to see that it did something.
  if (!access.needs) scanner.move();
  return () => {
    stop.abort();
    unwatch();
    presses.up();
    scanner.stop();
  };
}

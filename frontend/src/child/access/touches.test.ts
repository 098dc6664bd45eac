import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Fingers, type Gesture, type Point } from '../../lib/fingers';
import { Explorer } from './explorer';
import { holdToSelect } from './hold';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Three things side by side, 200 pixels each, and then nothing. */
const thingAt = ({ x }: Point): string | undefined => 'abc'[Math.floor(x / 200)];

/** Lands a finger, stays at each place for its time, and lifts it. */
function touch(gesture: Gesture, ...path: [x: number, ms: number][]): void {
  const fingers = new Fingers();
  let at = { x: 0, y: 0 };
  path.forEach(([x, ms], step) => {
    at = { x, y: 0 };
    if (step === 0) fingers.down(1, at, 10, performance.now(), gesture);
    else fingers.move(1, at, performance.now());
    vi.advanceTimersByTime(ms);
  });
  fingers.up(1, at, performance.now());
}

function held(...path: [number, number][]): { chosen: string[]; ring?: Point } {
  const result: { chosen: string[]; ring?: Point } = { chosen: [] };
  const choose = (thing: string): unknown => result.chosen.push(thing);
  touch(holdToSelect({ ms: 600, thingAt, show: (at) => (result.ring = at), choose }), ...path);
  vi.runAllTimers();
  return result;
}

test('a brush or a slide across things chooses none of them', () => {
  expect(held([100, 599])).toEqual({ chosen: [] });
  expect(held([100, 400], [300, 400], [500, 400], [700, 5000])).toEqual({ chosen: [] });
});

test('a hold counts through a tremor, wherever the finger first landed', () => {
  expect(held([20, 200], [180, 200], [60, 200])).toEqual({ chosen: ['a'] });
  expect(held([700, 100], [500, 300], [300, 600])).toEqual({ chosen: ['b'] });
});

test('a finger that stays down chooses only once', () => {
  expect(held([100, 9000], [300, 9000])).toEqual({ chosen: ['a'] });
});

function exploring() {
  const log: string[] = [];
  let last: string | undefined;
  const explorer = new Explorer({
    tapMs: 400,
    thingAt,
    visit: (thing) => log.push((last = thing)),
    choose: () => last !== undefined && log.push(`chose ${last}`) > 0,
  });
  const tap = (x: number, thenMs: number): void => {
    touch(explorer, [x, 100]);
    vi.advanceTimersByTime(thenMs);
  };
  return { explorer, tap, log };
}

test('a sliding finger hears each thing once as it reaches it, and chooses nothing', () => {
  const { explorer, log } = exploring();
  touch(explorer, [50, 500], [150, 50], [250, 50], [350, 50], [700, 50], [350, 50]);
  vi.runAllTimers();
  expect(log).toEqual(['a', 'b', 'b']);
});

test('two taps anywhere choose what was heard last, not what they land on', () => {
  const { tap, log } = exploring();
  tap(300, 1000);
  tap(500, 200);
  tap(520, 1000);
  expect(log).toEqual(['b', 'chose b']);
});

test('taps that are slow, far apart, or before anything was heard only explore', () => {
  const { tap, log } = exploring();
  tap(100, 200);
  tap(100, 1000);
  tap(300, 401);
  tap(300, 401);
  tap(100, 100);
  tap(500, 1000);
  expect(log).toEqual(['a', 'b', 'b', 'c']);
});

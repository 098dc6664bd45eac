import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Presses } from './presses';
import { Scanner, thingsIn, type Scan } from './scanner';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A scanner over two rows and a lone button, and everything that it shows and does. */
function scanning(options: Partial<Scan<string>> = {}) {
  const log: string[] = [];
  const scanner = new Scanner<string>({
    dwellMs: 1000,
    firstExtraMs: 0,
    slowing: 1,
    busy: () => false,
    show: (place) => place && log.push((place.leaving ? 'out of ' : '') + thingsIn(place.stop).join('')),
    choose: (thing) => log.push(`chose ${thing}`),
    rest: () => log.push('rest'),
    ...options,
  });
  scanner.load([['a', 'b'], ['c', 'd'], 'e'], 0);
  vi.advanceTimersByTime(0);
  return { scanner, log };
}

test('one switch chooses a row and then a thing in it, and the ring goes at once', () => {
  const { scanner, log } = scanning();
  vi.advanceTimersByTime(1000);
  scanner.select();
  vi.advanceTimersByTime(1000);
  scanner.select();
  expect(log).toEqual(['ab', 'cd', 'c', 'd', 'chose d']);
  expect(vi.getTimerCount()).toBe(0);
});

test('two switches never move by themselves, and a wrong row has a way out', () => {
  const { scanner, log } = scanning({ dwellMs: undefined });
  expect(vi.getTimerCount()).toBe(0);
  for (const press of ['select', 'move', 'move', 'select', 'move', 'move', 'select'] as const) scanner[press]();
  expect(log).toEqual(['ab', 'a', 'b', 'out of ab', 'ab', 'cd', 'e', 'chose e']);
});

test('left alone, a scan leaves its row and then rests, and the press that wakes it chooses nothing', () => {
  const { scanner, log } = scanning();
  scanner.select();
  vi.runAllTimers();
  const [inRow, rows] = [
    ['a', 'b', 'out of ab'],
    ['ab', 'cd', 'e'],
  ];
  expect(log.splice(0)).toEqual(['ab', ...inRow, ...inRow, ...rows, ...rows, ...rows, 'rest']);
  scanner.select();
  expect(log).toEqual(['ab']);
});

test('a scan that does not know the child slows after each missed lap, and stays slow inside the row', () => {
  const { scanner, log } = scanning({ slowing: 2 });
  vi.advanceTimersByTime(3000);
  scanner.select();
  vi.advanceTimersByTime(1999);
  expect(log.at(-1)).toBe('a');
  vi.advanceTimersByTime(1);
  expect(log.at(-1)).toBe('b');
});

test('the ring waits for its name to be said, and for a switch that is being held', () => {
  let talking = false;
  const { scanner, log } = scanning({ busy: () => talking });
  talking = true;
  vi.advanceTimersByTime(5000);
  talking = false;
  vi.advanceTimersByTime(500);
  expect(log).toEqual(['ab']);
  vi.advanceTimersByTime(500);
  scanner.freeze(true);
  vi.advanceTimersByTime(5000);
  expect(log).toEqual(['ab', 'cd']);
});

test('a new screen takes the ring away, so that a late press chooses nothing on it', () => {
  const { scanner, log } = scanning();
  scanner.load(['x', 'y'], 600);
  scanner.select();
  vi.advanceTimersByTime(999);
  expect(log).toEqual(['ab', 'x']);
  scanner.load([], 0);
  scanner.select();
  vi.runAllTimers();
  expect(log).toEqual(['ab', 'x']);
});

test('a switch that bounces, is brushed or is pressed again too soon counts once', () => {
  const count = (steadying: { holdMs?: number; restMs?: number }, ...downAndUp: [number, number][]): number => {
    const onpress = vi.fn();
    const presses = new Presses(steadying, onpress, () => undefined);
    for (const [downMs, upMs] of downAndUp) {
      presses.down('first');
      vi.advanceTimersByTime(downMs);
      presses.up('first');
      vi.advanceTimersByTime(upMs);
    }
    return onpress.mock.calls.length;
  };
  expect(count({}, [10, 10], [200, 100], [50, 0])).toBe(2);
  expect(count({ holdMs: 500 }, [499, 100], [5000, 0])).toBe(1);
  expect(count({ restMs: 1000 }, [100, 400], [100, 400], [100, 0])).toBe(2);
});

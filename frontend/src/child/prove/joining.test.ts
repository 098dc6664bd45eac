import { expect, test } from 'vitest';
import { centreOf, crossed, join } from './joining';

const joined = (dots: number[], most = 34): number[] =>
  dots.reduce<number[]>((all, dot) => join(all, dot, 8, most), []);

test('dots on the straight way are joined too, and none counts twice', () => {
  expect(joined([0, 3, 19, 19, 1])).toEqual([0, 1, 2, 3, 11, 19]);
  expect(joined([9, 8, 11])).toEqual([9, 8, 10, 11]);
  expect(joined([7, 56])).toEqual([7, 14, 21, 28, 35, 42, 49, 56]);
  expect(joined([0, 10])).toEqual([0, 10]);
});

test('a pattern stops at the most dots', () => {
  expect(joined([0, 7, 15], 5)).toEqual([0, 1, 2, 3, 4]);
});

test('dragging along any drawn line of a pattern gives that line', () => {
  for (let from = 0; from < 64; from++) {
    for (const [dx, dy] of [
      [3, 0],
      [0, 3],
      [3, 3],
      [-3, 3],
      [2, 1],
    ] as const) {
      const start = centreOf(from, 8);
      const end = { x: start.x + dx, y: start.y + dy };
      if (end.x < 0 || Math.max(end.x, end.y) > 8) continue;
      expect(crossed(start, end, 8)).toEqual(joined([from, from + dy * 8 + dx]));
    }
  }
});

test('a finger between the dots, or off the grid, joins none', () => {
  expect(crossed({ x: 1, y: -2 }, { x: 1, y: 10 }, 8)).toEqual([]);
  expect(crossed({ x: 8.5, y: 0.5 }, { x: 9.5, y: 0.5 }, 8)).toEqual([]);
});

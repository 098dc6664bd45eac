import { expect, test } from 'vitest';
import { nearest, rowsOf, toward, type Box, type Direction } from './places';

/** Each letter of a drawing is a button as large as the cells that it covers. */
function screen(...lines: string[]) {
  const boxes = new Map<string, Box>();
  lines.forEach((line, y) => {
    for (const { 0: name, index: x } of line.matchAll(/\w/g)) {
      const { left, top } = boxes.get(name) ?? { left: x * 100, top: y * 100 };
      boxes.set(name, { left, top, right: x * 100 + 90, bottom: y * 100 + 90 });
    }
  });
  const names = [...boxes.keys()].reverse();
  const boxOf = (name: string): Box => boxes.get(name) ?? expect.unreachable();
  return { names, boxOf, go: (from: string, direction: Direction) => toward(names, boxOf, boxOf(from), direction) };
}

test('arrows go straight across a grid, jump its gaps, and stop at its edge', () => {
  const { go } = screen('abc', 'd f', 'ghi');
  expect([go('a', 'right'), go('c', 'left'), go('a', 'down'), go('g', 'up')]).toEqual(['b', 'b', 'd', 'd']);
  expect([go('d', 'right'), go('b', 'down')]).toEqual(['f', 'h']);
  expect([go('a', 'left'), go('a', 'up'), go('i', 'right'), go('i', 'down')]).toEqual(Array(4).fill(undefined));
});

test('arrows reach every button of a screen whose buttons do not line up', () => {
  const { names, go } = screen('k      e ', ' aabbcc  ', ' aabbcc n', ' ffgghh  ', ' ffgghh  ', '     u   ');
  for (const start of names) {
    const reached = new Set([start]);
    for (const from of reached) {
      for (const direction of ['left', 'right', 'up', 'down'] as const) reached.add(go(from, direction) ?? from);
    }
    expect(reached.size).toBe(names.length);
  }
  expect([go('c', 'right'), go('h', 'down'), go('a', 'up')]).toEqual(['n', 'u', 'k']);
});

test('rows are found by place, whatever the order in the page and the sizes', () => {
  const { names, boxOf } = screen('aab ', 'aa c', ' de ', 'f   ');
  expect(rowsOf(names, boxOf).map((row) => row.join(''))).toEqual(['b', 'ac', 'de', 'f']);
});

test('a near miss finds the closest button, and a far one finds none', () => {
  const { names, boxOf } = screen('a b');
  expect([110, 145, 180].map((x) => nearest(names, boxOf, { x, y: 50 }, 30))).toEqual(['a', undefined, 'b']);
});

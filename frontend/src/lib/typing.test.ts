import { expect, test } from 'vitest';
import { eraseFrom, LAYERS, startsWord } from './typing';

test('each part of a name starts with a capital', () => {
  expect(['', 'Ann ', 'Ann-', 'Ann\n'].map(startsWord)).not.toContain(false);
  expect(['A', 'Ann L'].map(startsWord)).not.toContain(true);
});

test('a backspace takes the selection, or else one whole character', () => {
  expect(eraseFrom('Annie', 1, 4)).toBe(1);
  expect(eraseFrom('Annie', 3, 3)).toBe(2);
  expect(eraseFrom('Ann🦊', 5, 5)).toBe(3);
  expect(eraseFrom('Ann', 0, 0)).toBe(0);
});

test('a web address and an accented name can be typed without a keyboard', () => {
  const keys = Object.values(LAYERS).flat().join('');
  const wanted = Array.from("https://a-b.example/c_d?e=1&f=%20zoëo'neillçağrıłucja");
  expect(wanted.filter((letter) => !keys.includes(letter))).toEqual([]);
});

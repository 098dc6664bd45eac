import { expect, test } from 'vitest';
import { addTap, hinted, type Rules } from './taps';

const tapped = (taps: string, rules: Rules, hints?: string): string =>
  taps
    .split('')
    .reduce<string[]>((picks, id) => addTap(picks, id, rules, hints?.split('')), [])
    .join('');

test('a second tap on a tile does not count, and nor does one too many', () => {
  expect(tapped('aabacd', { pick: 3 })).toBe('abc');
});

test('a key may be pressed again', () => {
  expect(tapped('aabac', { pick: 4, ordered: true, repeats: true })).toBe('aaba');
});

test('in training only the hinted tiles count, and in a sequence only the next', () => {
  expect(tapped('xcyab', { pick: 3 }, 'abc')).toBe('cab');
  expect(tapped('baabxa', { pick: 3, ordered: true, repeats: true }, 'aba')).toBe('aba');
  expect(hinted(['a', 'b', 'c'], ['b'])).toEqual(['a', 'c']);
});

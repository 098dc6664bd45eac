import { expect, test } from 'vitest';
import { addPick, nextOpenPage } from './picks';

const [ball, cake, drum] = [
  { id: 'ball', page: 0 },
  { id: 'cake', page: 0 },
  { id: 'drum', page: 1 },
];

test('a repeat never counts', () => {
  expect(addPick([ball], { ...ball }, false)).toEqual([ball]);
  expect(addPick([ball, drum], { ...ball }, true)).toEqual([ball, drum]);
});

test('a second pick on a page replaces the first only where a page gives one pick', () => {
  expect(addPick([ball, drum], cake, true)).toEqual([drum, cake]);
  expect(addPick([ball, drum], cake, false)).toEqual([ball, drum, cake]);
});

test('the next page is the first that still needs a pick, going round', () => {
  expect(nextOpenPage([ball, drum], 0, 4)).toBe(2);
  expect(nextOpenPage([ball], 3, 4)).toBe(1);
  expect(nextOpenPage([ball, drum], 1, 2)).toBe(1);
});

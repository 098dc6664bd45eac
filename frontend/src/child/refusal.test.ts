import { expect, test } from 'vitest';
import { refusalScene } from './refusal';

const lineFor = (login: Parameters<typeof refusalScene>[0]) => refusalScene(login)[0];

test.each(['closed', 'used-up'] as const)('one game that is %s is not the end of playing', (outcome) => {
  expect(lineFor({ outcome, game: 'pairs', games: [] })).toBe('game-closed');
  expect(lineFor({ outcome, game: 'pairs' })).toBe(outcome);
  expect(lineFor({ outcome, games: [] })).toBe(outcome);
});

test('a pause or a no about one game is told as what it is', () => {
  expect(lineFor({ outcome: 'paused', game: 'pairs', games: [] })).toBe('paused');
  expect(lineFor({ outcome: 'denied', game: 'pairs', games: [] })).toBe('refused');
});

test('a child is not told no when nobody answered', () => {
  for (const outcome of ['expired', 'cancelled', undefined] as const) expect(lineFor({ outcome })).toBe('no-answer');
});

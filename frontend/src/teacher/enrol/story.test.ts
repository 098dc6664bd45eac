import { expect, test } from 'vitest';
import { storyOf } from './story';

const secret = (seed: number, length: number): string[] => Array.from({ length }, (_, i) => `objects/${seed}-${i}`);

test('a secret always has the same story, and other secrets mostly have others', () => {
  expect(storyOf(secret(1, 5))).toEqual(storyOf(secret(1, 5)));
  const stories = new Set(Array.from({ length: 30 }, (_, seed) => storyOf(secret(seed, 5)).leads.join()));
  expect(stories.size).toBeGreaterThan(25);
});

test('even the longest story opens once and never repeats itself', () => {
  for (let seed = 0; seed < 50; seed++) {
    const { leads } = storyOf(secret(seed, 8));
    expect(new Set(leads).size).toBe(8);
    expect(leads.map((lead) => lead.includes('start'))).toEqual([true, ...Array<boolean>(7).fill(false)]);
  }
});

test('sounds are heard, not found', () => {
  expect(storyOf(['sounds/dog', 'sounds/harp']).leads).toEqual(['story-heard-1', 'story-heard-2']);
});

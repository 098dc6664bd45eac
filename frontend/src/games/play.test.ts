import { describe, expect, test } from 'vitest';
import serverList from '../../../app/internal/game/builtin.go?raw';
import icons from '../../../content/icons.json';
import english from '../../../content/text/en/letters.json';
import spanish from '../../../content/text/es/letters.json';
import { caption, t, type Key } from '../lib/text';
import * as counting from './counting/round';
import * as letters from './letters/round';
import * as painting from './painting/kit';
import * as pairs from './pairs/table';
import { freshest, THINGS, type Question, type Random } from './play';
import { roundsOf, seeded } from './seeded';
import * as patterns from './patterns/round';
import * as adding from './adding/round';

interface QuizRules {
  LEVELS: unknown[];
  makeRound: (level: number, random: Random) => Question<string | number>;
}

describe.each(Object.entries<QuizRules>({ counting, letters, patterns, adding }))('%s', (_, { LEVELS, makeRound }) => {
  const levels = LEVELS.map((_, i) => i + 1);

  test.each(levels)('level %i offers its answer once, in any place, and has words for every step', (level) => {
    const rounds = roundsOf(makeRound, level);
    for (const { answer, choices, steps } of rounds) {
      expect(choices).toContain(answer);
      expect(new Set(choices).size).toBe(choices.length);
      expect(steps.filter((step) => !caption(step))).toEqual([]);
    }
    const places = new Set(rounds.map(({ answer, choices }) => choices.indexOf(answer)));
    expect(places.size).toBe(Math.max(...rounds.map(({ choices }) => choices.length)));
  });

  test.each(levels)('level %i does not ask the same thing twice running', (level) => {
    const random = seeded(level);
    const asked: string[] = [];
    while (asked.length < 100) asked.push(freshest(() => makeRound(level, random), asked).topic);
    expect(asked.filter((topic, i) => topic === asked[i - 1])).toEqual([]);
  });
});

test('every game has the levels that the server counts, and each is described to the teacher', () => {
  const all = Object.entries({ counting, pairs, letters, patterns, adding, painting });
  const counted = [...serverList.matchAll(/^\t\{"?(\w+)"?, ".+", (\d+)\},$/gm)];
  expect(all.map(([id, { LEVELS }]) => [id, LEVELS.length])).toEqual(
    counted.map(([, id, levels]) => [id?.toLowerCase(), Number(levels)]),
  );
  for (const [id, { LEVELS }] of all) {
    for (let level = 1; level <= LEVELS.length; level++) expect(t(`level-${id}-${String(level)}` as Key)).not.toBe('');
  }
});

test('every thing and word has a picture', () => {
  expect(
    [...THINGS, ...Object.values({ ...english.words, ...spanish.words })].filter((icon) => !icons.includes(icon)),
  ).toEqual([]);
});

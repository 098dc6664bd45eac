import { expect, onTestFinished, test } from 'vitest';
import { setLanguage } from '../../lib/language.svelte';
import { caption } from '../../lib/text';
import { roundsOf } from '../seeded';
import { makeRound } from './round';
import { letterLine, letters, wordLine } from './words';

test('the owl names the letter that each word really begins with', () => {
  for (const word of Object.keys(letters().words)) {
    expect(caption(letterLine(word.charAt(0)))).toBe(`It begins with ${word.charAt(0).toUpperCase()}.`);
    expect(caption(wordLine(word))).toContain(word);
  }
});

test.each([1, 2, 3, 4, 5])('level %i never offers another letter for the same sound', (level) => {
  for (const { word, answer, choices } of roundsOf(makeRound, level)) {
    expect(word.startsWith(answer)).toBe(true);
    if ('ck'.includes(answer)) expect(choices.filter((letter) => 'ckq'.includes(letter))).toEqual([answer]);
  }
});

test('b and d are kept apart until the last level, where they always meet', () => {
  const meets = (level: number) =>
    new Set(
      roundsOf(makeRound, level)
        .filter(({ answer }) => answer === 'b')
        .map(({ choices }) => choices.includes('d')),
    );
  expect([2, 3, 4, 5].map(meets)).toEqual([false, false, false, true].map((met) => new Set([met])));
});

test('every word comes up', () => {
  expect(new Set(roundsOf(makeRound, 4).map(({ word }) => word))).toEqual(new Set(Object.keys(letters().words)));
});

test('Spanish has its own words, and never sets b against v or s against z', async () => {
  await setLanguage('es');
  onTestFinished(() => setLanguage('en'));
  const rounds = [1, 3, 5].flatMap((level) => roundsOf(makeRound, level));
  expect(new Set(rounds.map(({ word }) => word))).toEqual(new Set(Object.keys(letters().words)));
  expect(rounds.find(({ word }) => word === 'perro')?.answer).toBe('p');
  const rivals = (letter: string) => rounds.filter(({ answer }) => answer === letter).flatMap(({ choices }) => choices);
  expect(rivals('b')).not.toContain('v');
  expect(rivals('z')).not.toContain('s');
  for (const word of Object.keys(letters().words)) {
    expect(caption(wordLine(word))).toBe(`Busca la primera letra de ${word}.`);
    expect(caption(letterLine(word.charAt(0)))).toMatch(/^Empieza con la /);
  }
});

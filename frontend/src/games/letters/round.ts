import { itemAt, oneOf, shuffled, type Question, type Random } from '../play';
import { letters } from './words';

/** Letters that are easily mixed up, by their look or their sound. */
const ALIKE = ['bdpq', 'mnñhw', 'uvyw', 'aoec', 'ftl', 'gjq', 'szx', 'ilj', 'khx', 'rnv'];

/** How much of the word is written under the picture. */
export type Clue = 'whole' | 'rest' | 'none';

export const LEVELS: { known: 'first' | 'next' | 'all'; choices: number; clue: Clue; alike: boolean }[] = [
  { known: 'first', choices: 2, clue: 'whole', alike: false },
  { known: 'next', choices: 3, clue: 'whole', alike: false },
  { known: 'next', choices: 3, clue: 'rest', alike: false },
  { known: 'all', choices: 4, clue: 'rest', alike: false },
  { known: 'all', choices: 4, clue: 'none', alike: true },
];

export interface Round extends Question<string> {
  word: string;
  clue: Clue;
}

const together = (groups: string[], a: string, b: string): boolean =>
  groups.some((group) => group.includes(a) && group.includes(b));

export function makeRound(level: number, random: Random): Round {
  const { known, choices, clue, alike } = itemAt(LEVELS, level - 1);
  const { alphabet, first, next, sameSound, words } = letters();
  const taught = { first, next: first + next, all: alphabet }[known];
  const word = oneOf(
    Object.keys(words).filter((each) => taught.includes(each.charAt(0))),
    random,
  );
  const answer = word.charAt(0);
  // A child who hears "cat" and picks k has heard rightly, so those are never rivals.
  const rivals = shuffled(Array.from(taught), random).filter(
    (letter) => letter !== answer && !together(sameSound, letter, answer),
  );
  const near = rivals.filter((letter) => together(ALIKE, letter, answer));
  const far = rivals.filter((letter) => !near.includes(letter));
  const offered = [answer, ...(alike ? near : []), ...far].slice(0, choices);
  return { topic: answer, answer, choices: shuffled(offered, random), steps: [], word, clue };
}

// The dictionaries are large, so this file is loaded only when a password is being chosen.
import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary as common } from '@zxcvbn-ts/language-common';
import { dictionary as english } from '@zxcvbn-ts/language-en';
import { dictionary as spanish } from '@zxcvbn-ts/language-es-es';

export type Strength = 'short' | 'easy' | 'fair' | 'good' | 'strong';

const SHORTEST = 8;
/** The estimate's cost rises steeply with length, and nothing this long is weak for want of more. */
const JUDGED = 48;
const BY_SCORE: Strength[] = ['easy', 'easy', 'fair', 'good', 'strong'];

/** Makes a judge of passwords. Its dictionaries are freed with it. `known` are words that classmates know. */
export function meter(known: string[]): (password: string) => Strength {
  const zxcvbn = new ZxcvbnFactory({ graphs: adjacencyGraphs, dictionary: { ...common, ...english, ...spanish } });
  return (password) =>
    Array.from(password).length < SHORTEST
      ? 'short'
      : (BY_SCORE[zxcvbn.check(password.slice(0, JUDGED), known).score] ?? 'easy');
}

import ENGLISH from '$text/letters.json';
import type { Letters } from '../../lib/catalogues';
import { language } from '../../lib/language.svelte';
import type { Line } from '../../lib/text';

/**
 * The language's own letters and words, from letters.json. A word's picture is easy to name, and its first letter
 * makes its usual sound: no "ship", "giraffe" or "owl". Each has a Noto icon, and a spoken question.
 */
export const letters = (): Letters => language().letters ?? ENGLISH;

export const letterLine = (letter: string): Line => `letter-${letter}` as Line;

/** A line's name is also a file's, so it has no accents. */
export const wordLine = (word: string): Line => `begins-${word.normalize('NFD').replace(/\p{M}/gu, '')}` as Line;

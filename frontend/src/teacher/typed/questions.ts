import type { Schemas } from '../../lib/api';
import { language } from '../../lib/language.svelte';
import type { Key } from '../../lib/text';

/** A question as it is being written. */
export interface Draft {
  text: string;
  /** One answer to a line. */
  answers: string;
  alone: boolean;
}

export const newDraft = (): Draft => ({ text: '', answers: '', alone: false });

export const draftOf = (question?: Schemas['Question']): Draft =>
  question ? { text: question.text, answers: question.answers.join('\n'), alone: question.alone ?? false } : newDraft();

/** Questions that a whole family can answer. */
export const FAMILY_PRESETS: Key[] = ['family-preset-1', 'family-preset-2', 'family-preset-3'];

export function questionOf({ text, answers, alone }: Draft): Schemas['Question'] {
  return { text, answers: answers.split('\n'), alone, language: language().tag };
}

import type { Schemas } from '../../lib/api';
import { language } from '../../lib/language.svelte';

/** A question as it is being written. */
export interface Draft {
  text: string;
  /** One answer to a line. */
  answers: string;
  alone: boolean;
}

export const newDraft = (): Draft => ({ text: '', answers: '', alone: false });

export function questionOf({ text, answers, alone }: Draft): Schemas['Question'] {
  return { text, answers: answers.split('\n'), alone, language: language().tag };
}

import type { Schemas } from '../../lib/api';

/** More classes than this are found by name. */
export const MOST_CLASSES = 20;

/** Those that are chosen, and the first few whose names hold the text. */
export function findClasses(classes: Schemas['Class'][], chosen: string[], text: string): Schemas['Class'][] {
  const found = classes.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase())).slice(0, MOST_CLASSES);
  return classes.filter((each) => chosen.includes(each.id) || found.includes(each));
}

// A silly story that links the parts of a secret. It depends on the secret alone, so a child always hears the same one.
import type { Line } from '../../lib/text';

const STARTS: Line[] = ['story-start-1', 'story-start-2', 'story-start-3', 'story-start-4'];
const LINKS: Line[] = [
  'story-link-1',
  'story-link-2',
  'story-link-3',
  'story-link-4',
  'story-link-5',
  'story-link-6',
  'story-link-7',
  'story-link-8',
];
const ENDS: Line[] = ['story-end-1', 'story-end-2', 'story-end-3'];
const NOISES: Line[] = ['story-heard-1', 'story-heard-2', 'story-heard-3', 'story-heard-4'];

export interface Story {
  /** What is said before each part of the secret. */
  leads: Line[];
  end: Line;
}

/** `things` name the parts of the secret, in its order. */
export function storyOf(things: string[]): Story {
  let state = 0;
  for (const letter of things.join(' ')) state = (Math.imul(state, 31) + letter.charCodeAt(0)) >>> 0;
  const take = (lines: Line[]): Line => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return lines.splice((state >>> 16) % lines.length, 1)[0] ?? 'story-link-1';
  };
  const links = [...LINKS];
  const leads = things.map((thing, i) =>
    thing.startsWith('sounds/') ? (NOISES[i] ?? take(links)) : take(i === 0 ? [...STARTS] : links),
  );
  return { leads, end: take([...ENDS]) };
}

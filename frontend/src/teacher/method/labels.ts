import type { Schemas } from '../../lib/api';
import { language } from '../../lib/language.svelte';
import { t, type Key } from '../../lib/text';

export type Need = Schemas['Method']['suits'][number];

/** Each method's name, what a child does, and an icon. */
const METHODS: Record<string, [Key, Key, string]> = {
  faces: ['scheme-faces', 'about-faces', 'bust-in-silhouette'],
  doodles: ['scheme-doodles', 'about-doodles', 'crayon'],
  objects: ['scheme-objects', 'about-objects', 'teddy-bear'],
  'tiles-objects': ['scheme-tiles-objects', 'about-tiles-objects', 'puzzle-piece'],
  'tiles-scene': ['scheme-tiles-scene', 'about-tiles-scene', 'framed-picture'],
  'tiles-words': ['scheme-tiles-words', 'about-tiles-words', 'books'],
  'picture-pin': ['scheme-picture-pin', 'about-picture-pin', 'key'],
  sounds: ['scheme-sounds', 'about-sounds', 'headphone'],
  pattern: ['scheme-pattern', 'about-pattern', 'backhand-index-pointing-up'],
  questions: ['scheme-questions', 'about-questions', 'clipboard'],
  password: ['scheme-password', 'about-password', 'locked-with-key'],
  code: ['scheme-code', 'about-code', 'mobile-phone-with-arrow'],
  approval: ['scheme-approval', 'about-approval', 'teacher'],
};

export const NEEDS: Record<Need, Key> = {
  'cannot-read': 'need-cannot-read',
  'cannot-see': 'need-cannot-see',
  'cannot-hear': 'need-cannot-hear',
  'uses-switch': 'need-uses-switch',
  'unsteady-hands': 'need-unsteady-hands',
  forgets: 'need-forgets',
};

export function describe(id: string): { name: string; about: string; icon: string } {
  const [name, about, icon = 'key'] = METHODS[id] ?? [];
  return { name: name ? t(name) : id, about: about ? t(about) : '', icon };
}

export const isTyped = (id: string): boolean => ['questions', 'password', 'code'].includes(id);

export const hasGrid = (id: string): boolean => id.startsWith('tiles-');

/** The chance of one guess, with its percentage rounded to two figures: 1 in 24 is "4.2". */
export function chance(oneIn: number): { secrets: string; percent: string } {
  const { tag } = language();
  return {
    secrets: oneIn.toLocaleString(tag),
    percent: (100 / oneIn).toLocaleString(tag, { maximumSignificantDigits: 2 }),
  };
}

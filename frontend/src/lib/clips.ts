// The lines that can have a recording, and their words.
import { language } from './language.svelte';
import { caption, nameOf, t, theNameOf, type Line } from './text';

export type Clip = Line | `${'animal' | 'name' | 'thing'}-${string}`;

export function wordsOf(clip: Clip): string {
  const written = language().spoken[clip] ?? caption(clip as Line);
  if (written) return written;
  const id = clip.slice(clip.indexOf('-') + 1);
  if (clip.startsWith('thing-')) return theNameOf(`objects/${id}`);
  const animal = `animals/${id}`;
  return clip.startsWith('name-') ? nameOf(animal) : t('you-are', { animal: theNameOf(animal) });
}

const plain = (words: string): string => words.toLowerCase().replace(/[.!¡\u2067\u2069]/g, '');

/** The line that has these words, whatever their case and closing mark. */
export async function clipOf(words: string): Promise<Clip | undefined> {
  const { default: rendered } = await import('../../../content/voice/en/rendered.json');
  const { spoken, translated } = language();
  const wanted = plain(words);
  const clips = Object.keys({ ...(translated ? spoken : {}), ...rendered }) as Clip[];
  // A button keeps its English label in a language that a school has added.
  const inEnglish = (clip: Clip): boolean =>
    !translated && plain((rendered as Record<string, string>)[clip] ?? '') === wanted;
  return clips.find((clip) => plain(wordsOf(clip)) === wanted) ?? clips.find(inEnglish);
}

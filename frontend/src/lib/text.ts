// Words in the language of the moment, or in English where it has none.
import { english, type Key, type Line } from './catalogues';
import { adultsLanguage, language, locale } from './language.svelte';

export type { Key, Line };

/** The words of something that the voice says. */
export function caption(line: Line): string {
  return language().spoken[line] ?? english.spoken[line] ?? '';
}

/** What a child's screen says to a grown-up, who may not read the child's language. */
const FOR_ADULTS = /^(note-|demo-|corner$|to-children$|enrol-(finished|left)$|shelf-empty$|not-answering$)/;

/** Text from the catalogue, with each {name} filled in. "one|many" chooses by the value `count`. */
export function t(key: Key, values: Record<string, string | number> = {}): string {
  const { shown } = FOR_ADULTS.test(key) ? adultsLanguage() : language();
  const [one = '', many = one] = (shown[key] ?? english.shown[key] ?? '').split('|');
  return (values.count === 1 ? one : many).replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
}

export const number = (value: number, options?: Intl.NumberFormatOptions): string =>
  value.toLocaleString(locale(), options);

/** A name is written as in a dictionary: "(la) manzana". In English it is the id, unless listed. */
function entryOf(thing: string): string {
  const spelt = thing.slice(thing.indexOf('/') + 1).replaceAll('-', ' ');
  return language().names[thing] ?? english.names[thing] ?? `(the) ${spelt}`;
}

/** What a thing such as `objects/apple` or `animals/fox` is called: "apple", "manzana". */
export function nameOf(thing: string): string {
  return entryOf(thing).replace(/^\(.*?\) ?/, '');
}

/** The same with its article, for a sentence: "the apple", "la manzana". */
export function theNameOf(thing: string): string {
  return entryOf(thing).replace(/[()]/g, '');
}

/** A class's own animal keeps the name that it was given. */
export function animalName(animal: { id: string; name: string }): string {
  if (!animal.id || animal.id.startsWith('own-')) return animal.name;
  return language().spoken[`name-${animal.id}`] ?? nameOf(`animals/${animal.id}`);
}

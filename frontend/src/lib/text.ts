// Words in the language of the moment, or in English where it has none.
import { english, type Key, type Line } from './catalogues';
import { language } from './language.svelte';

export type { Key, Line };

/** The words of something that the voice says. */
export function caption(line: Line): string {
  return language().spoken[line] ?? english.spoken[line] ?? '';
}

/** Text from the catalogue, with each {name} filled in. "one|many" chooses by the value `count`. */
export function t(key: Key, values: Record<string, string | number> = {}): string {
  const [one = '', many = one] = (language().shown[key] ?? english.shown[key] ?? '').split('|');
  return (values.count === 1 ? one : many).replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
}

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
  return animal.id && !animal.id.startsWith('own-') ? nameOf(`animals/${animal.id}`) : animal.name;
}

// Tables of labels that are read afresh each time, since a module outlives a change of language.
import { t, type Key } from '../../lib/text';

export function labels<K extends string>(keys: Record<K, Key>): Record<K, string> {
  const getters = Object.entries<Key>(keys).map(([name, key]) => [name, { enumerable: true, get: () => t(key) }]);
  return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap) as Record<K, string>;
}

export function options<T>(keys: [T, Key][]): [T, string][] {
  return keys.map(([value, key]) => Object.defineProperty<[T, string]>([value, ''], 1, { get: () => t(key) }));
}

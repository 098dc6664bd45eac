import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { setLanguage } from './language.svelte';
import { nameOf, t, theNameOf } from './text';

test('a count chooses between one and many', () => {
  const titles = [0, 1, 2].map((count) => t('preview-title', { count, ready: 0 }));
  expect(titles).toEqual(['0 children, 0 ready', '1 child, 0 ready', '2 children, 0 ready']);
});

test('a value is put in as it is, whatever it holds', () => {
  expect(t('event-proof', { time: '$& {time} a|b' })).toContain('$& {time} a|b');
});

test.each(['shown', 'spoken'])('no two %s catalogues give one key', (kind) => {
  const folder = new URL(`../../../content/text/en/${kind}/`, import.meta.url);
  const keys = readdirSync(folder).flatMap((file) =>
    Object.keys(JSON.parse(readFileSync(new URL(file, folder), 'utf8')) as object),
  );
  expect(keys).not.toEqual([]);
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
});

test('words follow the language, and are English where it has none', async () => {
  const words = (): string[] => [t('you-are', { animal: theNameOf('animals/polar-bear') }), nameOf('objects/apple')];
  await setLanguage('es');
  expect(words()).toEqual(['¡Eres el oso polar!', 'manzana']);
  await setLanguage('cy');
  expect(words()).toEqual(['You are the polar bear!', 'apple']);
  await setLanguage('en');
});

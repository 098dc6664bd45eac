import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { clipOf } from './clips';
import { borrowLanguage, loadLanguage, setLanguage } from './language.svelte';
import { animalName, caption, nameOf, t, theNameOf } from './text';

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

test('a child’s language lasts only while it is borrowed, and a grown-up is not addressed in it', async () => {
  await loadLanguage('es');
  const words = (): string[] => [caption('bye'), t('corner')];
  const english = words();
  const giveBack = borrowLanguage('es');
  expect(words()).toEqual(['¡Adiós! Hasta pronto.', english[1]]);
  giveBack();
  expect(words()).toEqual(english);
});

test('a school’s captions replace only their own lines, and right-to-left ones are kept in order', async () => {
  await loadLanguage('ar', { captions: { welcome: 'أهلا!', 'name-fox': 'ثعلب' }, recorded: [] });
  onTestFinished(borrowLanguage('ar'));
  expect([caption('welcome'), caption('bye')]).toEqual(['\u2067أهلا!\u2069', 'Bye bye! See you soon.']);
  expect(await clipOf(animalName({ id: 'fox', name: 'fox' }))).toBe('name-fox');
});

test('words find their recording, whatever their case and closing mark', async () => {
  const clips = (...words: string[]) => Promise.all(words.map(clipOf));
  expect(await clips('polar bear', t('next-page'), 'no such words')).toEqual([
    'name-polar-bear',
    'label-next-page',
    undefined,
  ]);
  await loadLanguage('es');
  onTestFinished(borrowLanguage('es'));
  expect(await clips('oso polar', 'la manzana', t('next-page'), 'polar bear')).toEqual([
    'name-polar-bear',
    'thing-apple',
    'label-next-page',
    undefined,
  ]);
});

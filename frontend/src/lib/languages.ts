// Loads the languages that this tablet uses, and no other.
import { call, type Schemas } from './api';
import { loadLanguage, setLanguage } from './language.svelte';

/** English with none of the school's recordings is there from the start. */
const loading = new Map([['en', { edition: '', done: Promise.resolve() }]]);

function load(tag: string, edition = ''): Promise<void> {
  const known = loading.get(tag);
  if (known?.edition === edition) return known.done;
  const own = edition ? call('GET /voices/{language}', { path: { language: tag } }) : Promise.resolve(undefined);
  const done = own
    .then((voice) => loadLanguage(tag, voice))
    // The words stay as they were, and the next lobby tries again.
    .catch(() => void loading.delete(tag));
  loading.set(tag, { edition, done });
  return done;
}

/** Resolves once the tablet's and the classes' languages can be shown. The children's follow. */
export async function followLobby({ state, language = 'en', voices, classes }: Schemas['Lobby']): Promise<void> {
  if (state !== 'open') return;
  const loadAll = (of: { language?: string }[]): Promise<unknown> =>
    Promise.all(of.flatMap(({ language: tag }) => (tag ? [load(tag, voices?.[tag])] : [])));
  await loadAll([{ language }, ...classes]);
  void loadAll(classes.flatMap(({ seats }) => seats));
  if (loading.has(language)) await setLanguage(language);
}

/** The nearest choice: the child's, the class's or the tablet's. */
export function languageOf(lobby: Schemas['Lobby'], classId?: string, child?: string): string {
  const { classes } = lobby;
  const own = classes.length === 1 ? classes[0] : classes.find(({ id }) => id === classId);
  return own?.seats.find((seat) => seat.child === child)?.language ?? own?.language ?? lobby.language ?? 'en';
}

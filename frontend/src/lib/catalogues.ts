// The files of content/text/. English is in the bundle; any other language is fetched when wanted.

// A new catalogue file needs only its line here, which gives its keys their type.
export type Key =
  | keyof typeof import('$text/shown/access.json')
  | keyof typeof import('$text/shown/adults.json')
  | keyof typeof import('$text/shown/family.json')
  | keyof typeof import('$text/shown/games.json')
  | keyof typeof import('$text/shown/grids.json')
  | keyof typeof import('$text/shown/hub.json')
  | keyof typeof import('$text/shown/kiosk.json')
  | keyof typeof import('$text/shown/languages.json')
  | keyof typeof import('$text/shown/openid.json')
  | keyof typeof import('$text/shown/machine.json')
  | keyof typeof import('$text/shown/rules.json')
  | keyof typeof import('$text/shown/shelf.json')
  | keyof typeof import('$text/shown/typed.json');

export type Line =
  | keyof typeof import('$text/spoken/access.json')
  | keyof typeof import('$text/spoken/games.json')
  | keyof typeof import('$text/spoken/grids.json')
  | keyof typeof import('$text/spoken/labels.json')
  | keyof typeof import('$text/spoken/letters.json')
  | keyof typeof import('$text/spoken/login.json')
  | keyof typeof import('$text/spoken/rules.json')
  | keyof typeof import('$text/spoken/typed.json');

export type Words = Record<string, string>;
/** Groups of Go's English formats, each with its translation. */
export type Messages = Partial<Record<string, Words>>;

/** The first-letter game. */
export interface Letters {
  alphabet: string;
  /** The letters that are learnt first, and those that come next. */
  first: string;
  next: string;
  /** Letters that can make one sound. */
  sameSound: string[];
  cover: string[];
  /** The icon of each word. */
  words: Words;
}

type Folder = 'shown' | 'spoken' | 'names';
export interface Catalogue extends Record<Folder, Words> {
  messages: Messages;
  letters?: Letters;
}

const bundled = import.meta.glob<Words>('../../../content/text/en/{shown,spoken,names}/*.json', {
  import: 'default',
  eager: true,
});
const others = import.meta.glob<Words>(
  ['../../../content/text/*/**/*.json', '!../../../content/text/en/**', '!../../../content/text/*/printed.json'],
  { import: 'default' },
);

/** The language, and then the folder or the file's own name. */
const partsOf = (path: string): string[] => path.split('/text/')[1]?.split(/[/.]/) ?? [];

function gather(files: [path: string, words: Words][]): Catalogue {
  const catalogue: Catalogue = { shown: {}, spoken: {}, names: {}, messages: {} };
  for (const [path, words] of files) {
    const part = partsOf(path)[1] as keyof Catalogue;
    Object.assign((catalogue[part] ??= {} as never), words);
  }
  return catalogue;
}

export const english = gather(Object.entries(bundled));

/** The text that ships for a language, which is none at all for most. */
export async function loadCatalogue(tag: string): Promise<Catalogue> {
  const files = Object.entries(others).filter(([path]) => partsOf(path)[0] === tag);
  return gather(await Promise.all(files.map(async ([path, load]): Promise<[string, Words]> => [path, await load()])));
}

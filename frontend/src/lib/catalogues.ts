// The files of content/text/. English is in the bundle; any other language is fetched when wanted.

// A new catalogue file needs only its line here, which gives its keys their type.
export type Key =
  | keyof typeof import('$text/shown/access.json')
  | keyof typeof import('$text/shown/games.json')
  | keyof typeof import('$text/shown/grids.json')
  | keyof typeof import('$text/shown/kiosk.json')
  | keyof typeof import('$text/shown/languages.json')
  | keyof typeof import('$text/shown/rules.json')
  | keyof typeof import('$text/shown/shelf.json');

export type Line =
  | keyof typeof import('$text/spoken/access.json')
  | keyof typeof import('$text/spoken/games.json')
  | keyof typeof import('$text/spoken/grids.json')
  | keyof typeof import('$text/spoken/login.json')
  | keyof typeof import('$text/spoken/rules.json');

export type Words = Record<string, string>;
export type Catalogue = Record<'shown' | 'spoken' | 'names', Words>;

const bundled = import.meta.glob<Words>('../../../content/text/en/{shown,spoken,names}/*.json', {
  import: 'default',
  eager: true,
});
const others = import.meta.glob<Words>(
  ['../../../content/text/*/{shown,spoken,names}/*.json', '!../../../content/text/en/**'],
  {
    import: 'default',
  },
);

function gather(files: [path: string, words: Words][]): Catalogue {
  const catalogue: Catalogue = { shown: {}, spoken: {}, names: {} };
  for (const [path, words] of files) Object.assign(catalogue[path.split('/').at(-2) as keyof Catalogue], words);
  return catalogue;
}

export const english = gather(Object.entries(bundled));

/** The text that ships for a language, which is none at all for most. */
export async function loadCatalogue(tag: string): Promise<Catalogue> {
  const files = Object.entries(others).filter(([path]) => path.split('/').at(-3) === tag);
  return gather(await Promise.all(files.map(async ([path, load]): Promise<[string, Words]> => [path, await load()])));
}

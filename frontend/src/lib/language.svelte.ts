// Which language the screen is in. Whatever reads it is drawn again when it changes.
import { english, loadCatalogue, type Catalogue, type Words } from './catalogues';

export interface Language extends Catalogue {
  /** A BCP 47 tag. */
  tag: string;
  /** Whether it has text of its own that is not English. */
  translated: boolean;
  /** The lines that the school has recorded. */
  recorded: string[];
}

/** What a school has added in a language. */
export interface OwnVoice {
  captions: Words;
  recorded: string[];
}

const ENGLISH: Language = { ...english, spoken: {}, tag: 'en', translated: false, recorded: [] };
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const [ISOLATE, END_ISOLATE] = [0x2067, 0x2069];

let loaded = $state.raw<Record<string, Language>>({});
let tablet = $state(ENGLISH.tag);
let borrowed = $state.raw<{ tag: string }>();
let loans: { tag: string }[] = [];

/** The tablet's language, which grown-ups are always addressed in. */
export const adultsLanguage = (): Language => loaded[tablet] ?? ENGLISH;

export function language(): Language {
  return borrowed ? (loaded[borrowed.tag] ?? ENGLISH) : adultsLanguage();
}

/** The language that dates and numbers are written in. */
export function locale(): string {
  const { tag, translated } = language();
  return translated ? tag : 'en-GB';
}

/** An isolate keeps right-to-left words and their punctuation in order, wherever they are shown. */
const isolated = (words: string): string =>
  RIGHT_TO_LEFT.test(words) ? String.fromCharCode(ISOLATE) + words + String.fromCharCode(END_ISOLATE) : words;

export async function loadLanguage(tag: string, own: OwnVoice = { captions: {}, recorded: [] }): Promise<void> {
  const catalogue = await loadCatalogue(tag.split('-')[0] ?? tag);
  for (const [line, words] of Object.entries(own.captions)) catalogue.spoken[line] = isolated(words);
  const translated = Object.keys(catalogue.shown).length > 0;
  loaded = { ...loaded, [tag]: { ...catalogue, tag, translated, recorded: own.recorded } };
}

/** Sets the tablet's language. */
export async function setLanguage(tag: string): Promise<void> {
  if (tag !== ENGLISH.tag && !loaded[tag]) await loadLanguage(tag);
  tablet = tag;
}

/** Puts the screen in a child's or a class's language, until the returned function is called. */
export function borrowLanguage(tag: string): () => void {
  const loan = { tag };
  loans.push(loan);
  borrowed = loan;
  return () => {
    loans = loans.filter((other) => other !== loan);
    borrowed = loans.at(-1);
  };
}

// Which language the screen is in. Whatever reads it is drawn again when it changes.
import { english, loadCatalogue, type Catalogue } from './catalogues';

export interface Language extends Catalogue {
  /** A BCP 47 tag. */
  tag: string;
}

const ENGLISH: Language = { tag: 'en', ...english };

let current = $state.raw(ENGLISH);
let wanted = ENGLISH.tag;

export const language = (): Language => current;

export async function setLanguage(tag: string): Promise<void> {
  wanted = tag;
  const next = tag === ENGLISH.tag ? ENGLISH : { tag, ...(await loadCatalogue(tag)) };
  if (wanted === tag) current = next;
}

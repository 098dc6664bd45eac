import { adultsLanguage } from '../../lib/language.svelte';
import { t } from '../../lib/text';

/** Pawpass's own Spanish says so wherever it is offered. */
const MODEL_TRANSLATED = 'es';

function nameIn(tag: string, of: string): string {
  const name = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(of) ?? of;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** What the teacher calls a language. */
export const languageName = (tag: string): string =>
  nameIn(adultsLanguage().translated ? adultsLanguage().tag : 'en', tag);

/** Its own name comes first, for someone who cannot read the rest of the screen. */
export function languageLabel(tag: string): string {
  const names = [...new Set([nameIn(tag, tag), ...(['en', 'es'].includes(tag) ? [] : [languageName(tag)])])];
  const name = names.join(' · ');
  return tag.split('-')[0] === MODEL_TRANSLATED ? t('model-translated', { name }) : name;
}

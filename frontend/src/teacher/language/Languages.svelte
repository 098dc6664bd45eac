<!-- The tablet's language, and the school's own recordings. -->
<script lang="ts">
  import { call, request, urlOf } from '../../lib/api';
  import { adultsLanguage } from '../../lib/language.svelte';
  import { localVoice } from '../../lib/speech';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import LanguageChoice from './LanguageChoice.svelte';
  import { languageName } from './names';

  const session = getSession();
  const languages = session.load(() => call('GET /teacher/languages'));
  const own = $derived(languages.value?.filter(({ recordings, captions }) => recordings + captions > 0) ?? []);

  async function canSpeak(language: string): Promise<boolean> {
    const ask = (): Promise<Response> =>
      request(urlOf('/speech', {}), 'POST', JSON.stringify({ language, words: '1' }));
    return Boolean((await localVoice(language)) ?? (await ask().catch(() => undefined)));
  }

  const remove = (language: string): Promise<unknown> =>
    session.change(
      call('DELETE /teacher/voices/{language}', { path: { language } }),
      t('removed', { name: languageName(language) }),
    );
</script>

<section class="panel stack">
  <h2>{t('languages')}</h2>
  <LanguageChoice
    label={t('language-tablet')}
    chosen={adultsLanguage().tag}
    onchoose={(language) => session.change(call('PUT /teacher/language', { body: { language } }))}
  />
  {#each own as { language, recordings, captions } (language)}
    {@const name = languageName(language)}
    <div class="row">
      <p class="grow"><b>{name}.</b> {t('voice-has', { recordings, captions })}</p>
      <button class="button" aria-label={t('voice-remove', { name })} onclick={() => remove(language)}>
        {t('rule-remove')}
      </button>
    </div>
  {/each}
  {#each languages.value ?? [] as { language } (language)}
    {#await canSpeak(language) then can}
      {#if !can}<p class="notice">{t('voice-silent', { name: languageName(language) })}</p>{/if}
    {/await}
  {/each}
  <p class="soft">{t('voice-hint')}</p>
</section>

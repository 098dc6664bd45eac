<script lang="ts">
  import { call, setTeacherToken, type Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { adultsLanguage, setLanguage } from '../../lib/language.svelte';
  import { t } from '../../lib/text';
  import { languageLabel } from '../language/names';
  import Centre from '../ui/Centre.svelte';
  import Choice from '../ui/Choice.svelte';
  import TextSize from '../ui/TextSize.svelte';
  import NewPin from './NewPin.svelte';
  import ShowCode from './ShowCode.svelte';

  const { onopen }: { onopen: (token: string) => void } = $props();
  let begun = $state(false);
  let session = $state.raw<Schemas['Session']>();

  async function claim(pin: string): Promise<void> {
    const language = adultsLanguage().tag;
    session = await call('POST /gate/claim', { body: { pin } });
    setTeacherToken(session.token);
    await call('PUT /teacher/language', { body: { language } });
    await setLanguage(language);
  }
</script>

{#if session}
  {@const { token, recoveryCode = '' } = session}
  <ShowCode code={recoveryCode} ondone={() => onopen(token)} />
{:else if begun}
  <NewPin title={t('pin-first')} save={claim} />
{:else}
  <Centre title={t('welcome-title')} hint={t('welcome-hint')}>
    <Icon name="owl" size="11em" />
    <Choice
      label={t('language')}
      options={['en', 'es'].map((tag): [string, string] => [tag, languageLabel(tag)])}
      chosen={adultsLanguage().tag}
      onchoose={setLanguage}
    />
    <button class="button primary" onclick={() => (begun = true)}>{t('welcome-start')}</button>
    <TextSize />
  </Centre>
{/if}

<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Pairing from '../hub/Pairing.svelte';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import Strangers from '../settings/Strangers.svelte';
  import Field from '../ui/Field.svelte';
  import Page from '../ui/Page.svelte';
  import Packs from './Packs.svelte';

  interface Props {
    first: boolean;
    packs: Schemas['Waiting'][];
    go: Go;
    oncreated: (id: string) => void;
  }
  const { first, packs, go, oncreated }: Props = $props();
  const session = getSession();
  const settings = session.load(() => call('GET /teacher/settings'));
  let name = $state('');

  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    const created = await session.change(call('POST /teacher/classes', { body: { name } }));
    if (!created) return;
    oncreated(created.id);
    go({ name: 'add-child' });
  }
</script>

<Page title={first ? t('first-class') : t('add-class')} onback={first ? undefined : () => go({ name: 'class' })}>
  {#snippet actions()}
    {#if first}
      {#if session.desk === 'admin'}<button class="button quiet" onclick={() => go({ name: 'hub' })}>
          {t('estate')}
        </button>{/if}
      <button class="button quiet" onclick={() => go({ name: 'settings' })}>{t('settings')}</button>
      <button class="button" onclick={session.close}>{t('later')}</button>
    {/if}
  {/snippet}
  <Packs {packs} {go} />
  <div class="columns">
    <form class="panel stack" {onsubmit}>
      <h2>{t('make-class')}</h2>
      <Field label={t('class-name')} words bind:value={name} />
      <button class="button primary">{t('make-class-go')}</button>
    </form>
    <section class="panel stack">
      <h2>{t('import-class')}</h2>
      <p class="soft">{t('import-hint')}</p>
      <button class="button primary" onclick={() => go({ name: 'import' })}>{t('choose-files')}</button>
    </section>
    {#if first && session.desk === 'alone'}<Pairing />{/if}
    {#if settings.value?.fillerFaces === 0}<Strangers have={0} {go} />{/if}
  </div>
</Page>

<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import ClassChoice from '../class/ClassChoice.svelte';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import Handout from './Handout.svelte';

  const { url, classes, onback }: { url: string; classes: Schemas['Class'][]; onback: () => void } = $props();
  const session = getSession();
  const offer = $state({ name: '', classes: [] as string[], bring: false });
  let made = $state.raw<Schemas['PairingCode']>();

  async function make(): Promise<void> {
    made = await session.attempt(call('POST /admin/tablets', { body: offer }));
  }
</script>

<Page title={t('pair-new')} narrow {onback}>
  {#if made}
    <section class="panel stack">
      <h2>{t('pair-app')}</h2>
      <p>{t('pair-app-hint')}</p>
      <p>{t('hub-address')}<br /><code>{url}</code></p>
      <p>{t('pair-code')}<br /><code class="large">{made.code}</code></p>
    </section>
    <section class="panel stack">
      <h2>{t('pair-browser')}</h2>
      <Handout link={made.browser} hint={t('pair-browser-link')} />
    </section>
    <p class="soft">{t('pair-once')}</p>
  {:else}
    <section class="panel stack">
      <Field label={t('tablet-called')} words bind:value={offer.name} />
      <ClassChoice {classes} chosen={offer.classes} onchange={(chosen) => (offer.classes = chosen)} />
      <Switch
        label={t('pair-bring')}
        hint={t('pair-bring-hint')}
        on={offer.bring}
        onchange={(on) => (offer.bring = on)}
      />
      <button class="button primary" onclick={make}>{t('pair-make')}</button>
    </section>
  {/if}
</Page>

<style>
  .large {
    font-size: 1.8em;
    font-weight: 700;
  }
</style>

<script lang="ts">
  import { call } from '../lib/api';
  import { dropFragment, fragment } from '../lib/place';
  import { t } from '../lib/text';
  import Centre from '../teacher/ui/Centre.svelte';
  import Field from '../teacher/ui/Field.svelte';
  import Door from './Door.svelte';
  import { Form } from './form.svelte';
  import Frame from './Frame.svelte';

  const form = new Form();
  // It waits for a tap, since a camera app may open the link in a browser that keeps nothing.
  let code = $state(fragment('pair') ?? '');
  let paired = $state(false);

  async function pair(): Promise<void> {
    await call('POST /home/pairing', { body: { code } });
    dropFragment();
    paired = true;
  }
</script>

<Frame>
  {#if paired}
    <Centre title={t('home-paired')}><p>{t('home-paired-hint')}</p></Centre>
  {:else}
    <Door title={t('home-title')} hint={t('home-hint')} icon="house" error={form.error} onsubmit={form.run(pair)}>
      <Field label={t('pair-code')} bind:value={code} />
      <button class="button primary" disabled={!code}>{t('pair')}</button>
    </Door>
  {/if}
</Frame>

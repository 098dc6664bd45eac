<!-- A tablet's own view of its hub, or the way to get one. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { dayAndTime } from '../records/format';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';

  const { link }: { link?: Schemas['HubLink'] } = $props();
  const session = getSession();
  let step = $state<'closed' | 'typing' | 'pairing'>('closed');
  let url = $state('');
  let code = $state('');

  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    step = 'pairing';
    await session.change(call('POST /teacher/hub', { body: { url, code } }), t('paired'));
    step = 'typing';
  }
</script>

<form class="panel stack" {onsubmit}>
  <h2>{t('hub')}</h2>
  {#if link}
    <code>{link.url}</code>
    <p>{t('hub-heard', { time: dayAndTime(link.heard), days: link.offlineDays })}</p>
    {#if link.problem}<p class="notice">{link.problem} {t('hub-unsent', { count: link.unsent })}</p>{/if}
  {:else}
    <p class="soft">{t('pair-hint')}</p>
    {#if step === 'closed'}
      <button type="button" class="button" onclick={() => (step = 'typing')}>{t('pair-with-hub')}</button>
    {:else}
      <Field label={t('hub-address')} placeholder="pawpass.school.example" focus bind:value={url} />
      <Field label={t('pair-code')} bind:value={code} />
      <button class="button primary" disabled={!url || !code || step === 'pairing'}>{t('pair')}</button>
    {/if}
  {/if}
</form>

<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { download } from '../../teacher/records/download';
  import { getSession } from '../../teacher/session.svelte';
  import Grave from '../../teacher/ui/Grave.svelte';
  import { asAdult } from '../proof.svelte';

  const { ward, onleft }: { ward: Schemas['WardDetail']; onleft: () => unknown } = $props();
  const session = getSession();
  const path = $derived({ id: ward.id });
  const name = $derived(ward.name);

  const save = (): Promise<unknown> =>
    session.attempt(asAdult(() => call('POST /family/children/{id}/export', { path })).then(download));
  const erase = (): Promise<unknown> =>
    session.change(asAdult(() => call('POST /family/children/{id}/erasure', { path })));
  const leave = (): Promise<unknown> =>
    session.attempt(asAdult(() => call('DELETE /family/children/{id}', { path })).then(onleft));
</script>

<section class="panel stack">
  <h2>{t('privacy')}</h2>
  <button class="button" onclick={save}>{t('ward-export')}</button>
  {#if ward.sent.includes('erasure')}
    <p class="notice" role="status">{t('erasure-sent')}</p>
  {:else}
    <Grave label={t('erasure-ask')} warning={t('erasure-warning', { name })} ondo={erase} />
  {/if}
  <Grave label={t('ward-leave')} warning={t('ward-leave-warning', { name })} ondo={leave} />
</section>

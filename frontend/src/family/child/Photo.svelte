<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../../teacher/session.svelte';
  import Chooser from '../../teacher/ui/Chooser.svelte';
  import Switch from '../../teacher/ui/Switch.svelte';
  import { asAdult } from '../proof.svelte';
  import { shrink } from './shrink';

  const { ward }: { ward: Schemas['WardDetail'] } = $props();
  const session = getSession();
  let photo = $state<string>();
  let consent = $state(false);

  async function choose([file]: File[]): Promise<void> {
    if (file) photo = await session.attempt(shrink(file));
  }

  async function send(body: { photo: string; consent: boolean }): Promise<void> {
    const work = asAdult(() => call('POST /family/children/{id}/photo', { path: { id: ward.id }, body }));
    if (await session.change(work)) [photo, consent] = [undefined, false];
  }
</script>

<section class="panel stack">
  <h2>{t('familiar-photo')}</h2>
  <p class="soft">{t('familiar-photo-hint', { name: ward.name })}</p>
  {#if ward.sent.includes('photo')}<p class="notice" role="status">{t('photo-sent')}</p>{/if}
  <Chooser label={t('photo-choose')} accept="image/*" onchoose={choose} />
  {#if photo}
    {@const chosen = photo}
    <img src="data:image/jpeg;base64,{photo}" alt={t('familiar-photo')} />
    <Switch label={t('photo-consent')} hint={t('photo-consent-hint')} on={consent} onchange={(on) => (consent = on)} />
    <button class="button primary" disabled={!consent} onclick={() => send({ photo: chosen, consent })}>
      {t('photo-send')}
    </button>
  {/if}
</section>

<style>
  img {
    align-self: center;
    max-width: 100%;
    max-height: 12em;
    border-radius: 0.6em;
  }
</style>

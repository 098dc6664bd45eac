<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { every } from '../../lib/time';
  import Handout from '../../teacher/hub/Handout.svelte';
  import { getSession } from '../../teacher/session.svelte';
  import Field from '../../teacher/ui/Field.svelte';
  import { asAdult } from '../proof.svelte';

  const REFRESH_MS = 2000;

  const { choices, name }: { choices: Schemas['WardSites']; name: string } = $props();
  const session = getSession();
  let label = $state('');
  let made = $state.raw<Schemas['HomeCode'] & { before: number }>();
  /** The code is shown until a device has used it. */
  const offer = $derived(made && choices.homes.length <= made.before ? made : undefined);

  async function pair(): Promise<void> {
    const code = await session.attempt(asAdult(() => call('POST /family/homes', { body: { label } })));
    if (code) [made, label] = [{ ...code, before: choices.homes.length }, ''];
  }

  async function remove(id: string): Promise<void> {
    made = undefined;
    await session.change(asAdult(() => call('DELETE /family/homes/{id}', { path: { id } })));
  }

  $effect(() => (offer ? every(REFRESH_MS, () => document.hidden || session.version++) : undefined));
</script>

<section class="panel stack">
  <h2>{t('homes')}</h2>
  <p class="soft">
    {t('homes-hint', { name })}
    {choices.userName ? t('homes-user-name', { userName: choices.userName }) : t('homes-no-user-name')}
  </p>
  {#each choices.homes as home (home.id)}
    <div class="row">
      <b class="grow">{home.label}</b>
      {#if home.by}
        <small class="soft">{t('home-by', { name: home.by })}</small>
      {:else}
        <button class="button" aria-label={t('home-remove', { device: home.label })} onclick={() => remove(home.id)}>
          {t('home-unpair')}
        </button>
      {/if}
    </div>
  {/each}
  {#if offer}
    <Handout link={offer.link} hint={t('home-pair-hint', { page: offer.page, code: offer.code })} />
  {:else}
    <Field label={t('home-called')} words bind:value={label} />
    <button class="button primary" disabled={!label.trim()} onclick={pair}>{t('home-pair')}</button>
  {/if}
</section>

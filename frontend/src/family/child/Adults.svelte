<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Handout from '../../teacher/hub/Handout.svelte';
  import { getSession } from '../../teacher/session.svelte';
  import { asAdult } from '../proof.svelte';

  const { ward }: { ward: Schemas['WardDetail'] } = $props();
  const session = getSession();
  let link = $state.raw<Schemas['Link']>();

  const askFirst = (adult: string): Promise<unknown> =>
    session.change(
      asAdult(() => call('POST /family/children/{id}/adults/{adult}/first', { path: { id: ward.id, adult } })),
    );

  async function invite(): Promise<void> {
    link = await session.attempt(
      asAdult(() => call('POST /family/children/{id}/invitation', { path: { id: ward.id } })),
    );
  }
</script>

<section class="panel stack compact">
  <h2>{t('who-is-asked')}</h2>
  {#each ward.adults as { id, name, rings }, place (id)}
    <div class="row">
      <p class="grow">{place + 1}. <b>{name}</b><br /><small class="soft">{t(rings ? 'rings' : 'rings-not')}</small></p>
      {#if place > 0}<button class="button" onclick={() => askFirst(id)}>{t('ask-them-first')}</button>{/if}
    </div>
  {/each}
  {#if link}
    <Handout {link} hint={t('invite-adult-hint')} />
  {:else}
    <button class="button" onclick={invite}>{t('invite-adult')}</button>
  {/if}
</section>

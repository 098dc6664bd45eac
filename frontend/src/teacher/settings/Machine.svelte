<!-- The volume, the power and the way out, for a tablet that shows nothing but Pawpass. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { chime } from '../../lib/voice';
  import { getSession } from '../session.svelte';

  type Action = Schemas['Controls']['actions'][number];

  const session = getSession();
  const loaded = session.load(() => call('GET /teacher/machine'));
  const controls = $derived(loaded.value);
  let chosen = $state<Action>();

  async function turn(up: boolean): Promise<void> {
    if (await session.change(call('POST /teacher/machine/volume', { body: { up } }))) chime('cheer');
  }

  async function stop(action: Action): Promise<void> {
    chosen = undefined;
    await session.attempt(call('POST /teacher/machine/stop', { body: { action } }));
  }
</script>

{#if controls?.actions.length}
  <section class="panel stack">
    <h2>{t('machine')}</h2>
    {#if controls.problem}
      <p class="notice">{controls.problem}</p>
    {:else}
      <div class="row">
        <button class="button" onclick={() => turn(false)}>{t('volume-down')}</button>
        <button class="button" onclick={() => turn(true)}>{t('volume-up')}</button>
        {#if controls.volume !== undefined}<p role="status">{t('volume-level', { level: controls.volume })}</p>{/if}
      </div>
    {/if}
    {#if chosen}
      {@const action = chosen}
      <p class="notice">{t(`machine-${action}-hint`)}</p>
      <div class="row">
        <button class="button" onclick={() => (chosen = undefined)}>{t('cancel')}</button>
        <button class="button danger" onclick={() => stop(action)}>{t(`machine-${action}`)}</button>
      </div>
    {:else}
      <div class="row">
        {#each controls.actions as action (action)}
          <button class="button" onclick={() => (chosen = action)}>{t(`machine-${action}`)}</button>
        {/each}
      </div>
    {/if}
  </section>
{/if}

<style>
  section {
    grid-column: 1 / -1;
  }
</style>

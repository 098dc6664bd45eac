<!-- What families have sent. -->
<script lang="ts">
  import { call, urlOf, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Grave from '../ui/Grave.svelte';
  import Thumb from '../ui/Thumb.svelte';

  const { notes }: { notes: Schemas['NoteLine'][] } = $props();
  const session = getSession();
</script>

{#each notes as { id, kind, child, name, from } (id)}
  {@const path = { id }}
  <div class="notice row">
    {#if kind === 'photo'}
      <Thumb url={urlOf('/teacher/notes/{id}/photo', { path })} size="5em" />
      <p class="grow"><b>{t('note-photo', { from, name })}</b> {t('note-photo-hint')}</p>
      <button
        class="button primary"
        onclick={() => session.change(call('POST /teacher/notes/{id}/photo', { path }), t('saved'))}
      >
        {t('accept-photo')}
      </button>
    {:else}
      <p class="grow"><b>{t('note-erasure', { from, name })}</b></p>
      <Grave
        label={t('erase')}
        warning={t('erase-warning', { name })}
        ondo={() => session.change(call('POST /teacher/children/{id}/erase', { path: { id: child } }), t('erased'))}
      />
    {/if}
    <button class="button" onclick={() => session.change(call('DELETE /teacher/notes/{id}', { path }))}>
      {t('turn-down')}
    </button>
  </div>
{/each}

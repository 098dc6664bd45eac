<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Glyph from '../../lib/Glyph.svelte';
  import { t } from '../../lib/text';
  import { getSession } from '../../teacher/session.svelte';
  import Thumb from '../../teacher/ui/Thumb.svelte';

  const { ward, onopen }: { ward: Schemas['Ward']; onopen?: () => void } = $props();
  const { id, name, seconds, limit, playing } = $derived(ward);
  const session = getSession();
  const minutes = (count: number): string => t('minutes', { count: Math.round(count / 60) });
</script>

{#snippet summary()}
  <Thumb url={ward.animal.url} size="3.4em" />
  <span class="grow">
    <b>{name}</b>
    {#if playing}<mark>{t('status-playing')}</mark>{/if}<br />
    <span class="soft">
      {limit
        ? t('today-of', { time: minutes(seconds), limit: minutes(limit) })
        : t('today-time', { time: minutes(seconds) })}
    </span>
  </span>
{/snippet}

<section class="panel stack">
  {#if onopen}
    <button class="row" onclick={onopen}>{@render summary()}<Glyph name="next" /></button>
  {:else}
    <div class="row">{@render summary()}</div>
  {/if}
  {#if playing || !onopen}
    <button
      class="button"
      onclick={() => session.change(call('POST /family/children/{id}/logout', { path: { id } }), t('ended', { name }))}
    >
      {t('end-session')}
    </button>
  {/if}
</section>

<style>
  .row {
    text-align: left;
  }
  b {
    font-size: 1.2em;
  }
  mark {
    margin-left: 0.3em;
    padding: 0.1em 0.6em;
    border-radius: 1em;
    color: var(--leaf-deep);
    background: var(--tint-3);
  }
</style>

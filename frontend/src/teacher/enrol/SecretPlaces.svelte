<!-- A scene under a veil, which lifts from each place of the secret. -->
<script lang="ts">
  import Board from '../../child/prove/Board.svelte';
  import InScene from '../../child/prove/InScene.svelte';
  import Star from '../../child/prove/Star.svelte';
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';

  const { challenge, shown }: { challenge: Schemas['Challenge']; shown: string[] } = $props();
</script>

<div role="img" aria-label={t('your-secret')}>
  <Board cells={challenge.pages.flat()} columns={challenge.columns ?? 1} backdrop={challenge.backdrop}>
    {#snippet children({ id, url }, place)}
      <span class:veiled={!shown.includes(id)} class:bare={!url}>
        {#if url}<InScene {url} {place} />{/if}
        {#if shown.includes(id)}<Star />{/if}
      </span>
    {/snippet}
  </Board>
</div>

<style>
  .veiled {
    opacity: 0.4;
  }
  .veiled.bare::after {
    content: '';
    position: absolute;
    inset: 0;
    background: var(--paper);
  }
</style>

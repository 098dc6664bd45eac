<!-- What a parent must know before saying yes to a request from a site. -->
<script lang="ts">
  import type { Schemas } from '../lib/api';
  import { nameOf, t } from '../lib/text';
  import Thumb from '../teacher/ui/Thumb.svelte';

  const { away, name, site }: { away: Schemas['Away']; name: string; site: string } = $props();
</script>

{#if away.sensitive}<p class="notice">{t('away-sensitive', { site })}</p>{/if}
{#if away.picture}
  <div class="notice">
    <p>{t('away-unproven', { name })}</p>
    <figure>
      <Thumb url="/art/objects/{away.picture}.png" size="7em" />
      <figcaption>{nameOf(`objects/${away.picture}`)}</figcaption>
    </figure>
  </div>
{/if}

<style>
  figure {
    display: grid;
    justify-items: center;
    margin: 0.5em 0 0;
    font-weight: 700;
  }
</style>

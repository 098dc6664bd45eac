<!-- Loads the other ways to use a child's screen when they are first needed, and not before. -->
<script lang="ts">
  import { access } from '../../lib/access.svelte';
  import { listenForAsking } from './wake';

  const wanted = $derived(
    access.stepping || Boolean(access.needs?.holdMs || access.needs?.restMs || access.needs?.largeTargets),
  );

  $effect(listenForAsking);
</script>

{#if wanted}
  {#await import('./Aids.svelte') then { default: Aids }}<Aids />{/await}
{/if}

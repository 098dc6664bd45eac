<!-- Whose turn it is. -->
<script lang="ts">
  import type { Schemas } from '../lib/api';
  import Picture from '../lib/Picture.svelte';
  import { animalName } from '../lib/text';

  const { animal, size = '7rem' }: { animal: Schemas['Animal']; size?: string } = $props();
  const large = $derived(animal.url.replace(/\.png$/, '.svg'));
</script>

<div role="img" aria-label={animalName(animal)} style:--size={size}>
  <Picture url={parseFloat(size) > 12 ? large : animal.url} />
</div>

<style>
  div {
    flex: none;
    width: var(--size);
    height: var(--size);
    border: calc(var(--size) * 0.045) solid var(--sun);
    border-radius: 50%;
    padding: calc(var(--size) * 0.12);
    background: var(--paper);
    animation: pop var(--glide) var(--spring);
  }
  div :global(img) {
    border-radius: 0;
  }
</style>

<script lang="ts">
  import Picture from '../../lib/Picture.svelte';
  import { t } from '../../lib/text';

  interface Props {
    urls: string[];
    large?: boolean;
    /** Makes each painting a button. */
    chosen?: boolean[];
    ontoggle?: (place: number) => void;
  }
  const { urls, large = false, chosen, ontoggle }: Props = $props();
</script>

<div class="gallery" class:large>
  {#each urls as url, place (url)}
    {@const label = t('painting-number', { number: place + 1 })}
    {#if chosen}
      <button type="button" aria-label={label} aria-pressed={chosen[place]} onclick={() => ontoggle?.(place)}>
        <Picture {url} />
      </button>
    {:else}
      <div role="img" aria-label={label}><Picture {url} /></div>
    {/if}
  {/each}
</div>

<style>
  .gallery {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8em, 1fr));
    gap: 0.6em;
  }
  .large {
    grid-template-columns: 1fr;
  }
  .gallery > * {
    position: relative;
    aspect-ratio: 4 / 3;
    border: 3px solid var(--sand);
    border-radius: 0.6em;
    background: #fff;
  }
  .gallery > [aria-pressed='true'] {
    border-color: var(--teal);
  }
  [aria-pressed='true']::after {
    content: '✓';
    position: absolute;
    top: 0.2em;
    right: 0.2em;
    width: 1.4em;
    border-radius: 50%;
    color: var(--paper);
    background: var(--teal);
  }
</style>

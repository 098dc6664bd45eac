<!-- One short question in the middle of the screen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Title from './Title.svelte';

  const { title, hint, children }: { title: string; hint?: string; children: Snippet } = $props();
</script>

<main>
  <div class="stack">
    <Title text={title} />
    {#if hint}<p class="soft">{hint}</p>{/if}
    {@render children()}
  </div>
</main>

<style>
  main {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    padding: 0.8em;
    scroll-padding-block: 0.5em;
    overflow-y: auto;
  }
  div {
    align-items: center;
    width: min(38em, 100%);
    margin: auto;
    text-align: center;
  }
</style>

<!-- A grid as large as its parent allows. It never turns with the screen, because a child remembers places. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Picture from '../../lib/Picture.svelte';

  interface Props {
    cells: T[];
    columns: number;
    backdrop?: string;
    /** How much wider or taller than square a cell may be. */
    give?: number;
    children: Snippet<[T, number]>;
    /** Drawn over the cells. */
    over?: Snippet;
    onerror?: (error: unknown) => void;
  }
  const { cells, columns, backdrop, give = 1, children, over, onerror }: Props = $props();
  const rows = $derived(Math.ceil(cells.length / columns));
</script>

<div class="room">
  <div class="board" style:--rows={rows} style:--columns={columns} style:--give={give}>
    {#if backdrop}<div class="backdrop"><Picture url={backdrop} {onerror} /></div>{/if}
    {#each { length: rows }, row (row)}
      <div class="line" data-scan-group>
        {#each cells.slice(row * columns, (row + 1) * columns) as cell, column (column)}
          {@render children(cell, row * columns + column)}
        {/each}
      </div>
    {/each}
    {@render over?.()}
  </div>
</div>

<style>
  .room {
    display: grid;
    place-items: center;
    width: 100%;
    height: 100%;
    container-type: size;
  }
  .board {
    --across: calc((100cqw - 0.8rem) / var(--columns));
    --down: calc((100cqh - 0.8rem) / var(--rows));
    --width: min(var(--across), var(--down) * var(--give));
    --height: min(var(--down), var(--across) * var(--give));
    --cell: min(var(--width), var(--height));
    position: relative;
    border: 0.4rem solid var(--paper);
    border-radius: 1.6rem;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  .backdrop {
    position: absolute;
    inset: 0;
    border-radius: 1.2rem;
  }
  .backdrop :global(img) {
    object-fit: cover;
  }
  .line {
    position: relative;
    display: grid;
    grid-template: var(--height) / repeat(var(--columns), var(--width));
  }
  .line > :global(*) {
    position: relative;
    min-width: 0;
    min-height: 0;
    border-radius: calc(var(--cell) * 0.18);
  }
</style>

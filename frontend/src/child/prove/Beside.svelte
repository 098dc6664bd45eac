<!-- Gives a board the whole height of the stage, with its controls at the side. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { aside, controls, children }: { aside?: Snippet; controls: Snippet; children: Snippet } = $props();
</script>

<div class="beside">
  <div class="middle">{@render children()}</div>
  <div class="aside">{@render aside?.()}</div>
  <div class="controls" data-scan-group>{@render controls()}</div>
</div>

<style>
  .beside {
    position: absolute;
    inset: 0.2rem 0.6rem 1rem;
    display: grid;
    grid-template: 'aside middle controls' 100% / 9rem minmax(0, 1fr) 9rem;
    gap: 0.4rem;
  }
  .middle {
    grid-area: middle;
  }
  .aside {
    grid-area: aside;
    align-self: end;
    min-width: 0;
    --wrap: wrap;
  }
  .controls {
    grid-area: controls;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 1.2rem;
  }
  @media (orientation: portrait) {
    .beside {
      grid-template: 'middle' minmax(0, 1fr) 'controls' 9rem 'aside' auto / 100%;
    }
    .controls {
      flex-direction: row;
    }
    .aside {
      --wrap: nowrap;
    }
  }
</style>

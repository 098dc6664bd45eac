<!-- Drawing without a finger: a grid of spots over the paper, each joined by a line to the one before. -->
<script lang="ts">
  import { access } from '../../lib/access.svelte';
  import type { Gesture, Point } from '../../lib/fingers';
  import { t } from '../../lib/text';
  import { chime } from '../../lib/voice';

  const [ACROSS, DOWN] = [4, 3];
  const DABS = 40;

  const { gesture }: { gesture: Gesture } = $props();
  const spots = $state<HTMLElement[]>([]);
  let pen = $state.raw<HTMLElement>();

  function middleOf(spot: HTMLElement): Point {
    const { x, y, width, height } = spot.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  }

  function reach(spot: HTMLElement): void {
    const [from, to] = [middleOf(pen ?? spot), middleOf(spot)];
    chime(spot === pen ? 'back' : 'tap');
    // The same spot again lifts the pen.
    pen = spot === pen ? undefined : spot;
    if (!pen) return;
    gesture.start?.(from);
    for (let dab = 1; dab <= DABS; dab++) {
      gesture.move?.({ x: from.x + ((to.x - from.x) * dab) / DABS, y: from.y + ((to.y - from.y) * dab) / DABS }, from);
    }
    gesture.end?.(to, from, Infinity);
  }
</script>

{#if access.stepping}
  <div class="spots" data-scan-group style:--across={ACROSS}>
    {#each { length: ACROSS * DOWN }, i (i)}
      <button
        aria-label={t('access-spot', {
          row: Math.floor(i / ACROSS) + 1,
          spot: (i % ACROSS) + 1,
        })}
        aria-pressed={pen !== undefined && pen === spots[i]}
        bind:this={spots[i]}
        onclick={(event) => reach(event.currentTarget)}
      ></button>
    {/each}
  </div>
{/if}

<style>
  /* A finger still draws straight through them. */
  .spots {
    position: absolute;
    inset: 0.8rem;
    display: grid;
    grid-template-columns: repeat(var(--across), 1fr);
    gap: 1rem;
    pointer-events: none;
  }
  button {
    display: grid;
    place-content: center;
    border-radius: 1.4rem;
  }
  button::before {
    content: '';
    width: 1.2rem;
    height: 1.2rem;
    border: 0.15rem solid var(--line);
    border-radius: 50%;
  }
  [aria-pressed='true']::before {
    scale: 2.4;
    border-color: var(--teal);
  }
</style>

<!-- The line through a pattern's dots, with a ring where it starts. -->
<script lang="ts">
  import { centreOf } from './joining';

  const { dots, side }: { dots: number[]; side: number } = $props();
  const points = $derived(dots.map((dot) => centreOf(dot, side)));
</script>

<svg viewBox="0 0 {side} {side}" aria-hidden="true">
  <polyline points={points.map(({ x, y }) => `${x},${y}`).join(' ')} />
  {#each points as { x, y }, index (index)}
    <circle cx={x} cy={y} r={index === 0 ? 0.3 : 0.19} class:first={index === 0} />
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  polyline {
    fill: none;
    stroke: var(--coral);
    stroke-width: 0.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  circle {
    fill: var(--coral-deep);
  }
  .first {
    fill: var(--sun);
    stroke: var(--leaf);
    stroke-width: 0.1;
  }
</style>

<!-- After a pause, a hand taps each of the first few things marked data-nudge. It favours none, and stops by itself. -->
<script lang="ts">
  import { access, stretch } from '../lib/access.svelte';
  import type { Point } from '../lib/fingers';
  import Icon from '../lib/Icon.svelte';
  import { onActivity } from '../lib/input';
  import { after } from '../lib/time';

  const PAUSE_MS = 6000;
  const TAP_MS = 1200;
  const MOST_TARGETS = 4;
  const LAPS = 2;

  let touches = $state(0);
  let at = $state.raw<Point>();

  $effect(() => onActivity(() => touches++));
  $effect(() => {
    const since = touches;
    let cancel = after(stretch(PAUSE_MS), () => visit(0));
    function visit(tap: number): void {
      const targets = [...document.querySelectorAll('[data-nudge]')].slice(0, MOST_TARGETS);
      const more = since === touches && tap < targets.length * LAPS;
      const box = more ? targets[tap % targets.length]?.getBoundingClientRect() : undefined;
      at = box && { x: box.x + box.width / 2, y: box.y + box.height * 0.7 };
      if (at) cancel = after(TAP_MS, () => visit(tap + 1));
    }
    return () => {
      cancel();
      at = undefined;
    };
  });
</script>

{#if at && access.hinting}
  <div class="nudge" style:transform="translate({at.x}px, {at.y}px)">
    <span style:animation-duration="{TAP_MS}ms"><Icon name="backhand-index-pointing-up" size="6rem" /></span>
  </div>
{/if}

<style>
  .nudge {
    position: fixed;
    top: 0;
    left: -2.6rem;
    pointer-events: none;
    transition: transform 0.45s ease-in-out;
  }
  span {
    display: block;
    transform-origin: 45% 0;
    animation: press infinite;
  }
  @keyframes press {
    50%,
    90% {
      transform: none;
    }
    70% {
      transform: scale(0.78);
    }
  }
</style>

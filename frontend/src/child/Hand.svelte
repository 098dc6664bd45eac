<!-- Shows the gesture after a pause. It points between pictures, never at one, and stops by itself. -->
<script lang="ts">
  import { access, stretch } from '../lib/access.svelte';
  import Icon from '../lib/Icon.svelte';
  import { onActivity } from '../lib/input';
  import { after } from '../lib/time';

  const PAUSE_MS = 6000;

  const { gesture }: { gesture: 'tap' | 'swipe' | 'draw' } = $props();
  let touches = $state(0);
  let shownAt = $state(-1);

  $effect(() => onActivity(() => touches++));
  $effect(() => {
    const since = touches;
    return after(stretch(PAUSE_MS), () => (shownAt = since));
  });
</script>

{#if shownAt === touches && access.hinting}
  <div class="hand {gesture}" onanimationend={() => (shownAt = -1)}>
    <Icon name="backhand-index-pointing-up" size="7rem" />
  </div>
{/if}

<style>
  .hand {
    position: absolute;
    top: 50%;
    left: calc(50% - 3rem);
    z-index: 3;
    opacity: 0;
    pointer-events: none;
    animation: 2.4s ease-in-out 3;
  }
  .tap {
    animation-name: tap;
  }
  .swipe {
    animation-name: swipe;
  }
  .draw {
    animation-name: draw;
  }
  @keyframes tap {
    0% {
      transform: translate(5rem, 6rem);
    }
    30%,
    55%,
    80% {
      transform: none;
      opacity: 1;
    }
    42%,
    68% {
      transform: scale(0.8);
    }
  }
  @keyframes swipe {
    0%,
    20% {
      transform: translateX(13rem);
    }
    20%,
    75% {
      opacity: 1;
    }
    75%,
    100% {
      transform: translateX(-13rem);
    }
  }
  @keyframes draw {
    0%,
    100% {
      transform: translateX(-8rem);
    }
    15%,
    85% {
      opacity: 1;
    }
    25% {
      transform: translateY(-8rem);
    }
    50% {
      transform: translateX(8rem);
    }
    75% {
      transform: translateY(6rem);
    }
  }
</style>

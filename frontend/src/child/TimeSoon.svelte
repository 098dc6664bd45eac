<!-- Rings large, then waits small beside the way home. Touches pass through it. -->
<script lang="ts">
  import { stretch } from '../lib/access.svelte';
  import Icon from '../lib/Icon.svelte';
  import { caption } from '../lib/text';
  import { after } from '../lib/time';
  import { say } from '../lib/voice';

  /** A game or the shelf may have just opened, and speaks first. */
  const SPEAK_AFTER_MS = 2500;

  let ringing = $state(true);
  $effect(() => after(SPEAK_AFTER_MS, () => say('time-soon')));
  $effect(() => after(stretch(2 * SPEAK_AFTER_MS), () => (ringing = false)));
</script>

<div class:ringing role="status" aria-label={caption('time-soon')}><Icon name="alarm-clock" size="4.2rem" /></div>

<style>
  div {
    position: absolute;
    top: 1.2rem;
    left: calc(var(--target) + 2.15rem);
    padding: 0.8rem;
    border: 0.3rem solid var(--coral);
    border-radius: 50%;
    background: var(--paper);
    pointer-events: none;
    transform-origin: top left;
    transition: scale var(--glide);
    animation: pop var(--glide) var(--spring);
  }
  .ringing {
    scale: 2.6;
  }
  .ringing :global(img) {
    animation: sway 0.5s ease-in-out 8;
  }
</style>

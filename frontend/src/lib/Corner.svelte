<!-- The grown-ups' corner. A child's tap does nothing; a long hold fills the ring. Keys need no timing: three presses do. -->
<script lang="ts">
  import Glyph from './Glyph.svelte';
  import { follow } from './input';
  import { t } from './text';
  import { after } from './time';

  const HOLD_MS = 2000;
  const STRAY_PX = 60;
  const PRESSES = 3;

  const { onhold }: { onhold: () => void } = $props();
  const hint = $props.id();
  let holding = $state(false);

  $effect(() => (holding ? after(HOLD_MS, onhold) : undefined));

  let presses = 0;
  function onclick(event: MouseEvent): void {
    // Only a keyboard or a screen reader clicks here by itself: a finger's tap is passed on by a script.
    if (event.isTrusted && ++presses === PRESSES) onhold();
  }

  function onkeydown(event: KeyboardEvent): void {
    holding = event.key === 'Enter';
    if (holding && event.repeat) event.preventDefault();
  }
</script>

<div class="corner" data-fingers>
  <button
    aria-label={t('corner')}
    aria-describedby={hint}
    class:holding
    style:--hold="{HOLD_MS}ms"
    {onclick}
    {onkeydown}
    onkeyup={() => (holding = false)}
    onblur={() => ([holding, presses] = [false, 0])}
    {@attach follow({
      start: () => (holding = true),
      move: (at, from) => (holding &&= Math.hypot(at.x - from.x, at.y - from.y) < STRAY_PX),
      end: () => (holding = false),
    })}
  >
    <svg viewBox="0 0 40 40" aria-hidden="true"><circle cx="20" cy="20" r="17" pathLength="1" /></svg>
    <Glyph name="lock" weight={2} />
  </button>
  <span id={hint} hidden>{t('corner-keys')}</span>
</div>

<style>
  .corner {
    position: absolute;
    top: 0;
    right: 0;
    z-index: 5;
  }
  button {
    position: relative;
    display: grid;
    place-items: center;
    width: var(--target);
    height: var(--target);
    font-size: 1.7rem;
    color: var(--line);
  }
  svg {
    position: absolute;
    inset: 0.4rem;
    transform: rotate(-90deg);
  }
  circle {
    fill: none;
    stroke: var(--teal);
    stroke-width: 3;
    stroke-dasharray: 1 2;
    stroke-dashoffset: 1;
  }
  .holding circle {
    stroke-dashoffset: 0;
    transition: stroke-dashoffset var(--hold) linear;
  }
</style>

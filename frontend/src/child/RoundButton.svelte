<script lang="ts">
  import Glyph, { type GlyphName } from '../lib/Glyph.svelte';
  import Icon from '../lib/Icon.svelte';

  interface Props {
    label: string;
    glyph?: GlyphName;
    icon?: string;
    tone?: 'paper' | 'sun' | 'go';
    big?: boolean;
    /** Keeps its place, so that nothing else moves under a finger. */
    absent?: boolean;
    /** A scan goes here before anywhere else, because there is little time to press it. */
    urgent?: boolean;
    onclick: () => void;
  }
  const { label, glyph, icon, tone = 'paper', big = false, absent = false, urgent = false, onclick }: Props = $props();
</script>

<button
  aria-label={label}
  class={[tone, { big, absent }]}
  data-public
  data-scan-first={urgent ? '' : undefined}
  {onclick}
>
  {#if glyph}<Glyph name={glyph} />{:else if icon}<Icon name={icon} size="1.2em" />{/if}
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--target);
    height: var(--target);
    border-radius: 50%;
    font-size: 3.2rem;
  }
  .big {
    width: calc(var(--target) * 1.36);
    height: calc(var(--target) * 1.36);
    font-size: 4.6rem;
  }
  .absent {
    visibility: hidden;
  }
  .paper {
    color: var(--teal);
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  .sun {
    background: var(--sun);
    box-shadow: var(--lip) var(--sun-deep);
  }
  .go {
    color: var(--paper);
    background: var(--leaf);
    box-shadow: var(--lip) var(--leaf-deep);
  }
</style>

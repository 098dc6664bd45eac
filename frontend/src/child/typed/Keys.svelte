<!-- A child's keyboard. A pressed key does not light up, since a friend may be watching. -->
<script lang="ts">
  import Glyph from '../../lib/Glyph.svelte';
  import { follow } from '../../lib/input';
  import { t } from '../../lib/text';
  import { LAYERS } from '../../lib/typing';

  const DIGITS = ['123', '456', '789'];

  /** `onkey` is given no text for a backspace. */
  const { digits, onkey }: { digits: boolean; onkey: (text: string) => unknown } = $props();

  let layer = $state<keyof typeof LAYERS>('letters');
  let shifted = $state(false);

  const cased = (key: string): string => (shifted && key !== 'ß' ? key.toUpperCase() : key);
  const toggle = (name: typeof layer): unknown => (layer = layer === name ? 'letters' : name);

  function press(text: string): void {
    onkey(text);
    shifted = false;
    if (layer === 'accents') layer = 'letters';
  }
</script>

{#snippet erase()}
  <button class="cell mode" data-public aria-label={t('key-erase')} onclick={() => press('')}>
    <Glyph name="erase" weight={2} />
  </button>
{/snippet}

<div
  class="keys"
  class:digits
  role="group"
  aria-label={t('keyboard')}
  data-keeps-focus
  {@attach follow({ quick: true })}
>
  {#each digits ? DIGITS : LAYERS[layer] as keys, row (row)}
    <div data-scan-group>
      {#each keys as key, i (i)}<button class="cell" onclick={() => press(cased(key))}>{cased(key)}</button>{/each}
    </div>
  {/each}
  <div data-scan-group>
    {#if digits}
      <span></span>
      <button class="cell" onclick={() => press('0')}>0</button>
    {:else}
      <button
        class="cell mode"
        data-public
        aria-label={t('key-shift')}
        aria-pressed={shifted}
        onclick={() => (shifted = !shifted)}
      >
        <Glyph name="shift" weight={2} />
      </button>
      <button class="cell mode" data-public aria-pressed={layer === 'symbols'} onclick={() => toggle('symbols')}>
        :/@
      </button>
      <button class="cell mode" data-public aria-pressed={layer === 'accents'} onclick={() => toggle('accents')}>
        éñü
      </button>
      <button class="cell space" onclick={() => press(' ')}>{t('key-space')}</button>
    {/if}
    {@render erase()}
  </div>
</div>

<style>
  .keys {
    display: grid;
    gap: 0.55rem;
    width: min(100%, 72rem);
    --height: 4.6rem;
  }
  .digits {
    width: 28rem;
    --height: 6rem;
  }
  [data-scan-group] {
    display: flex;
    gap: 0.45rem;
  }
  button,
  span {
    flex: 1;
  }
  button {
    display: grid;
    place-items: center;
    height: var(--height);
    border-radius: 1.1rem;
    font-size: 2.2rem;
    line-height: 1;
    background: var(--paper);
    box-shadow: 0 0.25rem 0 var(--sand);
  }
  .mode {
    background: var(--tint-5);
  }
  .mode:not(:has(:global(svg))),
  .space {
    font-size: 1.6rem;
  }
  .space {
    flex: 3;
  }
  [aria-pressed='true'] {
    color: var(--paper);
    background: var(--teal);
  }
  @media (orientation: portrait) {
    .keys {
      --height: 6.4rem;
    }
  }
</style>

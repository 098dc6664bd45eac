<!-- How many taps are left, as a number and as empty paws. -->
<script lang="ts">
  import { t } from '../../lib/text';
  import Paw from '../Paw.svelte';
  import RoundButton from '../RoundButton.svelte';

  const { done, count, ontakeback }: { done: number; count: number; ontakeback: () => void } = $props();
</script>

<div class="counter" class:long={count > 6} data-public role="img" aria-label={t('paws', { done, count })}>
  <b>{count - done}</b>
  {#each { length: count }, index (index)}<Paw filled={index < done} />{/each}
</div>
<RoundButton label={t('take-back')} glyph="undo" absent={done === 0} urgent={done === count} onclick={ontakeback} />

<style>
  .counter {
    display: flex;
    flex-direction: inherit;
    align-items: center;
    gap: 0.4rem;
    padding: 1.1rem;
    border-radius: 3rem;
    font-size: 3.6rem;
    background: var(--paper);
  }
  .long {
    font-size: 2.6rem;
  }
  b {
    min-width: 3.6rem;
    font-size: 3.2rem;
    line-height: 1;
    text-align: center;
    color: var(--teal);
  }
</style>

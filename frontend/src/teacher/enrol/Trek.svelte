<!-- How far through training a child is: look, follow the stars, then twice alone. -->
<script lang="ts">
  import Icon from '../../lib/Icon.svelte';
  import { t } from '../../lib/text';

  const STOPS = ['eyes', 'glowing-star', 'thumbs-up', 'party-popper'];

  const { at }: { at: number } = $props();
</script>

<div role="img" aria-label={t('training-step', { number: at + 1, count: STOPS.length })}>
  {#each STOPS as name, index (name)}
    <span class:here={index === at} class:ahead={index > at}><Icon {name} size="2.4rem" /></span>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: var(--wrap, nowrap);
    gap: 0.5rem;
    margin-left: 0.4rem;
  }
  span {
    padding: 0.5rem;
    border: 0.25rem solid var(--leaf);
    border-radius: 50%;
    background: var(--paper);
  }
  .here {
    border-color: var(--sun-deep);
    box-shadow: 0 0 0 0.25rem var(--sun);
    animation: pop var(--glide) var(--spring);
  }
  .ahead {
    border-color: var(--sand);
    filter: grayscale(1);
    opacity: 0.6;
  }
</style>

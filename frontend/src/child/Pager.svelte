<!-- Pages that follow the finger and snap, with the next one peeking in and arrows for the same job. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { follow } from '../lib/input';
  import { t } from '../lib/text';
  import { pageAfter, pull } from './paging';
  import RoundButton from './RoundButton.svelte';

  interface Props {
    count: number;
    page?: number;
    children: Snippet<[number]>;
  }
  let { count, page = $bindable(0), children }: Props = $props();

  let dx = $state<number>();
</script>

<div
  class="pager"
  class:alone={count === 1}
  {@attach follow({
    move: (at, from) => (dx = count > 1 ? pull(page, count, at.x - from.x) : undefined),
    end: (at, from, ms) => {
      dx = undefined;
      if (at) page = pageAfter(page, count, at.x - from.x, ms, innerWidth);
    },
  })}
>
  <div class="track" class:held={dx !== undefined} style:transform="translateX(calc({-page * 100}% + {dx ?? 0}px))">
    {#each { length: count }, index (index)}
      <div class="page" inert={index !== page}>{@render children(index)}</div>
    {/each}
  </div>
  {#if count > 1}
    <div class="arrows" data-scan-group data-public>
      <RoundButton label={t('previous-page')} glyph="previous" tone="sun" absent={page === 0} onclick={() => page--} />
      <div class="dots" role="img" aria-label={t('page-of', { page: page + 1, count })}>
        {#each { length: count }, index (index)}<i class:here={index === page}></i>{/each}
      </div>
      <RoundButton label={t('next-page')} glyph="next" tone="sun" absent={page === count - 1} onclick={() => page++} />
    </div>
  {/if}
</div>

<style>
  .pager {
    position: absolute;
    inset: 0;
    --side: 11.5%;
  }
  .track {
    position: absolute;
    inset: 0.4rem var(--side) 2.2rem;
    display: flex;
    transition: transform var(--glide) ease-out;
  }
  .held {
    transition: none;
  }
  .page {
    flex: 0 0 100%;
    min-width: 0;
    padding: 0 0.6rem;
  }
  .arrows {
    position: absolute;
    inset: 0 1rem;
    display: flex;
    align-items: center;
    justify-content: space-between;
    pointer-events: none;
  }
  .arrows :global(button) {
    pointer-events: auto;
  }
  .dots {
    display: flex;
    gap: 0.7rem;
    align-self: end;
    margin-bottom: 0.5rem;
  }
  i {
    width: 0.9rem;
    height: 0.9rem;
    border: 0.15rem solid var(--teal);
    border-radius: 0.5rem;
  }
  .here {
    width: 2.2rem;
    background: var(--teal);
  }
  @media (orientation: portrait) {
    .pager {
      --side: 9%;
    }
    .track {
      bottom: calc(var(--target) + 1.35rem);
    }
    .arrows {
      inset: auto 5rem 0;
    }
    .dots {
      align-self: center;
    }
  }
  .alone .track {
    inset: 0.4rem 0.6rem 1.2rem;
  }
</style>

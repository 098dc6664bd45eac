<!-- A grid of objects, of words, or of places in a scene. A tapped tile does not change in any way. -->
<script lang="ts">
  import Picture from '../../lib/Picture.svelte';
  import { nameOf, t } from '../../lib/text';
  import Hand from '../Hand.svelte';
  import Stage from '../Stage.svelte';
  import Beside from './Beside.svelte';
  import Board from './Board.svelte';
  import Counter from './Counter.svelte';
  import InScene from './InScene.svelte';
  import type { Look } from './look';
  import Star from './Star.svelte';
  import { Tapping } from './tapping.svelte';

  const look: Look = $props();
  const { challenge, intro, back, aside, onerror } = $derived(look);
  const { backdrop, columns = 1 } = $derived(challenge);
  const words = $derived(challenge.scheme === 'tiles-words');
  const line = $derived(look.line ?? (backdrop ? 'find-places' : words ? 'find-words' : 'find-tiles'));
  const tapping = new Tapping(() => look);
</script>

<Stage {line} icon={look.hints ? 'glowing-star' : 'magnifying-glass-tilted-left'} {intro} {back}>
  <Beside {aside}>
    <Board cells={challenge.pages.flat()} {columns} {backdrop} give={backdrop ? 1 : words ? 1.6 : 1.3} {onerror}>
      {#snippet children({ id, url, subject }, place)}
        <button
          class="cell"
          class:bare={!url}
          aria-label={t('tile', { number: place + 1 })}
          onclick={() => tapping.tap(id)}
        >
          {#if !backdrop}
            <span class="card">
              <span class="picture"><Picture {url} {onerror} /></span>
              {#if subject}<span class="word" aria-hidden="true">{nameOf(subject)}</span>{/if}
            </span>
          {:else if url}
            <InScene {url} {place} {onerror} />
          {/if}
          {#if tapping.isHinted(id)}<Star />{/if}
        </button>
      {/snippet}
    </Board>
    {#snippet controls()}
      <Counter done={tapping.picks.length} count={challenge.pick} ontakeback={tapping.takeBack} />
    {/snippet}
  </Beside>
  <Hand gesture="tap" />
</Stage>

<style>
  .card {
    position: absolute;
    inset: 0.2rem;
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
    padding: calc(var(--cell) * 0.08);
    border: 0.12rem solid var(--sand);
    border-radius: inherit;
    background: var(--cream);
  }
  .word {
    margin: 0 -0.5rem -0.3rem;
    font-size: min(var(--height) * 0.26, var(--width) * 0.22);
    font-weight: 700;
    line-height: 1.25;
    white-space: nowrap;
  }
  /* Light and dark, to show on any picture. */
  .bare {
    border: 1px solid #fff;
    box-shadow: inset 0 0 0 1px #0006;
  }
</style>

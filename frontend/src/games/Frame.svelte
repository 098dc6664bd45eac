<!-- What every game shares: the way home, a hand that shows what to tap, a row of stars, and their ending. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import RoundButton from '../child/RoundButton.svelte';
  import Scene from '../child/Scene.svelte';
  import Stage from '../child/Stage.svelte';
  import { stretch } from '../lib/access.svelte';
  import Icon from '../lib/Icon.svelte';
  import { t, type Line } from '../lib/text';
  import { after } from '../lib/time';
  import { chime } from '../lib/voice';
  import Nudge from './Nudge.svelte';

  /** Time to enjoy the last answer before the ending covers it. */
  const ENDING_AFTER_MS = 3000;

  interface Props {
    line: Line;
    /** What is said, if that is more than the line. */
    speech?: Line[];
    /** Missing in a game with nothing to get right. */
    stars?: { done: number; total: number; onagain: () => void };
    onhome: () => void;
    children: Snippet;
  }
  const { line, speech, stars, onhome, children }: Props = $props();

  const complete = $derived(stars !== undefined && stars.done >= stars.total);
  let ended = $state(false);

  $effect(() => {
    ended = false;
    if (!complete) return;
    return after(stretch(ENDING_AFTER_MS), () => {
      ended = true;
      chime('cheer');
    });
  });
</script>

{#snippet back()}
  <RoundButton label={t('home')} icon="house" onclick={onhome} />
{/snippet}

{#if stars && ended}
  <Scene line="level-done" icon="glowing-star" mood="cheer" {back}>
    <div data-nudge>
      <RoundButton label={t('play-again')} glyph="again" tone="go" big onclick={stars.onagain} />
    </div>
  </Scene>
{:else}
  <Stage {line} {speech} {back}>
    <div class="board">
      <div class="game">{@render children()}</div>
      {#if stars}
        <div class="stars" role="img" aria-label={t('stars', { done: stars.done, count: stars.total })}>
          {#each { length: stars.total }, i (i)}
            <span class:won={i < stars.done}><Icon name="star" size="2.6rem" /></span>
          {/each}
        </div>
      {/if}
    </div>
  </Stage>
{/if}
{#key `${line} ${String(ended)}`}<Nudge />{/key}

<style>
  .board {
    position: absolute;
    inset: 0.5rem 1.25rem 1rem;
    display: flex;
    flex-direction: column;
    gap: 1rem;
  }
  .game {
    flex: 1;
    container-type: size;
  }
  .stars {
    display: flex;
    gap: 0.5rem;
    align-self: center;
    padding: 0.4rem 1.2rem;
    border-radius: 2rem;
    background: var(--paper);
  }
  span {
    opacity: 0.25;
  }
  .won {
    opacity: 1;
    animation: land 0.7s var(--spring);
  }
  @keyframes land {
    from {
      transform: translateY(-5rem) scale(3) rotate(-70deg);
    }
  }
</style>

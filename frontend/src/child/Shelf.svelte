<script lang="ts">
  import { access } from '../lib/access.svelte';
  import type { Schemas } from '../lib/api';
  import Icon from '../lib/Icon.svelte';
  import { t } from '../lib/text';
  import Badge from './Badge.svelte';
  import GameCover from './GameCover.svelte';
  import Hand from './Hand.svelte';
  import Opening from './Opening.svelte';
  import Pager from './Pager.svelte';
  import { GAMES_PER_PAGE, GAP, LARGE_GAMES_PER_PAGE, shelve } from './shelving';
  import Stage from './Stage.svelte';
  import TimeLeft from './TimeLeft.svelte';

  interface Props {
    animal: Schemas['Animal'];
    shelf: Schemas['Game'][];
    /** The id of a game that is open in a window of its own. */
    outside?: string;
    /** Why the last game would not start, or stopped. */
    trouble?: string;
    /** The games that the rules deny now. */
    closed?: string[] | null;
    timeLeft?: Schemas['TimeLeft'];
    onpick: (game: string) => void;
    onbye: () => void;
  }
  const { animal, shelf, outside, trouble, closed, timeLeft, onpick, onbye }: Props = $props();

  let [width, height, tenRem] = $state([0, 0, 0]);
  let page = $state(0);
  const opening = $derived(shelf.find(({ id }) => id === outside));
  const layout = $derived.by(() => {
    const [across, down] = [(width * 10) / (tenRem || 1), (height * 10) / (tenRem || 1)];
    const perPage = access.needs?.largeTargets ? LARGE_GAMES_PER_PAGE : GAMES_PER_PAGE;
    // What the pager leaves for a page.
    if (shelf.length <= perPage) return shelve(shelf, across - 3, down - 1.6);
    return shelve(shelf, across * 0.77 - 1.2, down - (innerHeight > innerWidth ? 8 : 2.6), perPage);
  });
</script>

{#if opening}
  <Opening game={opening} />
{:else}
  <Stage line={trouble ? 'game-trouble' : 'pick-game'} icon={trouble && 'teacher'}>
    {#snippet back()}<Badge {animal} />{#if timeLeft}<TimeLeft {timeLeft} />{/if}{/snippet}
    <i class="ruler" bind:offsetWidth={tenRem}></i>
    <div
      class="space"
      style:--width="{layout.width}rem"
      style:--height="{layout.height}rem"
      style:--gap="{GAP}rem"
      bind:offsetWidth={width}
      bind:offsetHeight={height}
    >
      {#if shelf.length === 0}
        <div class="shelves"><p>{t('shelf-empty')}</p></div>
      {:else if tenRem}
        <Pager count={layout.pages.length} bind:page>
          {#snippet children(index)}
            <div class="shelves">
              {#each layout.pages[index] ?? [] as row, i (i)}
                <div class="plank">
                  {#each row as game (game.id)}
                    {@const resting = closed?.includes(game.id)}
                    <button
                      class={['game', { resting }]}
                      style:background={resting
                        ? 'var(--sand)'
                        : `var(--tint-${String((shelf.indexOf(game) * 5 + 1) % 6)})`}
                      onclick={() => onpick(game.id)}
                    >
                      <GameCover {game} />
                      <span class="name">{game.name}</span>
                      {#if resting}<span class="asleep"><Icon name="zzz" size="calc(var(--height) / 3)" /></span>{/if}
                    </button>
                  {/each}
                </div>
              {/each}
            </div>
          {/snippet}
        </Pager>
      {/if}
    </div>
    {#if shelf.length > 0}<Hand gesture="tap" />{/if}
    {#snippet footer()}
      {#if trouble}<p role="status">{trouble}</p>{/if}
      <button class="bye" onclick={onbye}><Icon name="waving-hand" size="4.8rem" />{t('bye')}</button>
    {/snippet}
  </Stage>
{/if}

<style>
  .ruler {
    position: absolute;
    width: 10rem;
  }
  .space {
    position: absolute;
    inset: 0;
  }
  .shelves {
    display: grid;
    place-content: center;
    gap: calc(var(--gap) / 2 + 0.35rem);
    height: 100%;
  }
  .plank {
    display: flex;
    justify-content: center;
    gap: var(--gap);
    padding: 0 var(--gap) 0.35rem;
    border-bottom: 1rem solid #c99560;
    box-shadow: var(--lip) #a67543;
  }
  .game {
    position: relative;
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) auto / 100%;
    width: var(--width);
    height: var(--height);
    padding: calc(var(--height) / 40);
    border: calc(0.15rem + var(--height) / 70) solid var(--paper);
    border-radius: calc(0.6rem + var(--height) / 12);
    font-size: max(12px, 0.45rem + var(--height) / 15);
    font-weight: 700;
    line-height: 1.2;
    box-shadow: var(--lip) rgb(67 52 42 / 0.13);
  }
  .resting > :global(:not(.asleep, .name)) {
    filter: grayscale(1);
    opacity: 0.45;
  }
  .asleep {
    position: absolute;
    top: 3%;
    right: 3%;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  p {
    max-width: 46rem;
    padding: 0.6rem 1.2rem;
    border-radius: 1rem;
    font-size: max(1.15rem, 15px);
    line-height: 1.25;
    overflow-wrap: anywhere;
    color: var(--ink-soft);
    background: var(--paper);
  }
  .bye {
    display: flex;
    flex: none;
    align-items: center;
    gap: 1rem;
    min-height: var(--target);
    margin-bottom: 0.6rem;
    padding: 0.8rem 3.4rem 0.8rem 2.6rem;
    border-radius: 4rem;
    font-size: 2.8rem;
    font-weight: 700;
    color: var(--paper);
    background: var(--teal);
    box-shadow: var(--lip) var(--teal-deep);
  }
</style>

<!-- Turn over two cards that are the same. A child who is stuck gets a peek at them all. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { GameProps } from '..';
  import { stretch } from '../../lib/access.svelte';
  import { nameOf, t } from '../../lib/text';
  import { after } from '../../lib/time';
  import { chime, say } from '../../lib/voice';
  import Frame from '../Frame.svelte';
  import { praise } from '../play';
  import { STARS } from '../progress.svelte';
  import Card from './Card.svelte';
  import { deal, needsPeek, peek, slips, turn } from './table';

  const LOOK_MS = 1500;
  const PEEK_MS = 4000;

  const { progress, onhome }: GameProps = $props();

  let table = $state.raw(deal(untrack(() => progress.level)));
  const pairs = $derived(table.cards.length / 2);
  const peeking = $derived(needsPeek(table));

  $effect(() => {
    if (peeking) return after(stretch(PEEK_MS), () => (table = peek(table)));
    if (table.open.length === 2) return after(stretch(LOOK_MS), () => (table = { ...table, open: [] }));
  });

  function turnUp(card: number): void {
    if (peeking) return;
    const before = table;
    table = turn(table, card);
    if (table.found.length === before.found.length) {
      if (table !== before) chime('tap');
      return;
    }
    chime('right');
    say(praise(before.found.length));
    if (table.found.length === pairs) void progress.earn(STARS, slips(table, STARS));
  }
</script>

<Frame
  line={peeking ? 'pairs-peek' : 'pairs-start'}
  stars={{ done: table.found.length, total: pairs, onagain: () => (table = deal(progress.level)) }}
  {onhome}
>
  <div style:--long={table.across} style:--short={table.cards.length / table.across}>
    {#each table.cards as thing, card (card)}
      {@const found = table.found.includes(thing)}
      {@const up = found || peeking || table.open.includes(card)}
      <button
        aria-label={up ? nameOf(`icons/${thing}`) : t('card', { number: card + 1 })}
        data-spent={found ? '' : undefined}
        data-nudge={up ? undefined : ''}
        onclick={() => turnUp(card)}
      >
        <Card {thing} {up} {found} />
      </button>
    {/each}
  </div>
</Frame>

<style>
  div {
    --across: var(--long);
    --down: var(--short);
    --card: calc(min(100cqw / var(--across), 100cqh / var(--down), 17rem) - 1.1rem);
    display: grid;
    grid-template-columns: repeat(var(--across), auto);
    place-content: center;
    gap: 1.1rem;
    height: 100%;
  }
  @media (orientation: portrait) {
    div {
      --across: var(--short);
      --down: var(--long);
    }
  }
</style>

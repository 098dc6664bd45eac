<!-- Pages of faces, doodles or objects. A tapped picture does not change in any way; only the paws do. -->
<script lang="ts">
  import { grace } from '../../lib/access.svelte';
  import Picture from '../../lib/Picture.svelte';
  import { t, type Line } from '../../lib/text';
  import { after, painted } from '../../lib/time';
  import { chime } from '../../lib/voice';
  import Hand from '../Hand.svelte';
  import Pager from '../Pager.svelte';
  import Paw from '../Paw.svelte';
  import RoundButton from '../RoundButton.svelte';
  import Stage from '../Stage.svelte';
  import { GRACE_MS, type Look } from './look';
  import { addPick, nextOpenPage, type Pick } from './picks';
  import Star from './Star.svelte';

  const { challenge, hints, line, intro, back, aside, onanswer, onerror }: Look = $props();

  let picks = $state.raw<Pick[]>([]);
  let page = $state(0);
  let loaded = $state(0);
  const complete = $derived(picks.length === challenge.pick);
  const firstPageIn = $derived(loaded >= (challenge.pages[0]?.length ?? 0));
  let firstPagePainted = $state(false);

  const [usual, icon] = $derived.by((): [Line, string] => {
    if (challenge.look === 'doodle') return ['find-doodles', 'crayon'];
    if (challenge.look === 'illustrated') return ['find-drawn-face', 'bust-in-silhouette'];
    if (challenge.look === 'photo') return [challenge.pick > 1 ? 'find-faces' : 'find-face', 'bust-in-silhouette'];
    return ['find-object', 'magnifying-glass-tilted-left'];
  });

  $effect(() => (complete ? after(grace(GRACE_MS), () => onanswer(picks.map(({ id }) => id))) : undefined));
  $effect(() => {
    if (firstPageIn) void painted('pictures').then(() => (firstPagePainted = true));
  });

  function pick(id: string): void {
    if (hints && !hints.includes(id)) return;
    const added = complete ? picks : addPick(picks, { id, page }, challenge.onePerPage ?? false);
    if (added === picks) return;
    picks = added;
    chime('tap');
    if (challenge.onePerPage) page = nextOpenPage(picks, page, challenge.pages.length);
  }

  function takeBack(): void {
    if (challenge.onePerPage) page = picks.at(-1)?.page ?? page;
    picks = picks.slice(0, -1);
    chime('back');
  }
</script>

<Stage line={line ?? usual} {icon} {intro} {back}>
  <Pager count={challenge.pages.length} bind:page>
    {#snippet children(index)}
      <div class="sheet">
        <div class="tiles" class:nine={challenge.onePerPage}>
          {#each challenge.pages[index] ?? [] as tile, place (tile.id)}
            <button aria-label={t('tile', { number: place + 1 })} onclick={() => pick(tile.id)}>
              <Picture url={tile.url} later={index > 0 && !firstPagePainted} onload={() => loaded++} {onerror} />
              {#if hints?.includes(tile.id)}<Star />{/if}
            </button>
          {/each}
        </div>
      </div>
    {/snippet}
  </Pager>
  <Hand gesture={page === 0 && !challenge.onePerPage ? 'swipe' : 'tap'} />
  {#snippet footer()}
    <div class="aside">{@render aside?.()}</div>
    <div class="paws" role="img" aria-label={t('paws', { done: picks.length, count: challenge.pick })}>
      {#each { length: challenge.pick }, index (index)}<Paw filled={index < picks.length} />{/each}
    </div>
    <div class="aside">
      <RoundButton
        label={t('take-back')}
        glyph="undo"
        absent={picks.length === 0}
        urgent={complete}
        onclick={takeBack}
      />
    </div>
  {/snippet}
</Stage>

<style>
  .sheet {
    display: grid;
    place-items: center;
    height: 100%;
    border-radius: 2.4rem;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
    container-type: size;
  }
  .tiles {
    --across: 3;
    --down: 2;
    --cell: min((100cqw - 1rem) / var(--across), (100cqh - 1rem) / var(--down));
    display: grid;
    grid-template: repeat(var(--down), var(--cell)) / repeat(var(--across), var(--cell));
    justify-content: space-evenly;
    width: 100%;
  }
  @media (orientation: portrait) {
    .tiles {
      --across: 2;
      --down: 3;
    }
  }
  button {
    position: relative;
    min-width: 0;
    min-height: 0;
    margin: 0.5rem;
    overflow: hidden;
    border: 0.2rem solid var(--sand);
    border-radius: var(--round);
    background: #fff;
  }
  button :global(img) {
    border-radius: 0;
  }
  .nine {
    --across: 3;
    --down: 3;
    grid-template: repeat(3, min((100cqh - 1rem) / 3, 15rem)) / repeat(3, calc((100cqw - 1.4rem) / 3));
    justify-content: center;
  }
  .nine button {
    padding: 0.7rem;
    background: var(--cream);
  }
  .paws {
    display: flex;
    gap: 0.8rem;
    padding: 0.7rem 1.6rem;
    border-radius: 3rem;
    font-size: 4rem;
    background: var(--paper);
  }
  .aside {
    flex: 1;
    min-width: 0;
  }
</style>

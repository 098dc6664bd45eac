<!--
  One set of sounds at a time. Reaching a button plays it, and pressing the one last heard chooses it.
  The buttons never change, and their order is new each time, so a watcher learns nothing.
-->
<script lang="ts">
  import { access } from '../../lib/access.svelte';
  import type { Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { t, type Line } from '../../lib/text';
  import { hush, perform, say, type Clip } from '../../lib/voice';
  import { blur, park } from '../access/controls';
  import Hand from '../Hand.svelte';
  import Stage from '../Stage.svelte';
  import Beside from './Beside.svelte';
  import Board from './Board.svelte';
  import Counter from './Counter.svelte';
  import type { Look } from './look';
  import Star from './Star.svelte';
  import { Tapping } from './tapping.svelte';

  const LINES: Line[] = ['find-sound', 'find-sound-2', 'find-sound-3', 'find-sound-4'];

  const look: Look = $props();
  const { challenge, hints, intro, back, aside } = $derived(look);
  const tapping = new Tapping(
    () => look,
    () => ({ pick: challenge.pick, ordered: true }),
  );
  const set = $derived(Math.min(tapping.picks.length, challenge.pick - 1));
  const line = $derived(LINES[set] ?? 'find-sound');
  const opening = $derived<Clip[]>(['sound-headphones', line, ...(hints ? (['hint-sound'] as const) : [])]);
  let heard: string | undefined;

  function hear({ id, url }: Schemas['Tile']): void {
    heard = id;
    void perform({ sound: url }, ...(tapping.isHinted(id) ? [{ clip: 'sound-yours' as const }] : []));
  }

  /** Leaves no button focused or heard, so that a press cannot carry over to the next set. */
  function restart(): void {
    heard = undefined;
    hush();
    if (access.stepping) park();
    else blur();
  }

  function press(tile: Schemas['Tile']): void {
    if (tapping.picks.length === challenge.pick) return;
    if (heard !== tile.id || (hints && !tapping.isHinted(tile.id))) return hear(tile);
    restart();
    tapping.tap(tile.id);
  }

  function speak(clips: Clip[], asked: boolean): void {
    // A quick child is listening already.
    if (heard && !asked) return;
    const keyboard = access.asked.keys && !access.scanning && (asked || set === 0);
    say(...clips, ...(keyboard ? (['sound-keyboard'] as const) : []));
  }
</script>

<Stage {line} speech={set === 0 ? opening : undefined} {speak} icon="headphone" {intro} {back}>
  <Beside {aside}>
    <div class="sounds" data-keeps-focus>
      <Board cells={challenge.pages[set] ?? []} columns={3} give={1.6}>
        {#snippet children(tile, place)}
          <button
            data-self-voiced
            aria-label={t('sound-number', { number: place + 1 })}
            onfocus={() => hear(tile)}
            onclick={() => press(tile)}
          >
            <span class="pad" style:background="var(--tint-{place})"><Icon name="musical-notes" size="7rem" /></span>
            {#if tapping.isHinted(tile.id)}<Star />{/if}
          </button>
        {/snippet}
      </Board>
    </div>
    {#snippet controls()}
      <Counter
        done={tapping.picks.length}
        count={challenge.pick}
        ontakeback={() => {
          restart();
          tapping.takeBack();
        }}
      />
    {/snippet}
  </Beside>
  <Hand gesture="tap" />
</Stage>

<style>
  .sounds {
    height: 100%;
  }
  .pad {
    position: absolute;
    inset: 0.6rem 0.6rem 0.95rem;
    display: grid;
    place-items: center;
    border-radius: inherit;
    box-shadow: var(--lip) var(--sand);
  }
</style>

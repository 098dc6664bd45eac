<!-- Joining dots, by dragging, by taps or by keys. Only the latest dot shows, and only for a moment. -->
<script lang="ts">
  import type { Point } from '../../lib/fingers';
  import { follow } from '../../lib/input';
  import { t } from '../../lib/text';
  import { after } from '../../lib/time';
  import { chime } from '../../lib/voice';
  import Hand from '../Hand.svelte';
  import RoundButton from '../RoundButton.svelte';
  import Stage from '../Stage.svelte';
  import Beside from './Beside.svelte';
  import Board from './Board.svelte';
  import Dot from './Dot.svelte';
  import { crossed, join } from './joining';
  import type { Look } from './look';
  import Trail from './Trail.svelte';

  const GLOW_MS = 450;
  /** A finger that has moved less, in cells, may yet be a tap. */
  const DRAG = 0.35;

  /** `lasting` keeps the whole trail, for making a pattern up in private. */
  const {
    challenge,
    line = 'find-pattern',
    lasting,
    intro,
    back,
    aside,
    onanswer,
  }: Look & { lasting?: boolean } = $props();
  const tiles = $derived(challenge.pages.flat());
  const side = $derived(challenge.columns ?? 1);
  const most = $derived(challenge.most ?? challenge.pick);

  let dots = $state.raw<number[]>([]);
  let glowing = $state<number>();
  let grid: HTMLElement;
  let stroke: { before: number[]; last?: Point } = { before: [] };

  $effect(() => (glowing === undefined ? undefined : after(GLOW_MS, () => (glowing = undefined))));

  function add(dot: number): void {
    const joined = join(dots, dot, side, most);
    if (joined === dots) return;
    [dots, glowing] = [joined, dot];
    chime('tap');
  }

  function keep(count: number): void {
    [dots, glowing] = [dots.slice(0, count), undefined];
    chime('back');
  }

  function drag(at: Point, from: Point): void {
    const box = grid.getBoundingClientRect();
    const inCells = ({ x, y }: Point): Point => ({
      x: ((x - box.left) / box.width) * side,
      y: ((y - box.top) / box.height) * side,
    });
    const [last, next] = [stroke.last ?? inCells(from), inCells(at)];
    if (!stroke.last && Math.hypot(next.x - last.x, next.y - last.y) < DRAG) return;
    crossed(last, next, side).forEach(add);
    stroke.last = next;
  }

  const drawing = follow({
    start: () => (stroke = { before: dots }),
    move: drag,
    end: (at, from) => (at ? drag(at, from) : (dots = stroke.before)),
  });
</script>

<Stage {line} icon="backhand-index-pointing-up" {intro} {back}>
  <Beside {aside}>
    <div class="dots" data-keeps-focus {@attach drawing}>
      <Board cells={[...tiles.keys()]} columns={side}>
        {#snippet children(dot)}
          {@const place = { row: Math.floor(dot / side) + 1, column: (dot % side) + 1 }}
          <button class="cell" aria-label={t('pattern-dot', place)} onclick={() => add(dot)}>
            <Dot {dot} {side} />
            {#if glowing === dot && !lasting}<span class="glow"></span>{/if}
          </button>
        {/snippet}
        {#snippet over()}
          <div class="over" bind:this={grid}>
            {#if lasting}<Trail {dots} {side} />{/if}
          </div>
        {/snippet}
      </Board>
    </div>
    {#snippet controls()}
      <b data-public role="img" aria-label={t('pattern-count', { count: dots.length })}>{dots.length}</b>
      <RoundButton label={t('pattern-again')} glyph="cross" absent={!dots.length} onclick={() => keep(0)} />
      <RoundButton label={t('take-back')} glyph="undo" absent={!dots.length} onclick={() => keep(-1)} />
      <RoundButton
        label={t('finished')}
        glyph="tick"
        tone="go"
        absent={dots.length < challenge.pick}
        onclick={() => onanswer(dots.map((dot) => tiles[dot]?.id ?? ''))}
      />
    {/snippet}
  </Beside>
  {#if !dots.length}<Hand gesture="draw" />{/if}
</Stage>

<style>
  .dots {
    height: 100%;
  }
  .over {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .glow {
    position: absolute;
    inset: 18%;
    border-radius: 50%;
    background: var(--coral);
  }
  b {
    width: 5.6rem;
    border-radius: 3rem;
    font-size: 3rem;
    line-height: 5.6rem;
    text-align: center;
    color: var(--teal);
    background: var(--paper);
  }
</style>

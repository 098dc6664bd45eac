<script lang="ts">
  import Spots from '../../child/access/Spots.svelte';
  import Hand from '../../child/Hand.svelte';
  import RoundButton from '../../child/RoundButton.svelte';
  import type { Gesture } from '../../lib/fingers';
  import { follow } from '../../lib/input';
  import { t } from '../../lib/text';
  import { chime } from '../../lib/voice';
  import type { Keeper } from './keeper';
  import type { Style } from './kit';
  import type { Paper } from './paper';
  import Pots from './Pots.svelte';
  import Tools from './Tools.svelte';

  /** A stroke that is called off sooner than this was the first finger of a slap. */
  const SLAP_MS = 250;
  /** A finger that never lifts is saved after this many moves. */
  const LONG_STROKE = 300;

  interface Props {
    paper: Paper;
    keeper: Keeper;
    style: Style;
    level: number;
    newTools: boolean;
    onfinish: () => void;
    ongallery: () => void;
  }
  let { paper, keeper, style = $bindable(), level, newTools, onfinish, ongallery }: Props = $props();

  let wet = $derived(paper.wetStrokes);
  const started = $derived(wet > 0 || keeper.id !== '');
  let moves = 0;

  const painting: Gesture = {
    start(at) {
      paper.begin(style);
      paper.extend(at);
    },
    move(at) {
      paper.extend(at);
      if (++moves % LONG_STROKE === 0) keeper.changed();
      else keeper.changing();
    },
    end(at, _, ms) {
      if (!at && ms < SLAP_MS) paper.undo();
      else keeper.changed();
      wet = paper.wetStrokes;
    },
  };

  function undo(): void {
    chime('back');
    paper.undo();
    keeper.changed();
    wet = paper.wetStrokes;
  }
</script>

<div class="easel">
  <div class="side" data-scan-group><Pots bind:chosen={style.paint} /></div>
  <div class="paper" class:mirror={style.mirror} role="group" aria-label={t('paper')} {@attach follow(painting)}>
    <div {@attach (holder) => holder.replaceChildren(paper.canvas)}></div>
    <Spots gesture={painting} />
    {#if !started}<Hand gesture="draw" />{/if}
  </div>
  <div class="side" data-scan-group>
    <Tools bind:style {level} {newTools} />
    <div class="actions">
      <RoundButton label={t('take-back')} glyph="undo" absent={!wet} onclick={undo} />
      <RoundButton label={t('my-pictures')} icon="framed-picture" onclick={ongallery} />
      <RoundButton label={t('finished')} glyph="tick" tone="go" absent={!started} onclick={onfinish} />
    </div>
  </div>
</div>

<style>
  .easel {
    --target: 6.05rem;
    --width: min(100cqw - 27rem, 100cqh * 4 / 3);
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 1rem;
    height: 100%;
  }
  .side {
    display: grid;
    grid-template: repeat(6, var(--target)) / repeat(2, var(--target));
    gap: 0.7rem 0.45rem;
  }
  .actions {
    display: contents;
  }
  .actions > :global(:nth-child(1)) {
    grid-area: 5 / 1;
  }
  .actions > :global(:nth-child(2)) {
    grid-area: 6 / 1;
  }
  .actions > :global(:nth-child(3)) {
    grid-area: 6 / 2;
  }
  .paper {
    position: relative;
    width: var(--width);
    height: calc(var(--width) * 0.75);
    border-radius: 0.6rem;
    box-shadow: var(--lip) var(--sand);
  }
  .paper :global(canvas) {
    display: block;
    width: 100%;
    border-radius: 0.6rem;
  }
  .mirror::after {
    content: '';
    position: absolute;
    inset: 0 50%;
    border-left: 0.15rem dashed var(--sand);
  }
  @media (orientation: portrait) {
    .easel {
      --width: min(100cqw, (100cqh - 27.5rem) * 4 / 3);
      flex-direction: column;
    }
    .paper {
      order: -1;
    }
    .side {
      grid-template: repeat(2, var(--target)) / repeat(6, var(--target));
      grid-auto-flow: column;
      gap: 0.6rem 1.6rem;
    }
    .actions > :global(:nth-child(1)) {
      grid-area: 1 / 5;
    }
    .actions > :global(:nth-child(2)) {
      grid-area: 1 / 6;
    }
    .actions > :global(:nth-child(3)) {
      grid-area: 2 / 6;
    }
  }
</style>

<!-- Things to count. Each shows its number once it has been pointed at. It fills its parent. -->
<script lang="ts">
  import Glyph from '../lib/Glyph.svelte';
  import Icon from '../lib/Icon.svelte';
  import { t } from '../lib/text';

  interface Props {
    thing: string;
    count: number;
    /** How many more are there at first, and then float away. */
    leaving?: number;
    /** They roll in after a moment. */
    arriving?: boolean;
    /** How many to make room for, so that two trays draw their things the same size. */
    room?: number;
    /** How many are in the tray before this one. */
    after?: number;
    nudge?: boolean;
    pointed: number[];
    onpoint: (thing: number) => void;
  }
  const { thing, count, leaving = 0, arriving, room, after = 0, nudge, pointed, onpoint }: Props = $props();

  const places = $derived(room ?? count + leaving);
  // Rows of five or ten, as on a ten frame, unless there are few enough to see at a glance.
  const wide = $derived(places > 10 ? 10 : Math.min(5, places));
  const narrow = $derived(places > 6 ? 5 : places === 4 ? 2 : Math.min(3, places));
</script>

<div class="tray">
  <div
    class="things"
    class:arriving
    class:framed={count + leaving > 6}
    style:--wide={wide}
    style:--wide-rows={Math.ceil(places / wide)}
    style:--narrow={narrow}
    style:--narrow-rows={Math.ceil(places / narrow)}
  >
    {#each { length: count }, i (i)}
      {@const place = pointed.indexOf(after + i) + 1}
      <button
        aria-label={t('thing', { number: after + i + 1 })}
        class:counted={place > 0}
        data-spent={place ? '' : undefined}
        data-nudge={nudge && !place ? '' : undefined}
        onclick={() => onpoint(after + i)}
      >
        <span class="picture" style:--order={i}><Icon name={thing} size="100%" /></span>
        {#if place}<b>{place}</b>{/if}
      </button>
    {/each}
    {#each { length: leaving }, i (i)}
      <div class="gone" style:--order={i}>
        <span class="picture trace"><Icon name={thing} size="100%" /></span>
        <span class="cross"><Glyph name="cross" weight={1.6} /></span>
        <span class="picture leaving"><Icon name={thing} size="100%" /></span>
      </div>
    {/each}
  </div>
</div>

<style>
  .tray {
    container-type: size;
    height: 100%;
    overflow: hidden;
    border-radius: 2.4rem;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  .things {
    --across: var(--narrow);
    --rows: var(--narrow-rows);
    --size: min(18rem, 94cqw / var(--across), 94cqh / var(--rows));
    display: flex;
    flex-wrap: wrap;
    place-content: center;
    height: 100%;
    padding: 0 calc((100% - var(--size) * var(--across)) / 2 - 1px);
  }
  .framed {
    justify-content: start;
  }
  @container (min-aspect-ratio: 2.2) {
    .things {
      --across: var(--wide);
      --rows: var(--wide-rows);
    }
  }
  button,
  .gone {
    position: relative;
    width: var(--size);
    height: var(--size);
    border: 0.3rem solid transparent;
    border-radius: 50%;
  }
  .picture {
    position: absolute;
    inset: 11%;
  }
  [data-nudge] .picture {
    animation: sway 0.8s calc(0.5s + var(--order) * 150ms) 2;
  }
  .counted {
    background: var(--tint-5) padding-box;
    animation: hop 0.4s;
  }
  b {
    position: absolute;
    right: 0;
    bottom: 0;
    width: 1.6em;
    border-radius: 50%;
    font-size: calc(var(--size) * 0.21);
    line-height: 1.6;
    color: var(--paper);
    background: var(--teal);
  }
  .arriving .picture {
    animation: arrive 0.7s calc(0.9s + var(--order) * 90ms) ease-out backwards;
  }
  .trace {
    opacity: 0.28;
  }
  .cross {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    font-size: calc(var(--size) * 0.9);
    color: var(--coral);
    animation: pop var(--glide) calc(1.9s + var(--order) * 120ms) backwards;
  }
  .leaving {
    opacity: 0;
    animation: leave 1.1s calc(1.4s + var(--order) * 120ms) ease-in backwards;
  }
  @keyframes arrive {
    from {
      transform: translateX(100cqw) rotate(200deg);
    }
  }
  @keyframes leave {
    from,
    70% {
      opacity: 1;
    }
    to {
      transform: translate(30%, -70cqh) rotate(25deg);
    }
  }
</style>

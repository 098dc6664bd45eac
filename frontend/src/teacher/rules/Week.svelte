<!-- The whole week, a day to a line. A tap on a line picks a moment to explain. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { keysOf } from '../../lib/messages';
  import { DAY_MINUTES, halfHourAt, minutesOf } from './clock';
  import { DAYS, VERDICTS, type Day } from './labels';
  import Swatch from './Swatch.svelte';

  const HOURS = [0, 3, 6, 9, 12, 15, 18, 21];

  interface Props {
    week: Schemas['Stretch'][][];
    day: Day;
    time: string;
    onpick: (day: Day, time: string) => void;
  }
  const { week, day, time, onpick }: Props = $props();

  function pick(picked: Day, event: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    // A key press has no place on the line.
    onpick(picked, event.detail > 0 ? halfHourAt((event.clientX - left) / width) : time);
  }
  const spoken = (stretches: Schemas['Stretch'][]): string =>
    stretches.map(({ from, to, verdict }) => `${from}–${to} ${VERDICTS[verdict]}`).join(', ');
</script>

<div class="week">
  <span></span>
  <div class="hours soft" aria-hidden="true">
    {#each HOURS as hour (hour)}<span>{hour}:00</span>{/each}
  </div>
  {#each DAYS as [each, name], i (each)}
    {@const stretches = week[i] ?? []}
    <b>{name}</b>
    <button aria-label="{name}: {spoken(stretches)}" onclick={(event) => pick(each, event)}>
      {#each stretches as { from, to, verdict } (from)}<Swatch
          {verdict}
          grow={minutesOf(to) - minutesOf(from)}
        />{/each}
      {#if each === day}<span class="mark" style:left="{(minutesOf(time) / DAY_MINUTES) * 100}%"></span>{/if}
    </button>
  {/each}
</div>
<div class="row key">
  {#each keysOf(VERDICTS) as verdict (verdict)}<span><Swatch {verdict} />{VERDICTS[verdict]}</span>{/each}
</div>

<style>
  .week {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0.2em 0.6em;
  }
  .hours {
    display: flex;
    container-type: inline-size;
    font-size: 0.8em;
  }
  .hours span {
    flex: 1;
    padding-left: 0.25em;
    border-left: 1px solid var(--line);
    white-space: nowrap;
  }
  @container (width < 26em) {
    .hours span:nth-child(even) {
      display: none;
    }
  }
  button {
    position: relative;
    display: flex;
    align-items: stretch;
    height: 2em;
    overflow: hidden;
    border-radius: 0.4em;
  }
  .mark {
    position: absolute;
    inset-block: 0;
    width: 0.5em;
    margin-left: -0.25em;
    border: 2px solid var(--paper);
    border-radius: 0.25em;
    background: var(--berry);
  }
  .key {
    column-gap: 1.1em;
    font-size: 0.88em;
  }
  .key span {
    display: flex;
    align-items: center;
    gap: 0.35em;
  }
</style>

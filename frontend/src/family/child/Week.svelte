<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { dayAndTime, describe } from '../../teacher/records/format';
  import { DAYS } from '../../teacher/rules/labels';

  const FIRST_LINES = 4;
  /** Bars are drawn against at least this, so that one short game does not look like a lot. */
  const SCALE_SECONDS = 1800;

  const { ward }: { ward: Schemas['WardDetail'] } = $props();
  const most = $derived(Math.max(SCALE_SECONDS, ...ward.days.map(({ seconds }) => seconds)));
  let all = $state(false);
</script>

<section class="panel stack">
  <h2>{t('minutes-played')}</h2>
  <ul>
    {#each ward.days as { day, seconds } (day)}
      <li>
        <b>{Math.round(seconds / 60)}</b>
        <i style:height="{(4 * seconds) / most}em"></i>
        <small>{new Map(DAYS).get(day)}</small>
      </li>
    {/each}
  </ul>
  {#each ward.history.slice(0, all ? undefined : FIRST_LINES) as line, i (i)}
    <p><small class="soft">{dayAndTime(line.at)}</small><br />{describe(line)}</p>
  {/each}
  {#if !all && ward.history.length > FIRST_LINES}
    <button class="button quiet" onclick={() => (all = true)}>{t('more-history')}</button>
  {/if}
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    align-items: end;
    gap: 0.3em;
    margin: 0;
    padding: 0;
    text-align: center;
  }
  li {
    display: grid;
  }
  i {
    min-height: 3px;
    border-radius: 0.3em;
    background: var(--teal);
  }
</style>

<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import Page from '../ui/Page.svelte';
  import { everyDay, everyHour } from './bars';
  import Chart from './Chart.svelte';
  import { dayAndTime, describe } from './format';
  import Save from './Save.svelte';

  const CHART_DAYS = 10;
  const PERIODS: [number, string][] = [
    [1, t('today')],
    [7, t('days', { count: 7 })],
    [30, t('days', { count: 30 })],
    [0, t('all-kept')],
  ];
  const EVENTS: [string, string][] = [
    ['', t('everything')],
    ['proof', t('chart-logins')],
    ['miss', t('chart-misses')],
    ['decision', t('answers')],
    ['play', t('play')],
    ['pin-miss', t('event-pin-miss')],
  ];

  interface Props {
    schoolClass: Schemas['Class'];
    child?: Schemas['ChildRow'];
    onback: () => void;
  }
  const { schoolClass, child, onback }: Props = $props();
  const session = getSession();

  let days = $state(7);
  let event = $state('');
  let saving = $state(false);
  const classId = $derived(event === 'pin-miss' ? '' : schoolClass.id);
  const childId = $derived(child?.id ?? '');
  const query = $derived({ class: classId, child: childId, event, days });
  const history = session.load(() => call('GET /teacher/history', { query }));
</script>

{#if saving}
  <Save order={{ kind: 'history', ...query }} onback={() => (saving = false)} />
{:else}
  <Page title={t('history-of', { name: (child ?? schoolClass).name })} {onback}>
    {#snippet actions()}
      <button class="button" onclick={() => (saving = true)}>{t('save-csv')}</button>
    {/snippet}
    <div class="row filters">
      <Choice label={t('period')} options={PERIODS} chosen={days} onchoose={(value) => (days = value)} />
      <Choice
        label={t('show')}
        options={child ? EVENTS.slice(0, -1) : EVENTS}
        chosen={event}
        onchoose={(value) => (event = value)}
      />
    </div>
    {#if history.value}
      {@const { lines, total, hours, days: byDay } = history.value}
      {#if hours.length > 0}
        <div class="columns">
          {#if days !== 1}<Chart
              title={t('by-day')}
              bars={everyDay(byDay, Math.min(days || CHART_DAYS, CHART_DAYS))}
              label={(date) => `${date.slice(8)}/${date.slice(5, 7)}`}
            />{/if}
          <Chart title={t('by-hour')} bars={everyHour(hours)} label={(hour) => t('hour', { hour: Number(hour) })} />
        </div>
      {/if}
      <div class="panel">
        <table>
          <tbody>
            {#each lines as line, i (i)}
              <tr>
                <td class="soft">{dayAndTime(line.at)}</td><th scope="row">{line.name}</th><td>{describe(line)}</td>
              </tr>
            {:else}
              <tr><td>{t('history-empty')}</td></tr>
            {/each}
          </tbody>
        </table>
      </div>
      {#if total > lines.length}
        <p class="soft">{t('history-more', { shown: lines.length, total })}</p>
      {/if}
    {/if}
  </Page>
{/if}

<style>
  .filters {
    gap: 0.6em 2em;
  }
  td,
  th {
    padding: 0.15em min(1.5em, 2vw) 0.15em 0;
    text-align: left;
  }
</style>

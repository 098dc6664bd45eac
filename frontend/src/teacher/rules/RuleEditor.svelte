<!-- Makes or changes one timetable rule or daily limit. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../lib/api';
  import { keysOf } from '../../lib/messages';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import { toggle } from '../ui/toggle';
  import { minutesOf } from './clock';
  import { DAYS, lengthOf, VERDICTS, type Rule, type Rules, type Verdict } from './labels';
  import TimeField from './TimeField.svelte';

  const LIMITS = [5, 10, 15, 20, 30, 45, 60, 90, 120].map((minutes): [number, string] => [
    minutes * 60,
    lengthOf(minutes),
  ]);
  const verdicts = keysOf(VERDICTS).map((verdict): [Verdict, string] => [verdict, VERDICTS[verdict]]);

  interface Props {
    start: Rule;
    who: string;
    games: [string, string][];
    rules?: Rules;
    onback: () => void;
  }
  const SCHOOLS: Rules = {
    save: (body) => call('POST /teacher/rules', { body }),
    remove: (id) => call('DELETE /teacher/rules/{id}', { path: { id } }),
  };
  const { start, who, games, rules = SCHOOLS, onback }: Props = $props();
  const session = getSession();

  const rule = $state(untrack(() => ({ game: '', days: [], from: '09:00', to: '10:00', ...start })));
  let allDay = $state(rule.from === '00:00' && rule.to === '24:00');
  const limit = $derived(rule.kind === 'limit');

  async function save(): Promise<void> {
    const body = { ...rule, ...(allDay && { from: '00:00', to: '24:00' }), off: false };
    if (await session.change(rules.save(body), t('rule-saved'))) onback();
  }

  async function remove(id: string): Promise<void> {
    if (await session.change(rules.remove(id), t('rule-removed'))) onback();
  }
</script>

<Page title={limit ? t('limit-for', { who }) : t('rule-for', { who })} {onback}>
  {#snippet actions()}
    {#if rule.id}
      {@const id = rule.id}
      <button class="button danger" onclick={() => remove(id)}>{t('rule-remove')}</button>
    {/if}
    <button class="button primary" disabled={rule.days.length === 0} onclick={save}>{t('rule-save')}</button>
  {/snippet}
  <div class="columns">
    <section class="panel stack">
      {#if limit}
        <Choice
          label={t('limit-length')}
          options={LIMITS}
          chosen={rule.dailySeconds}
          onchoose={(seconds) => (rule.dailySeconds = seconds)}
        />
      {:else}
        <Choice
          label={t('rule-verdict')}
          options={verdicts}
          chosen={rule.verdict}
          onchoose={(verdict) => (rule.verdict = verdict)}
        />
      {/if}
      <Choice label={t('rule-game')} options={games} chosen={rule.game} onchoose={(game) => (rule.game = game)} />
    </section>
    <section class="panel stack compact">
      <Choice
        label={t('rule-days')}
        options={DAYS}
        chosen={rule.days}
        onchoose={(day) => (rule.days = toggle(rule.days, day))}
      />
      {#if rule.days.length === 0}<p class="error" role="alert">{t('no-days')}</p>{/if}
      {#if !limit}
        <Switch label={t('all-day')} on={allDay} onchange={(on) => (allDay = on)} />
        {#if !allDay}
          <TimeField label={t('time-from')} bind:time={rule.from} />
          <TimeField label={t('time-to')} bind:time={rule.to} />
          {#if minutesOf(rule.to) < minutesOf(rule.from)}<p class="soft">{t('overnight')}</p>{/if}
        {/if}
      {/if}
    </section>
  </div>
</Page>

<!-- The family's own rules: the usual ones in a tap, and any other through the editor. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { ALL_DAYS, lengthOf, type Rule, type Rules } from '../../teacher/rules/labels';
  import { getSession } from '../../teacher/session.svelte';
  import Choice from '../../teacher/ui/Choice.svelte';
  import Switch from '../../teacher/ui/Switch.svelte';
  import { asAdult } from '../proof.svelte';

  const { ward, rules, onedit }: { ward: Schemas['WardDetail']; rules: Rules; onedit: (rule: Rule) => void } = $props();
  const session = getSession();

  const own = $derived(ward.rules.filter(({ rule }) => rule.family));
  const schools = $derived(ward.rules.filter(({ rule }) => !rule.family && !rule.off));
  const everyDay = $derived(own.map(({ rule }) => rule).filter((rule) => !rule.game && rule.days?.length === 7));
  const limit = $derived(everyDay.find(({ kind }) => kind === 'limit'));
  const asking = $derived(everyDay.find((r) => r.verdict === 'ask' && r.from === '00:00' && r.to === '24:00'));
  const others = $derived(own.filter(({ rule }) => rule.id !== limit?.id && rule.id !== asking?.id));
  const minutes = $derived((limit?.dailySeconds ?? 0) / 60);

  async function put(old: Rule | undefined, wanted: Rule | false): Promise<void> {
    if (wanted) await session.change(rules.save(wanted), t('saved'));
    else if (old?.id) await session.change(rules.remove(old.id), t('saved'));
  }

  function pause(length: number): Promise<unknown> {
    const body = { kind: 'pause', minutes: length || undefined } as const;
    const work = asAdult(() => call('POST /family/children/{id}/exceptions', { path: { id: ward.id }, body }));
    return session.change(work, t('saved'));
  }
</script>

<section class="panel stack compact">
  <h2>{t('your-rules')}</h2>
  <Choice
    label={t('time-each-day')}
    options={[...new Set([0, 15, 30, 60, 120, minutes])].map((each): [number, string] => [
      each,
      each ? lengthOf(each) : t('no-limit'),
    ])}
    chosen={minutes}
    onchoose={(each) => put(limit, each > 0 && { kind: 'limit', verdict: 'deny', dailySeconds: each * 60 })}
  />
  <Switch
    label={t('ask-first')}
    on={Boolean(asking)}
    onchange={(on) => put(asking, on && { kind: 'timetable', verdict: 'ask' })}
  />
  <Choice
    label={t('pause-for')}
    options={[
      [60, lengthOf(60)],
      [0, t('rest-of-day')],
    ]}
    chosen={undefined}
    onchoose={pause}
  />
  {#each others as { rule, text } (rule.id)}
    <div class="row">
      <p class="grow">{text}</p>
      {#if rule.until}
        <button class="button" onclick={() => put(rule, false)}>{t('end-now')}</button>
      {:else}
        <button class="button" onclick={() => onedit(rule)}>{t('rule-change')}</button>
      {/if}
    </div>
  {/each}
  <div class="row">
    <button
      class="button quiet"
      onclick={() => onedit({ kind: 'timetable', verdict: 'deny', days: ALL_DAYS, from: '19:00', to: '07:00' })}
    >
      {t('rule-add')}
    </button>
    <button
      class="button quiet"
      onclick={() => onedit({ kind: 'limit', verdict: 'deny', days: ALL_DAYS.slice(5), dailySeconds: 1800 })}
    >
      {t('limit-add')}
    </button>
  </div>
  {#if schools.length > 0}
    <h3>{t('school-rules')}</h3>
    {#each schools as { rule, text } (rule.id)}<p class="soft">{text}</p>{/each}
  {/if}
  <p class="soft">{t('stricter-wins')}</p>
</section>

<style>
  h3 {
    font-size: 1em;
  }
</style>

<!-- One page for a class's or a child's week, exceptions, rules and time used. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import Page from '../ui/Page.svelte';
  import Picker from '../ui/Picker.svelte';
  import Copy from './Copy.svelte';
  import Exceptions from './Exceptions.svelte';
  import { ALL_DAYS, childOptions, gameOptions, type Rule } from './labels';
  import RuleEditor from './RuleEditor.svelte';
  import RuleRow from './RuleRow.svelte';
  import Used from './Used.svelte';
  import WhatIf from './WhatIf.svelte';

  interface Props {
    overview: Schemas['Overview'];
    schoolClass: Schemas['Class'];
    child?: string;
    go: Go;
  }
  const { overview, schoolClass, child: firstChild = '', go }: Props = $props();
  const session = getSession();

  let child = $state(untrack(() => firstChild));
  let game = $state('');
  let editing = $state.raw<Rule>();
  let copying = $state(false);

  const classId = $derived(schoolClass.id);
  const scope = $derived<Schemas['Scope']>({ ...(child ? { child } : { class: classId }), ...(game && { game }) });
  const loaded = session.load(() => call('GET /teacher/rules', { query: scope }));
  const timetable = $derived(loaded.value);
  const children = $derived(childOptions(overview.children, schoolClass.name));
  const games = $derived(gameOptions(timetable?.games ?? []));
  const passing = ({ rule }: Schemas['RuleLine']): boolean => rule.kind === 'pause' || rule.kind === 'exception';
  const standing = $derived(timetable?.rules.filter((line) => !passing(line)) ?? []);

  function whose(about: Schemas['Scope']): string {
    const all: { id: string; name: string }[] = [...overview.children, ...overview.classes];
    return all.find(({ id }) => id === (about.child ?? about.class))?.name ?? t('everyone');
  }
  const addPreset = (name: Schemas['Preset']['name']): Promise<unknown> =>
    session.change(call('POST /teacher/rules/presets', { body: { ...scope, name } }), t('preset-added'));
</script>

{#if editing}
  <RuleEditor start={editing} who={whose(editing)} {games} onback={() => (editing = undefined)} />
{:else if copying && timetable}
  {@const what = [whose(scope), game && new Map(games).get(game)].filter(Boolean).join(', ')}
  <Copy from={scope} {what} {overview} games={timetable.games} onback={() => (copying = false)} />
{:else}
  <Page title={t('rules')} onback={() => go({ name: 'class' })}>
    {#snippet actions()}
      <button class="button quiet" onclick={() => go({ name: 'endpoints' })}>{t('endpoints')}</button>
    {/snippet}
    <div class="row">
      <Picker label={t('rules-who')} options={children} bind:chosen={child} />
      <Picker label={t('rule-game')} options={games} bind:chosen={game} />
    </div>
    {#if timetable}
      <div class="columns">
        <div class="stack">
          <Exceptions {scope} lines={timetable.rules.filter(passing)} />
          <section class="panel stack">
            <h2>{t('every-week')}</h2>
            {#each standing as line (line.rule.id)}
              {#if line.rule.family}
                <p class="soft">{line.text}</p>
              {:else}
                <RuleRow {line} onedit={() => (editing = line.rule)} />
              {/if}
            {:else}
              <p>{t('rules-intro')}</p>
              <p>{t('rules-order')}</p>
            {/each}
            <div class="row">
              <button
                class="button primary"
                onclick={() => (editing = { ...scope, kind: 'timetable', verdict: 'ask', days: ALL_DAYS.slice(0, 5) })}
              >
                {t('rule-add')}
              </button>
              <button
                class="button"
                onclick={() =>
                  (editing = { ...scope, kind: 'limit', verdict: 'deny', days: ALL_DAYS, dailySeconds: 1800 })}
              >
                {t('limit-add')}
              </button>
              {#if standing.length > 0}<button class="button" onclick={() => (copying = true)}>
                  {t('copy-to')}
                </button>{/if}
            </div>
            <div class="row">
              <span class="soft">{t('presets')}</span>
              <button class="button" onclick={() => addPreset('school-day')}>{t('preset-school')}</button>
              <button class="button" onclick={() => addPreset('bedtime')}>{t('preset-bed')}</button>
            </div>
          </section>
        </div>
        <div class="stack">
          <WhatIf {scope} {timetable} />
          <Used used={timetable.used} />
        </div>
      </div>
    {/if}
  </Page>
{/if}

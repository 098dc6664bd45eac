<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Glyph from '../../lib/Glyph.svelte';
  import Icon from '../../lib/Icon.svelte';
  import { inFamilyApp } from '../../lib/place';
  import { t } from '../../lib/text';
  import Notes from '../hub/Notes.svelte';
  import { timeOfDay } from '../records/format';
  import Passing from '../rules/Passing.svelte';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Page from '../ui/Page.svelte';
  import ChildCard from './ChildCard.svelte';
  import { STATUSES } from './labels';
  import Packs from './Packs.svelte';
  import { findClasses, MOST_CLASSES } from './search';
  import Urgent from './Urgent.svelte';

  interface Props {
    overview: Schemas['Overview'];
    current: Schemas['Class'];
    go: Go;
    onclass: (id: string) => void;
  }
  const { overview, current, go, onclass }: Props = $props();
  const session = getSession();
  let search = $state('');

  const withStatus = (status: string): string[] =>
    overview.children.filter((child) => child.status === status).map(({ id }) => id);
  const stuck = $derived(withStatus('stuck'));
  const summary = $derived(
    Object.entries(STATUSES)
      .filter(([status]) => withStatus(status).length > 0)
      .map(([status, label]) => `${label}: ${String(withStatus(status).length)}`)
      .join(' · '),
  );

  function unlockAll(): void {
    void session.change(call('POST /teacher/unlock', { body: { children: stuck } }), t('unlocked-all'));
  }
</script>

<Page title={current.name}>
  {#snippet actions()}
    <button class="button quiet" onclick={() => go({ name: 'rules' })}>{t('rules')}</button>
    <button class="button quiet" onclick={() => go({ name: 'history' })}>{t('history')}</button>
    <button class="button quiet" onclick={() => go({ name: 'documents' })}>{t('documents')}</button>
    {#if session.desk === 'admin'}<button class="button quiet" onclick={() => go({ name: 'hub' })}>
        {t('estate')}
      </button>{/if}
    <button class="button quiet" onclick={() => go({ name: 'settings' })}>{t('settings')}</button>
    <button class="button primary" onclick={session.close}><Glyph name="lock" weight={2} />{t('done')}</button>
  {/snippet}
  <Urgent {overview} {go} />
  <!-- A note may show a secret, and children are near a tablet. -->
  {#if inFamilyApp}<Notes notes={overview.notes ?? []} />{/if}
  <Passing lines={overview.passing} />
  <Packs packs={overview.packs} {go} />
  {#if overview.classes.length > MOST_CLASSES}<Field label={t('find-class')} bind:value={search} />{/if}
  <nav class="row" aria-label={t('classes')}>
    {#each findClasses(overview.classes, [current.id], search) as { id, name, emblem } (id)}
      <button class="button" aria-pressed={id === current.id} onclick={() => onclass(id)}>
        <Icon name={emblem} size="1.5em" />{name}
      </button>
    {/each}
    <button class="button quiet" onclick={() => go({ name: 'new-class' })}>{t('add-class')}</button>
  </nav>
  <div class="row">
    <h2 class="grow">{summary || t('class-empty')}</h2>
    {#if stuck.length > 1}<button class="button primary" onclick={unlockAll}>{t('unlock-all')}</button>{/if}
    <button class="button" class:primary={!summary} onclick={() => go({ name: 'add-child' })}>
      {t('add-children')}
    </button>
    <button class="button" onclick={() => go({ name: 'games' })}>{t('games')}</button>
    <button class="button" onclick={() => go({ name: 'class-settings' })}>{t('class-settings')}</button>
  </div>
  <ul>
    {#each overview.children as child (child.id)}<ChildCard {child} {go} />{/each}
  </ul>
  {#each overview.notices as { at, name, note }, i (i)}
    <p class="soft">{t('notice', { time: timeOfDay(at), name, note })}</p>
  {/each}
</Page>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14.5em, 100%), 1fr));
    gap: 0.5em;
    margin: 0;
    padding: 0;
  }
</style>

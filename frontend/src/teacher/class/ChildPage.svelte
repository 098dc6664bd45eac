<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { onHub } from '../../lib/place';
  import { t } from '../../lib/text';
  import AccessPage from '../access/AccessPage.svelte';
  import Relatives from '../hub/Relatives.svelte';
  import LanguageChoice from '../language/LanguageChoice.svelte';
  import ChildLevels from '../levels/ChildLevels.svelte';
  import Paintings from '../levels/Paintings.svelte';
  import { describe, isTyped } from '../method/labels';
  import Method from '../method/Method.svelte';
  import MethodPicker from '../method/MethodPicker.svelte';
  import Refresher from '../method/Refresher.svelte';
  import { dayAndTime } from '../records/format';
  import Save from '../records/Save.svelte';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import ForReaders from '../typed/ForReaders.svelte';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import Thumb from '../ui/Thumb.svelte';
  import ChildPrivacy from './ChildPrivacy.svelte';
  import ClassChoice from './ClassChoice.svelte';
  import { AGES, STATUSES } from './labels';
  import WallPicker from './WallPicker.svelte';

  const { id, classes, go }: { id: string; classes: Schemas['Class'][]; go: Go } = $props();
  const session = getSession();
  const path = $derived({ id });
  const detail = session.load(() => call('GET /teacher/children/{id}', { path }));
  const child = $derived(detail.value);
  let picking = $state(false);
  let fitting = $state(false);
  let choosing = $state(false);
  let exporting = $state(false);

  const onback = (): void => go({ name: 'class' });
  const enrol = (mode: Schemas['Begin']['mode']): void => go({ name: 'enrol', child: id, mode });
  const edit = (body: Schemas['ChildEdit'], done = t('saved')): Promise<unknown> =>
    session.change(call('PATCH /teacher/children/{id}', { path, body }), done);

  async function keepApart(number: number): Promise<void> {
    const done = t('knows-done');
    if (await session.change(call('POST /teacher/children/{id}/knows', { path, body: { number } }), done))
      picking = false;
  }
</script>

{#if exporting}
  <Save order={{ kind: 'child', child: id }} onback={() => (exporting = false)} />
{:else if child && fitting}
  <AccessPage {child} onback={() => (fitting = false)} />
{:else if child && choosing}
  <MethodPicker {child} onback={() => (choosing = false)} />
{:else if child && picking}
  <WallPicker wall={child.wall} onpick={keepApart} onback={() => (picking = false)} />
{:else}
  <Page title={child?.name ?? ''} {onback}>
    {#if child}
      <section class="panel row">
        <Thumb url={child.animal.url} size="4em" />
        <p class="grow"><b>{STATUSES[child.status]}.</b> {child.why}</p>
        <div class="row actions">
          {#if child.status === 'stuck' || child.status === 'guessed'}
            <button
              class="button primary"
              onclick={() =>
                session.change(
                  call('POST /teacher/unlock', { body: { children: [id] } }),
                  t('unlocked', { name: child.name }),
                )}
            >
              {child.status === 'stuck' ? t('unlock') : t('checked')}
            </button>
          {/if}
          {#if child.canEnrol}
            <button class="button primary" onclick={() => enrol('enrol')}>{t('enrol')}</button>
          {:else if child.scheme === 'approval'}
            <button class="button" onclick={() => enrol('enrol')}>{t('new-animal')}</button>
          {:else if child.secrets > 0 || (child.hasSecret && !child.look)}
            <button class="button" onclick={() => enrol('reshow')}>
              {t(isTyped(child.scheme) ? 'practise-typed' : 'reshow')}
            </button>
            <button class="button" onclick={() => enrol('enrol')}>{t('new-animal')}</button>
          {/if}
          {#if child.hasSecret}
            <button class="button" onclick={() => enrol('reset')}>
              {child.look === 'photo' ? t('reset-photo') : t('reset')}
            </button>
          {/if}
          <button class="button" onclick={() => go({ name: 'import', target: { child: id } })}>
            {child.look === 'photo' ? t('photo-change') : t('photo-use')}
          </button>
        </div>
      </section>
      {#if child.status === 'guessed'}
        <p class="notice">{t('guessed-hint')}</p>
      {/if}
      {#if child.refresher}<Refresher {child} {go} />{/if}
      {#if child.stronger}
        {@const scheme = describe(child.stronger).name}
        <div class="notice row">
          <p class="grow">{t('move-up-hint', { count: child.cleanRun, scheme })}</p>
          <button class="button" onclick={() => enrol('move-up')}>
            {t('move-up')}
          </button>
        </div>
      {/if}
      {#if child.standsOut || (child.look === 'photo' && child.secrets === 0)}
        <div class="notice row">
          <p class="grow">{child.standsOut ? t('stands-out') : t('strangers-hint')}</p>
          {#if child.look === 'photo'}
            <button class="button" onclick={() => go({ name: 'import', source: { strangers: true } })}>
              {t('strangers-get')}
            </button>
          {/if}
        </div>
      {/if}
      <div class="columns">
        <section class="panel stack">
          <Method {child} onchange={() => (choosing = true)} />
          {#if child.look === 'photo'}
            <p class="soft">{t('photo-deleted')}</p>
          {/if}
          <Switch
            label={t('ask-child')}
            on={child.ask}
            onchange={(on) => session.change(call('PUT /teacher/ask', { body: { child: id, on } }))}
          />
          <button class="button" onclick={() => (fitting = true)}>{t('access-open')}</button>
          <button class="button" onclick={() => go({ name: 'rules', child: id })}>{t('their-rules')}</button>
          {#if child.wall.length > 0 && child.secrets > 0}
            <button class="button" onclick={() => (picking = true)}>{t('knows')}</button>
          {/if}
        </section>
        <section class="panel stack">
          <Field label={t('child-name')} words value={child.name} onsave={(name) => edit({ name })} />
          <Choice label={t('age')} options={AGES} chosen={child.age || undefined} onchoose={(age) => edit({ age })} />
          <LanguageChoice
            none={t('language-as-class')}
            chosen={child.language}
            onchoose={(language) => edit({ language })}
          />
          <ClassChoice {classes} chosen={child.classes} onchange={(chosen) => edit({ classes: chosen })} />
        </section>
        <section class="panel stack">
          <h2>{t('recent-misses')}</h2>
          <p>{child.misses.map(dayAndTime).join(' · ') || t('none')}</p>
          <button class="button" onclick={() => go({ name: 'history', child })}>{t('their-history')}</button>
        </section>
        {#if onHub}<Relatives {child} />{/if}
        <ForReaders {child} onedit={edit} onenrol={enrol} />
        <ChildPrivacy {child} onexport={() => (exporting = true)} ongone={onback} />
      </div>
      <ChildLevels child={id} />
      <Paintings child={id} />
    {/if}
  </Page>
{/if}

<!-- An administrator's page: the hub's tablets and staff. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { every } from '../../lib/time';
  import { dayAndTime } from '../records/format';
  import { getSession } from '../session.svelte';
  import Page from '../ui/Page.svelte';
  import NewTablet from './NewTablet.svelte';
  import SitesPage from './SitesPage.svelte';
  import StaffPage from './StaffPage.svelte';
  import TabletPage from './TabletPage.svelte';

  const REFRESH_MS = 3000;

  const { classes, onback }: { classes: Schemas['Class'][]; onback: () => void } = $props();
  const session = getSession();
  const loaded = session.load(() => call('GET /admin/estate'));
  const estate = $derived(loaded.value);

  let open = $state<string>();
  const close = (): void => (open = undefined);
  const tablet = $derived(estate?.tablets.find(({ id }) => id === open));
  const adult = $derived(estate?.staff.find(({ id }) => id === open));
  const names = $derived(new Map(classes.map(({ id, name }) => [id, name])));
  const namesOf = (ids: string[]): string => ids.flatMap((id) => names.get(id) ?? []).join(', ');
  const joined = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' · ');

  $effect(() => (open ? undefined : every(REFRESH_MS, () => session.version++)));
</script>

{#if open === 'new-tablet' && estate}
  <NewTablet url={estate.url} {classes} onback={close} />
{:else if open === 'new-staff' || adult}
  <StaffPage {adult} {classes} onback={close} />
{:else if open === 'sites'}
  <SitesPage onback={close} />
{:else if tablet}
  <TabletPage {tablet} {classes} onback={close} />
{:else}
  <Page title={t('estate')} {onback}>
    {#if estate}
      <div class="columns">
        <section class="panel stack">
          <div class="row">
            <h2 class="grow">{t('tablets')}</h2>
            <button class="button primary" onclick={() => (open = 'new-tablet')}>{t('pair-new')}</button>
          </div>
          {#each estate.tablets as each (each.id)}
            <button class="entry" class:gone={each.standing !== 'active'} onclick={() => (open = each.id)}>
              <b>{joined(each.name, each.standing !== 'active' && t(`standing-${each.standing}`))}</b>
              <span>{namesOf(each.classes)}</span>
              <small class="soft">
                {joined(
                  each.browser ? t('browser-tablet') : each.version,
                  t('last-contact', { time: dayAndTime(each.seen) }),
                )}
              </small>
            </button>
          {:else}
            <p class="soft">{t('tablets-none')}</p>
          {/each}
        </section>
        <section class="panel stack">
          <div class="row">
            <h2 class="grow">{t('staff')}</h2>
            <button class="button primary" onclick={() => (open = 'new-staff')}>{t('invite-staff')}</button>
          </div>
          {#each estate.staff as each (each.id)}
            <button class="entry" onclick={() => (open = each.id)}>
              <b>{each.name}</b>
              <span>{joined(each.admin && t('administrator'), namesOf(each.classes))}</span>
            </button>
          {/each}
        </section>
      </div>
      <p><button class="button" onclick={() => (open = 'sites')}>{t('sites')}</button></p>
      <p class="soft">{t('hub-version', { url: estate.url, version: estate.version })}</p>
    {/if}
  </Page>
{/if}

<style>
  .entry {
    display: grid;
    padding: 0.5em 0.8em;
    border: 1px solid var(--sand);
    border-radius: 0.7em;
    text-align: left;
    background: var(--cream);
  }
  .gone {
    border: 1px dashed var(--line);
    background: none;
  }
</style>

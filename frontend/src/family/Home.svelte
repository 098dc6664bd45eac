<script lang="ts">
  import { call, type Schemas } from '../lib/api';
  import Icon from '../lib/Icon.svelte';
  import { t } from '../lib/text';
  import { every } from '../lib/time';
  import type { Screen } from '../teacher/screens';
  import { getSession } from '../teacher/session.svelte';
  import Page from '../teacher/ui/Page.svelte';
  import AskCard from './AskCard.svelte';
  import WardCard from './child/WardCard.svelte';
  import type { Inbox } from './inbox.svelte';
  import { decide } from './proof.svelte';
  import Ringing from './Ringing.svelte';

  const REFRESH_MS = 5000;

  interface Props {
    account: Schemas['Account'];
    inbox: Inbox;
    refresh: () => Promise<void>;
    openDesk: (start: Screen) => Promise<void>;
    onopen: (page: 'account' | { child: string }) => void;
  }
  const { account, inbox, refresh, openDesk, onopen }: Props = $props();
  const session = getSession();
  const wards = session.load(async () => (account.parent ? call('GET /family/children') : []));
  const batch = $derived(inbox.requests.filter(({ asTeacher, doubt }) => asTeacher && !doubt));
  const rings = $derived(account.devices.some((device) => device.this && device.rings));

  const answer = (decision: Schemas['Decision']): Promise<unknown> =>
    session.change(decide(decision), decision.allow ? t('said-yes') : t('said-no'));

  // "You said yes" must not stand under a request that has only just come.
  let shown: string[] = [];
  $effect(() => {
    const ids = inbox.requests.map(({ id }) => id);
    if (ids.some((id) => !shown.includes(id))) session.toast = undefined;
    shown = ids;
  });
  $effect(() => every(REFRESH_MS, () => document.hidden || inbox.offline || session.version++));
</script>

<Page title="Pawpass" narrow>
  {#snippet actions()}
    <button class="button quiet" onclick={() => onopen('account')}>{t('account')}</button>
  {/snippet}
  <div class="stack" aria-live="polite">
    {#if batch.length > 1}
      <button class="button primary" onclick={() => answer({ ids: batch.map(({ id }) => id), allow: true })}>
        {t('yes-to-these', { names: batch.map(({ name }) => name).join(', ') })}
      </button>
    {/if}
    {#each inbox.requests as request (request.id)}
      <AskCard {request} onanswer={(how) => answer({ ids: [request.id], ...how })} />
    {:else}
      <p class="row soft calm">
        <Icon name={inbox.offline ? 'cloud' : 'owl'} size="2.6em" />
        <span class="grow">{inbox.offline ? t('hub-offline') : t('nobody-waiting')}</span>
      </p>
    {/each}
  </div>
  {#each wards.value ?? [] as ward (ward.id)}
    <WardCard {ward} onopen={() => onopen({ child: ward.id })} />
  {/each}
  {#if account.staff}
    <button class="button primary" onclick={() => session.attempt(openDesk({ name: 'class' }))}>
      {t('open-desk')}
    </button>
  {/if}
  {#if account.admin}
    <button class="button" onclick={() => session.attempt(openDesk({ name: 'hub' }))}>{t('estate')}</button>
  {/if}
  {#if !rings}<Ringing {account} {refresh} />{/if}
</Page>

<style>
  .calm {
    padding: 0.3em 0.6em;
  }
</style>

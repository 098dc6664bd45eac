<!-- Whoever is waiting for the teacher at this moment. Answering hands the tablet straight back. -->
<script lang="ts">
  import { decide as decideAtHub } from '../../family/proof.svelte';
  import { call, type Schemas } from '../../lib/api';
  import { inFamilyApp, onHub } from '../../lib/place';
  import { t } from '../../lib/text';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import Thumb from '../ui/Thumb.svelte';
  import RequestRow from './RequestRow.svelte';

  const { overview, go }: { overview: Schemas['Overview']; go: Go } = $props();
  const session = getSession();

  async function handBack(work: Promise<object>): Promise<void> {
    if ((await session.change(work)) && !inFamilyApp) await session.close();
  }

  async function decide(ids: string[], answer: Schemas['Answer']): Promise<void> {
    const last = ids.length === overview.requests.length && !inFamilyApp;
    const body = { ids, ...answer };
    const answered = await session.change(onHub ? decideAtHub(body) : call('POST /teacher/requests', { body }));
    if (answered?.count === 0) session.toast = { text: t('too-late'), error: true };
    else if (answered && last) await session.close();
  }
  const idsOf = (requests: Schemas['Request'][]): string[] => requests.map(({ id }) => id);
  // Who a child is cannot be settled in bulk.
  const proven = $derived(overview.requests.filter(({ doubt }) => !doubt));
  const unlock = (child: string): Promise<void> =>
    handBack(call('POST /teacher/unlock', { body: { children: [child] } }));
</script>

{#if overview.requests.length > 1}
  <div class="row">
    <h2 class="grow">{t('many-waiting', { count: overview.requests.length })}</h2>
    {#if proven.length > 0}
      <button class="button primary" onclick={() => decide(idsOf(proven), { allow: true })}>
        {proven.length < overview.requests.length ? t('yes-to-proven') : t('yes-to-all')}
      </button>
    {/if}
    <button class="button danger" onclick={() => decide(idsOf(overview.requests), { allow: false })}>
      {t('no-to-all')}
    </button>
  </div>
{/if}
{#each overview.requests as request (request.id)}
  <RequestRow {request} onanswer={(answer) => decide([request.id], answer)} />
{/each}

{#each overview.hushed as child (child.id)}
  <div class="notice row">
    <Thumb url={child.animal.url} />
    <p class="grow"><b>{t('hushed', { name: child.name })}</b></p>
    <button
      class="button primary"
      onclick={() => session.change(call('POST /teacher/children/{id}/excuse', { path: { id: child.id } }))}
    >
      {t('let-ask')}
    </button>
  </div>
{/each}

{#each overview.helping as child (child.id)}
  <div class="notice row">
    <Thumb url={child.animal.url} />
    <p class="grow"><b>{t('needs-help', { name: child.name })}</b> {child.why}</p>
    {#if child.status === 'stuck'}
      <button class="button primary" onclick={() => unlock(child.id)}>
        {t('unlock-back')}
      </button>
      <button class="button" onclick={() => go({ name: 'enrol', child: child.id, mode: 'reshow' })}>
        {t('reshow')}
      </button>
    {:else if child.canEnrol}
      <button class="button primary" onclick={() => go({ name: 'enrol', child: child.id, mode: 'enrol' })}>
        {t('enrol-now')}
      </button>
    {/if}
  </div>
{/each}

{#if overview.swept}
  <div class="notice row">
    <p class="grow">
      <b>{t('swept-title')}</b>
      {t('swept-hint')}
    </p>
    <button
      class="button primary"
      onclick={() => session.change(call('POST /teacher/unlock', { body: { children: [], tablet: true } }))}
    >
      {t('checked')}
    </button>
  </div>
{/if}

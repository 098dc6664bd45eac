<!-- Where requests go, in the order in which they are tried. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Page from '../ui/Page.svelte';
  import EndpointEditor from './EndpointEditor.svelte';
  import EndpointRow from './EndpointRow.svelte';

  const { overview, onback }: { overview: Schemas['Overview']; onback: () => void } = $props();
  const session = getSession();
  const lines = session.load(() => call('GET /teacher/endpoints'));

  let editing = $state.raw<Schemas['Endpoint']>();
  // Another endpoint's failed test would seem to be about this one.
  $effect(() => {
    if (editing) session.toast = undefined;
  });
  /** The one whose set-up is showing. It holds secrets, so it is never open unasked. */
  let shown = $state<string>();

  function add(kind: 'ntfy' | 'webhook', url: string): void {
    editing = { kind, url, role: 'teacher', class: overview.class, waitSeconds: 45 };
  }
</script>

{#if editing}
  <EndpointEditor start={editing} {overview} onback={(saved) => ([editing, shown] = [undefined, saved])} />
{:else}
  <Page title={t('endpoints')} {onback}>
    <p>{t('endpoints-intro')}</p>
    {#each lines.value ?? [] as line, place (line.endpoint.id)}
      {@const id = line.endpoint.id}
      <EndpointRow
        {line}
        {place}
        open={id === shown}
        ontoggle={() => (shown = id === shown ? undefined : id)}
        onedit={() => (editing = line.endpoint)}
      />
    {/each}
    <div class="row">
      <button class="button primary" onclick={() => add('ntfy', 'https://ntfy.sh')}>{t('add-phone')}</button>
      <button class="button" onclick={() => add('webhook', '')}>{t('add-webhook')}</button>
    </div>
  </Page>
{/if}

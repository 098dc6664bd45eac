<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Grave from '../ui/Grave.svelte';
  import Handout from './Handout.svelte';

  const { id, name }: { id: string; name: string } = $props();
  const session = getSession();
  let link = $state.raw<Schemas['Link']>();

  async function recover(): Promise<void> {
    link = await session.attempt(call('POST /admin/adults/{id}/recovery', { path: { id } }));
  }
</script>

{#if link}
  <Handout {link} hint={t('recover-link', { name })} />
{:else}
  <Grave label={t('recover')} warning={t('recover-warning', { name })} ondo={recover} />
{/if}

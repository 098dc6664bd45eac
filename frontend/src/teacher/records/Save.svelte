<!-- Asks where to save a file, and for a passphrase if it holds secrets. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, type Schemas } from '../../lib/api';
  import { onHub } from '../../lib/place';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Files from '../ui/Files.svelte';
  import Page from '../ui/Page.svelte';
  import { download } from './download';
  import Passphrase from './Passphrase.svelte';

  const SHORTEST_PASSPHRASE = 10;

  const { order, onback }: { order: Omit<Schemas['Save'], 'folder'>; onback: () => void } = $props();
  const session = getSession();
  let passphrase = $state<string>();

  const locked = $derived(!passphrase && (order.kind === 'class' || order.kind === 'backup'));

  async function save(folder?: string): Promise<void> {
    const body = { ...order, passphrase };
    const saved = await session.attempt(
      folder
        ? call('POST /teacher/files', { body: { ...body, folder } })
        : call('POST /teacher/downloads', { body }).then(download),
    );
    if (saved) session.toast = { text: t('saved-as', saved) };
    if (saved ?? onHub) onback();
  }

  $effect(() => {
    if (onHub && !locked) void untrack(save);
  });
</script>

{#if locked}
  <Passphrase
    title={t('passphrase-new')}
    hint={t('passphrase-hint', { count: SHORTEST_PASSPHRASE })}
    shortest={SHORTEST_PASSPHRASE}
    onpassphrase={(typed) => (passphrase = typed)}
    {onback}
  />
{:else if onHub}
  <Page title={t('saving')} {onback}><progress aria-label={t('progress')}></progress></Page>
{:else}
  <Files title={t('save-where')} folderAction={t('save-here')} foldersOnly onchoose={save} {onback} />
{/if}

<!-- Asks for a file or a folder: the tablet's own, or on a hub one to upload. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { request, urlOf, type Schemas } from '../../lib/api';
  import { onHub } from '../../lib/place';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Browse from './Browse.svelte';
  import Chooser from './Chooser.svelte';
  import Page from './Page.svelte';

  const MOST_BYTES = 195 << 20;

  const props: ComponentProps<typeof Browse> = $props();
  const session = getSession();
  let sending = $state(false);

  async function upload(files: File[]): Promise<void> {
    if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) throw new Error(t('upload-too-big'));
    const form = new FormData();
    for (const file of files) form.append(file.webkitRelativePath || file.name, file, 'file');
    const reply = await request(urlOf('/teacher/uploads', {}), 'POST', form);
    props.onchoose(((await reply.json()) as Schemas['Uploaded']).path);
  }

  async function onchoose(files: File[]): Promise<void> {
    sending = true;
    await session.attempt(upload(files));
    sending = false;
  }
</script>

{#if onHub}
  <Page title={props.title} onback={props.onback}>
    {#if sending}
      <p role="status">{t('uploading')}</p>
    {:else}
      <p class="soft">{t('upload-hint')}</p>
      <div class="row">
        <Chooser label={t('choose-files')} many {onchoose} />
        {#if props.folderAction}<Chooser label={t('choose-folder')} folder {onchoose} />{/if}
      </div>
    {/if}
  </Page>
{:else}
  <Browse {...props} />
{/if}

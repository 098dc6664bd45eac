<!-- What a relative sees. They need no account. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Field from '../../teacher/ui/Field.svelte';
  import Page from '../../teacher/ui/Page.svelte';
  import Door from '../Door.svelte';
  import { Form } from '../form.svelte';
  import Gallery from './Gallery.svelte';

  const { id }: { id: string } = $props();
  const form = new Form();
  let door = $state.raw<Schemas['AlbumDoor']>();
  let guess = $state('');

  onMount(form.run(async () => (door = await call('GET /albums/{id}', { path: { id } }))));

  const onsubmit = form.run(async () => {
    door = await call('POST /albums/{id}', { path: { id }, body: { guess } });
    if (!door.paintings) [guess, form.error] = ['', t('guess-wrong')];
  });
</script>

{#if door?.paintings}
  <Page title={t('album-title')} narrow onlyText><Gallery urls={door.paintings} large /></Page>
{:else}
  <Door title={t('album-title')} hint={door && t('album-hint')} icon="framed-picture" error={form.error} {onsubmit}>
    {#if door?.guessesLeft}
      <Field label={door.question} bind:value={guess} />
      <button class="button primary" disabled={!guess.trim()}>{t('album-open')}</button>
      <p class="soft">{t('guesses-left', { count: door.guessesLeft })}</p>
    {:else if door}
      <p>{t('guesses-none')}</p>
    {/if}
  </Door>
{/if}

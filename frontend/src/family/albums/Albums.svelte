<!-- A child's paintings, and the links by which relatives see them. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Handout from '../../teacher/hub/Handout.svelte';
  import { dayAndTime } from '../../teacher/records/format';
  import { getSession } from '../../teacher/session.svelte';
  import Page from '../../teacher/ui/Page.svelte';
  import { asAdult } from '../proof.svelte';
  import AlbumEditor from './AlbumEditor.svelte';
  import Gallery from './Gallery.svelte';

  const { ward, onback }: { ward: Schemas['WardDetail']; onback: () => void } = $props();
  const session = getSession();
  const path = $derived({ id: ward.id });
  const gallery = session.load(() => call('GET /family/children/{id}/paintings', { path }));
  const paintings = $derived(gallery.value?.paintings ?? []);

  // The links come with their answers, so they are shown only to an adult who asks for them.
  let albums = $state.raw<Schemas['AlbumLine'][]>();
  let editing = $state.raw<Partial<Schemas['AlbumDraft']>>();

  async function list(): Promise<void> {
    albums = await session.attempt(asAdult(() => call('GET /family/children/{id}/albums', { path })));
    editing = undefined;
  }

  async function end(id: string): Promise<void> {
    const work = asAdult(() => call('DELETE /family/albums/{id}', { path: { id } }));
    if (await session.change(work, t('album-ended'))) await list();
  }
</script>

{#if editing}
  <AlbumEditor child={ward.id} start={editing} {paintings} onsaved={list} onback={() => (editing = undefined)} />
{:else}
  <Page title={t('ward-paintings')} narrow {onback}>
    {#each albums ?? [] as album (album.id)}
      <section class="panel stack compact">
        <h2>{album.question.text}</h2>
        <Handout link={album.link} hint={t('album-link', { count: album.guessesLeft })} />
        {#each album.wrong as { at, text }, i (i)}
          <p><small class="soft">{t('wrong-guess')} · {dayAndTime(at)}</small><br /><q>{text}</q></p>
        {/each}
        <div class="row">
          <button class="button" onclick={() => (editing = album)}>{t('rule-change')}</button>
          <button class="button danger" onclick={() => end(album.id ?? '')}>{t('album-end')}</button>
        </div>
      </section>
    {/each}
    {#if albums?.length === 0}<p class="soft">{t('albums-none')}</p>{/if}
    {#if ward.albums}
      <div class="row">
        <button class="button primary" disabled={!paintings.length} onclick={() => (editing = {})}>
          {t('album-new')}
        </button>
        {#if !albums}<button class="button" onclick={list}>{t('albums-show')}</button>{/if}
      </div>
    {:else}
      <p class="soft">{t('albums-off')}</p>
    {/if}
    <Gallery urls={paintings.map(({ url }) => url)} />
    {#if gallery.value && !paintings.length}<p>{t('paintings-none-yet', { name: ward.name })}</p>{/if}
  </Page>
{/if}

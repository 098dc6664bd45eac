<!-- Finds one of the tablet's files or folders by touch. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Glyph from '../../lib/Glyph.svelte';
  import { adultsLanguage } from '../../lib/language.svelte';
  import { t } from '../../lib/text';
  import { every } from '../../lib/time';
  import { translate } from '../../lib/translate';
  import { getSession } from '../session.svelte';
  import Page from './Page.svelte';

  const LOOK_FOR_STICKS_MS = 2000;

  interface Props {
    title: string;
    /** The words on the button that chooses the open folder, if one can be chosen. */
    folderAction?: string;
    folderHint?: string;
    foldersOnly?: boolean;
    onchoose: (path: string) => void;
    onback: () => void;
  }
  const { title, folderAction, folderHint, foldersOnly = false, onchoose, onback }: Props = $props();
  const session = getSession();

  let trail = $state.raw<Schemas['Entry'][]>([]);
  const here = $derived(trail.at(-1));
  const entries = session.load(async () => {
    const path = here?.path ?? '';
    const found = await call('GET /teacher/files', { query: { path } });
    return path
      ? found
      : found.map((root) => ({ ...root, name: translate(adultsLanguage().messages, root.name, 'root') }));
  });

  $effect(() => (here ? undefined : every(LOOK_FOR_STICKS_MS, () => session.version++)));
</script>

<Page title={here?.name ?? title} onback={here ? () => (trail = trail.slice(0, -1)) : onback}>
  {#snippet actions()}
    {#if here && folderAction}<button class="button primary" onclick={() => onchoose(here.path)}>
        {folderAction}
      </button>{/if}
  {/snippet}
  {#if !here}<p class="soft">{t('files-hint')}</p>{:else if folderHint}<p class="soft">{folderHint}</p>{/if}
  <div>
    {#each entries.value ?? [] as entry (entry.path)}
      <button
        class="panel"
        disabled={foldersOnly && !entry.folder}
        onclick={() => (entry.folder ? (trail = [...trail, entry]) : onchoose(entry.path))}
      >
        <span><Glyph name={entry.folder ? 'folder' : 'file'} weight={2} /></span>{entry.name}
      </button>
    {:else}
      <p class="soft">{t('files-empty')}</p>
    {/each}
  </div>
</Page>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18em, 100%), 1fr));
    gap: 0.5em;
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.6em;
    text-align: left;
  }
  button:disabled {
    opacity: 0.5;
  }
  span {
    font-size: 1.5em;
    color: var(--teal);
  }
</style>

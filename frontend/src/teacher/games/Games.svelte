<!-- A class's games: which are on its shelf, and the way to add and change them. -->
<script lang="ts">
  import GameCover from '../../child/GameCover.svelte';
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import ClassLevels from '../levels/ClassLevels.svelte';
  import { getSession } from '../session.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import AddGame from './AddGame.svelte';
  import GamePage from './GamePage.svelte';
  import { describe } from './labels';

  const { schoolClass, onback }: { schoolClass: Schemas['Class']; onback: () => void } = $props();
  const session = getSession();
  const id = $derived(schoolClass.id);
  const all = session.load(() => call('GET /teacher/classes/{id}/games', { path: { id } }));

  let adding = $state(false);
  let openId = $state<string>();
  const open = $derived(all.value?.games.find((game) => game.id === openId));

  const setShown = (game: string, shown: boolean): Promise<unknown> =>
    session.change(call('PUT /teacher/classes/{id}/games/{game}', { path: { id, game }, body: { shown } }));
</script>

{#if adding && all.value}
  <AddGame {schoolClass} games={all.value} onback={() => (adding = false)} />
{:else if open?.added && all.value}
  <GamePage {schoolClass} row={open} game={open.added} icons={all.value.icons} onback={() => (openId = undefined)} />
{:else}
  <Page title={t('games-of', { name: schoolClass.name })} {onback}>
    {#snippet actions()}
      {#if session.overSchool}
        <button class="button primary" onclick={() => (adding = true)}>{t('add-game')}</button>{/if}
    {/snippet}
    {#if all.value && !all.value.window && all.value.games.some((game) => game.added && game.shown)}
      <p class="notice">{t('games-need-window')}</p>
    {/if}
    <ul>
      {#each all.value?.games ?? [] as game (game.id)}
        <li class="panel">
          <span class="cover" class:off={!game.shown}><GameCover {game} /></span>
          <div class:error={game.missing}>
            <Switch label={game.name} hint={describe(game)} on={game.shown} onchange={(on) => setShown(game.id, on)} />
          </div>
          {#if game.added}
            <button
              class="button"
              class:primary={game.refused}
              aria-label={t('change-game', { name: game.name })}
              onclick={() => (openId = game.id)}
            >
              {t('change-short')}
            </button>
          {/if}
        </li>
      {/each}
    </ul>
    <ClassLevels classId={id} />
  </Page>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(26em, 100%), 1fr));
    gap: 0.5em;
    margin: 0;
    padding: 0;
  }
  li.panel {
    display: flex;
    align-items: center;
    gap: 0.7em;
    padding: 0.3em 0.7em 0.3em 0.5em;
  }
  div {
    display: grid;
    flex: 1;
  }
  .cover {
    flex: none;
    width: 4.4em;
    height: 3.8em;
  }
  .off {
    opacity: 0.35;
  }
</style>

<script lang="ts">
  import { call } from '../../lib/api';
  import { t } from '../../lib/text';
  import { dayAndTime } from '../records/format';
  import { getSession } from '../session.svelte';
  import Level from './Level.svelte';

  const { child }: { child: string } = $props();
  const levels = getSession().load(() => call('GET /teacher/children/{id}/levels', { path: { id: child } }));
</script>

<section class="panel stack">
  <h2>{t('levels')}</h2>
  <dl>
    {#each levels.value?.games ?? [] as game, i (game.id)}
      {@const progress = levels.value?.children[0]?.progress[i]}
      <div>
        <dt>{game.name}</dt>
        <dd><Level {game} {progress} /></dd>
        {#if progress?.played}
          <dd class="soft when">{t('last-played', { when: dayAndTime(progress.played) })}</dd>
        {/if}
      </div>
    {/each}
  </dl>
</section>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17em, 100%), 1fr));
    gap: 0.9em;
    margin: 0;
  }
  dt {
    font-weight: 700;
  }
  dd {
    display: flex;
    align-items: center;
    gap: 0.6em;
    margin: 0;
  }
  .when {
    font-size: 0.85em;
  }
</style>

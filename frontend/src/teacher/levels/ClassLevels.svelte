<!-- Every child's level in every built-in game. -->
<script lang="ts">
  import { call } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Level from './Level.svelte';

  const { classId, onchild }: { classId: string; onchild?: (child: string) => void } = $props();
  const levels = getSession().load(() => call('GET /teacher/classes/{id}/levels', { path: { id: classId } }));
</script>

{#if levels.value?.children.length}
  {@const { games, children } = levels.value}
  <section class="panel stack">
    <h2>{t('levels')}</h2>
    <p class="soft">
      {t('levels-hint')}
    </p>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div role="group" aria-label={t('levels')} tabindex="0">
      <table>
        <thead>
          <tr>
            <td></td>
            {#each games as game (game.id)}<th scope="col">{game.name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each children as child (child.id)}
            <tr>
              <th scope="row">
                {#if onchild}<button class="button quiet" onclick={() => onchild(child.id)}>
                    {child.name}
                  </button>{:else}{child.name}{/if}
              </th>
              {#each games as game, i (game.id)}
                <td>
                  <Level {game} progress={child.progress[i]} />
                  {#if game.id === 'painting' && child.paintings}
                    <small>{t('paintings-kept', { count: child.paintings })}</small>
                  {/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </section>
{/if}

<style>
  div {
    overflow-x: auto;
  }
  table {
    width: 100%;
    min-width: 45em;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: clamp(0.7em, 1.9vw, 1em);
    line-height: 1.2;
  }
  th,
  td {
    padding: 0.35em 0.3em;
    border-bottom: 1px solid var(--sand);
    text-align: left;
  }
  th .button {
    justify-content: start;
    padding: 0;
    text-align: left;
  }
  small {
    display: block;
    font-size: 0.85em;
    font-weight: 700;
  }
</style>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Pager from '../../child/Pager.svelte';
  import InScene from '../../child/prove/InScene.svelte';
  import Stage from '../../child/Stage.svelte';
  import type { Schemas } from '../../lib/api';
  import Picture from '../../lib/Picture.svelte';
  import { nameOf, t } from '../../lib/text';
  import type { Clip } from '../../lib/voice';

  const PER_PAGE = 4;

  interface Props {
    scenes: Schemas['SceneChoice'][];
    intro: Clip;
    back: Snippet;
    onchoose: (number: number) => void;
  }
  const { scenes, intro, back, onchoose }: Props = $props();
</script>

<Stage line="enrol-scene" icon="framed-picture" {intro} {back}>
  <Pager count={Math.ceil(scenes.length / PER_PAGE)}>
    {#snippet children(page)}
      <div class="scenes">
        {#each scenes.slice(page * PER_PAGE, (page + 1) * PER_PAGE) as { backdrop, thing, things, columns }, i (backdrop)}
          {@const number = page * PER_PAGE + i}
          <button
            aria-label={thing ? nameOf(thing) : t('tile', { number: number + 1 })}
            style:--columns={columns}
            onclick={() => onchoose(number)}
          >
            <span class="backdrop"><Picture url={backdrop} /></span>
            {#each things as ref, place (ref)}
              <span class="cell"><InScene url="/art/{ref}.png" {place} /></span>
            {/each}
          </button>
        {/each}
      </div>
    {/snippet}
  </Pager>
</Stage>

<style>
  .scenes {
    display: grid;
    grid-template: 1fr 1fr / 1fr 1fr;
    gap: 1.2rem;
    height: 100%;
  }
  button {
    position: relative;
    display: grid;
    grid-auto-rows: 1fr;
    grid-template-columns: repeat(var(--columns), 1fr);
    border: 0.4rem solid var(--paper);
    border-radius: var(--round);
    box-shadow: var(--lip) var(--sand);
  }
  .backdrop {
    position: absolute;
    inset: 0;
    border-radius: 1.35rem;
  }
  .backdrop :global(img) {
    object-fit: cover;
  }
  .cell {
    position: relative;
  }
  @media (orientation: portrait) {
    .scenes {
      grid-auto-rows: 21rem;
      grid-template-rows: none;
      align-content: center;
    }
  }
</style>

<!-- A child's screen with their settings on, where nothing is at stake. -->
<script lang="ts">
  import Needs from '../../child/access/Needs.svelte';
  import Cards from '../../child/Cards.svelte';
  import RoundButton from '../../child/RoundButton.svelte';
  import Stage from '../../child/Stage.svelte';
  import type { Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { nameOf, t } from '../../lib/text';
  import { chime, sayText } from '../../lib/voice';

  // Not animals, which a child might take for their own.
  const THINGS = ['star', 'strawberry', 'banana', 'carrot', 'cupcake', 'rocket', 'balloon', 'sunflower'];
  const SHOWN = 3;

  const { needs, onback }: { needs: Schemas['Access']; onback: () => void } = $props();
  let chosen = $state.raw<string[]>([]);
  const items = $derived(
    THINGS.map((id, number) => ({ id, number, name: nameOf(`objects/${id}`), url: `/art/icons/${id}.svg` })),
  );

  function choose({ id, name }: { id: string; name: string }): void {
    chosen = [...chosen, id].slice(-SHOWN);
    chime('right');
    void sayText(name);
  }
</script>

<Needs {needs} />
<div>
  <Stage line="try-out">
    {#snippet back()}<RoundButton label={t('back')} glyph="left" onclick={onback} />{/snippet}
    <Cards {items} onpick={choose} />
    {#snippet footer()}
      {#each chosen as id, i (i)}<Icon name={id} size="4rem" />{/each}
    {/snippet}
  </Stage>
  <!-- Outside the child's screen, so that a plain tap works whatever is being tried. -->
  <button class="button" onclick={onback}>{t('access-tried')}</button>
</div>

<style>
  div {
    position: relative;
    flex: 1;
  }
  button {
    position: absolute;
    right: 1em;
    bottom: 1em;
  }
</style>

<!-- Covers the game, which carries on underneath if the child is still there. -->
<script lang="ts">
  import type { Schemas } from '../lib/api';
  import { t } from '../lib/text';
  import RoundButton from './RoundButton.svelte';
  import Scene from './Scene.svelte';

  const { animal, onwake }: { animal: Schemas['Animal']; onwake: () => void } = $props();

  // What is covered is out of reach of a keyboard and a screen reader too.
  $effect(() => {
    const covered = [...document.querySelectorAll<HTMLElement>('.stage')].slice(0, -1);
    for (const stage of covered) stage.inert = true;
    return () => covered.forEach((stage) => (stage.inert = false));
  });
</script>

<Scene line="still-there" {animal} icon="zzz">
  <RoundButton label={t('still-here')} icon="backhand-index-pointing-up" tone="go" big onclick={onwake} />
</Scene>

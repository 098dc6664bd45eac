<!-- One challenge, in the look that its scheme needs. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import Keypad from './prove/Keypad.svelte';
  import type { Look } from './prove/look';
  import Pages from './prove/Pages.svelte';
  import Pattern from './prove/Pattern.svelte';
  import Sounds from './prove/Sounds.svelte';
  import Tiles from './prove/Tiles.svelte';

  const LOOKS: Record<string, Component<Look>> = {
    'tiles-objects': Tiles,
    'tiles-scene': Tiles,
    'tiles-words': Tiles,
    'picture-pin': Keypad,
    sounds: Sounds,
    pattern: Pattern,
  };

  const look: Look = $props();
  const Shown = $derived(LOOKS[look.challenge.scheme] ?? Pages);
</script>

<Shown {...look} />

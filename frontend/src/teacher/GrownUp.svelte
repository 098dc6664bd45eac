<!-- Everything behind the corner. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Schemas } from '../lib/api';
  import Closed from './gate/Closed.svelte';
  import FirstStart from './gate/FirstStart.svelte';
  import Gate from './gate/Gate.svelte';
  import './teacher.css';
  import Teacher from './Teacher.svelte';
  import { keepFocus } from './ui/focus';
  import Keyboard from './ui/Keyboard.svelte';
  import { textSize } from './ui/size.svelte';

  const { lobby, onclose }: { lobby: Schemas['Lobby']; onclose: () => void } = $props();

  // The lobby stops saying "setup" as soon as the PIN is set, with the code still to be shown.
  const firstStart = untrack(() => lobby.state === 'setup');
  let token = $state<string>();
  const onopen = (opened: string): unknown => (token = opened);
</script>

<div class="adult" style:--text-size={textSize.percent / 100} {@attach keepFocus}>
  {#if token}
    <Teacher {token} {onclose} />
  {:else if lobby.state === 'closed'}
    <Closed {lobby} {onclose} />
  {:else if firstStart}
    <FirstStart {onopen} />
  {:else}
    <Gate demoPin={lobby.demoPin} {onopen} {onclose} />
  {/if}
  <Keyboard />
</div>

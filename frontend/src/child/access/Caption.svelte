<!-- Writes whatever is said besides the prompt, and keeps it until the next thing is said. -->
<script lang="ts">
  import { onSpeech } from '../../lib/voice';

  const { prompt }: { prompt: string } = $props();
  let said = $state.raw<string[]>([]);
  let ended = true;
  const text = $derived(said.filter((words) => words !== prompt).join(' '));

  $effect(() =>
    onSpeech((words) => {
      if (words !== undefined) said = ended ? [words] : [...said, words];
      ended = words === undefined;
    }),
  );
</script>

<div class="caption">
  {#if text}<span>{text}</span>{/if}
</div>

<style>
  /* It keeps its room when empty, so that nothing moves under a finger. */
  .caption {
    position: relative;
    z-index: 4;
    display: flex;
    align-items: start;
    justify-content: center;
    height: 2.6rem;
    pointer-events: none;
  }
  span {
    padding: 0.35rem 1.1rem;
    border-radius: 0.8rem;
    font-size: 1.6rem;
    line-height: 1.2;
    text-align: center;
    color: #fff;
    background: var(--ink);
  }
</style>

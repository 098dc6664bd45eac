<script lang="ts">
  import Icon from '../../lib/Icon.svelte';
  import { letters } from './words';

  const { cover, words } = $derived(letters());
</script>

<span class="pairs">
  {#each cover as word (word)}
    <span class="pair"><Icon name={words[word] ?? ''} size="5.8rem" /><b>{word.charAt(0)}</b></span>
  {/each}
</span>

<style>
  .pairs {
    display: flex;
    align-items: center;
    gap: 0.6rem;
  }
  .pair {
    display: grid;
    gap: 0.8rem;
  }
  .pair:nth-child(2) {
    margin-top: -2.4rem;
  }
  b {
    border-radius: 1.3rem;
    font-size: 4.4rem;
    line-height: 1.3;
    text-align: center;
    background: var(--sun);
    box-shadow: var(--lip) var(--sun-deep);
  }
</style>

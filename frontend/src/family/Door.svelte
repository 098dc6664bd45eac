<!-- A short form for someone who is not in yet. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../lib/Icon.svelte';
  import Centre from '../teacher/ui/Centre.svelte';

  interface Props {
    title: string;
    hint?: string;
    icon?: string;
    error: string;
    onsubmit?: (event: Event) => unknown;
    children: Snippet;
  }
  const { title, hint, icon = 'owl', error, onsubmit, children }: Props = $props();
</script>

<Centre {title} {hint}>
  <span><Icon name={icon} size="6em" /></span>
  <form class="stack" {onsubmit}>
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    {@render children()}
  </form>
</Centre>

<style>
  span {
    order: -1;
  }
  form {
    width: min(22em, 100%);
  }
</style>

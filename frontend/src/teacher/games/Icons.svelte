<!-- A game's picture: one of ours, or a file. -->
<script lang="ts">
  import Icon from '../../lib/Icon.svelte';
  import { nameOf, t } from '../../lib/text';

  interface Props {
    icons: string[];
    chosen?: string;
    onicon: (icon: string) => unknown;
    onfile: () => void;
  }
  const { icons, chosen, onicon, onfile }: Props = $props();
</script>

<b>{t('game-picture')}</b>
<div class="row">
  {#each icons as icon (icon)}
    <button
      type="button"
      class="button"
      aria-label={nameOf(`icons/${icon}`)}
      aria-pressed={icon === chosen}
      onclick={() => onicon(icon)}
    >
      <Icon name={icon} size="1.8em" />
    </button>
  {/each}
  <button type="button" class="button" aria-pressed={!chosen} onclick={onfile}>{t('game-picture-file')}</button>
</div>

<style>
  .row .button[aria-label] {
    padding: 0.2em 0.45em;
  }
</style>

<!-- The parts of a secret, face down until they are named. A tap names one again. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import Picture from '../../lib/Picture.svelte';
  import { nameOf, t } from '../../lib/text';

  interface Props {
    secret: Schemas['SecretTile'][];
    shown: number;
    current?: number;
    sounds: boolean;
    onhear: (tile: Schemas['SecretTile']) => unknown;
  }
  const { secret, shown, current, sounds, onhear }: Props = $props();
</script>

<div class="room">
  <div class="secret" style:--count={secret.length} data-scan-group>
    {#each secret as tile, index (index)}
      <button
        data-public
        class:hidden={index >= shown}
        class:current={index === current}
        aria-label={t('story-part', { number: index + 1 })}
        onclick={() => onhear(tile)}
      >
        <span class="face">
          {#if sounds}<Icon name="musical-notes" size="6rem" />{:else}<Picture url={tile.url} />{/if}
        </span>
        {#if tile.subject}<b aria-hidden="true">{nameOf(tile.subject)}</b>{/if}
        {#if index >= shown}<span class="cover"><Icon name="sparkles" size="4rem" /></span>{/if}
      </button>
    {/each}
  </div>
</div>

<style>
  .room {
    container-type: size;
  }
  .secret {
    --size: max(min(100cqw / var(--count) - 1rem, 17rem), 8.6rem);
    display: flex;
    flex-wrap: wrap;
    place-content: center;
    gap: 1rem;
    height: 100%;
  }
  button {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
    width: var(--size);
    height: calc(var(--size) * 1.2);
    padding: 0.8rem;
    border: 0.4rem solid var(--sun);
    border-radius: var(--round);
    background: #fff;
    transition: transform var(--glide) var(--spring);
  }
  .current {
    transform: translateY(-1.2rem) rotate(-3deg) scale(1.06);
  }
  .face,
  .cover {
    display: grid;
    grid-template: 100% / 100%;
    place-items: center;
  }
  :not(.hidden) > .face {
    animation: pop var(--glide) var(--spring);
  }
  .cover {
    position: absolute;
    inset: -0.1rem;
    border-radius: 1.4rem;
    background: var(--teal);
  }
  b {
    font-size: 2rem;
    line-height: 1.2;
  }
</style>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import RoundButton from '../../child/RoundButton.svelte';
  import Stage from '../../child/Stage.svelte';
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';

  interface Props {
    codeKey: Schemas['CodeKey'];
    missed: boolean;
    back: Snippet;
    ondone: () => void;
  }
  const { codeKey, missed, back, ondone }: Props = $props();
</script>

<Stage line="new-code" icon="mobile-phone-with-arrow" {back}>
  <div class="room">
    <div class="card">
      <img src={codeKey.qr} alt={t('code-picture')} />
      <div class="words">
        <p>{t('code-how')}</p>
        <p class="key" data-public>{codeKey.key.replace(/.{4}(?=.)/g, '$& ')}</p>
        <p class="soft">
          {missed ? t('code-clock') : t('code-key-private')}
        </p>
      </div>
    </div>
  </div>
  {#snippet footer()}<RoundButton label={t('continue')} glyph="next" tone="go" onclick={ondone} />{/snippet}
</Stage>

<style>
  .room {
    display: grid;
    place-items: center;
    height: 100%;
    padding: 0 1.5rem;
  }
  .card {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 2rem;
    padding: 2rem;
    border-radius: 2.4rem;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  img {
    width: 25rem;
    height: 25rem;
    border-radius: 1rem;
    image-rendering: pixelated;
  }
  .words {
    display: grid;
    gap: 1.4rem;
    width: 32rem;
    font-size: 1.5rem;
  }
  .key {
    width: 21ch;
    font-family: monospace;
    font-size: 2.2rem;
  }
</style>

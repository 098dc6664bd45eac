<!-- Frames a face by hand: touch where it is or step there, and make the frame larger or smaller. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import type { Point } from '../../lib/fingers';
  import { follow } from '../../lib/input';
  import Picture from '../../lib/Picture.svelte';
  import { t } from '../../lib/text';
  import Page from '../ui/Page.svelte';
  import { fit, pictureUrl } from './pictures';

  const STEP = 1.2;
  const NUDGE = 0.04;
  const WAYS = $derived([
    [t('crop-left'), -1, 0],
    [t('crop-up'), 0, -1],
    [t('crop-down'), 0, 1],
    [t('crop-right'), 1, 0],
  ] as const);

  const { file, oncrop, onback }: { file: string; oncrop: (crop: Schemas['CropFrame']) => void; onback: () => void } =
    $props();

  let photo: HTMLElement;
  let aspect = $state(1);
  const frame = $state({ x: 0.5, y: 0.4, side: 0.55 });
  const box = $derived(fit(frame, aspect));

  function measure(): void {
    const image = photo.querySelector('img');
    if (image) aspect = image.naturalWidth / image.naturalHeight;
  }

  function centre(at: Point): void {
    const { left, top, width, height } = photo.getBoundingClientRect();
    [frame.x, frame.y] = [(at.x - left) / width, (at.y - top) / height];
  }

  function nudge(across: number, down: number): void {
    // From where the frame is drawn, which at the photo's edge is not where the finger was.
    [frame.x, frame.y] = [box.x + box.width / 2 + across * NUDGE, box.y + box.height / 2 + down * NUDGE];
  }

  const resize = (by: number): unknown => (frame.side = Math.min(1, Math.max(0.1, frame.side * by)));
</script>

<Page title={t('crop-title')} {onback}>
  {#snippet actions()}
    <button class="button" onclick={() => resize(1 / STEP)}>{t('smaller')}</button>
    <button class="button" onclick={() => resize(STEP)}>{t('larger')}</button>
    <button class="button primary" onclick={() => oncrop({ x: box.x, y: box.y, side: frame.side })}>
      {t('crop-use')}
    </button>
  {/snippet}
  <div
    class="photo"
    role="img"
    aria-label={file}
    data-fingers
    style:--aspect={aspect}
    bind:this={photo}
    {@attach follow({ start: centre, move: centre })}
  >
    <Picture url={pictureUrl(file, true)} onload={measure} />
    <div
      class="frame"
      style:left="{box.x * 100}%"
      style:top="{box.y * 100}%"
      style:width="{box.width * 100}%"
      style:height="{box.height * 100}%"
    ></div>
  </div>
  <div class="row ways" role="group" aria-label={t('crop-move')}>
    {#each WAYS as [label, across, down] (label)}
      <button class="button" onclick={() => nudge(across, down)}>{label}</button>
    {/each}
  </div>
</Page>

<style>
  .photo {
    position: relative;
    align-self: center;
    width: min(100%, max(100vh - 15em, 10em) * var(--aspect));
    aspect-ratio: var(--aspect);
    overflow: hidden;
    touch-action: none;
  }
  .ways {
    justify-content: center;
  }
  .frame {
    position: absolute;
    border: 3px solid var(--sun);
    border-radius: 8%;
    box-shadow: 0 0 0 100vmax rgb(0 0 0 / 0.5);
  }
</style>

<!-- Draws a child's own pattern back to them, dot by dot. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Beside from '../../child/prove/Beside.svelte';
  import Board from '../../child/prove/Board.svelte';
  import Dot from '../../child/prove/Dot.svelte';
  import Trail from '../../child/prove/Trail.svelte';
  import RoundButton from '../../child/RoundButton.svelte';
  import Stage from '../../child/Stage.svelte';
  import { stretch } from '../../lib/access.svelte';
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { after } from '../../lib/time';

  const DOT_MS = 300;

  interface Props {
    challenge: Schemas['Challenge'];
    secret: string[];
    back: Snippet;
    onnext: () => void;
  }
  const { challenge, secret, back, onnext }: Props = $props();
  const cells = $derived(challenge.pages.flat().map(({ id }) => id));
  const side = $derived(challenge.columns ?? 1);
  let drawn = $state(1);

  $effect(() => (drawn < secret.length ? after(stretch(DOT_MS), () => drawn++) : undefined));
</script>

<Stage line="enrol-show" icon="shushing-face" {back}>
  <Beside>
    <div role="img" aria-label={t('your-secret')}>
      <Board cells={[...cells.keys()]} columns={side}>
        {#snippet children(dot)}<span><Dot {dot} {side} /></span>{/snippet}
        {#snippet over()}<Trail dots={secret.slice(0, drawn).map((id) => cells.indexOf(id))} {side} />{/snippet}
      </Board>
    </div>
    {#snippet controls()}
      <RoundButton label={t('continue')} glyph="tick" tone="go" big onclick={onnext} />
    {/snippet}
  </Beside>
</Stage>

<style>
  div {
    height: 100%;
  }
</style>

<!-- Runs whichever of keys, scanning, speech and steadying are wanted, and draws their rings. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { access } from '../../lib/access.svelte';
  import type { Point } from '../../lib/fingers';
  import Glyph from '../../lib/Glyph.svelte';
  import { onActivity } from '../../lib/input';
  import { after } from '../../lib/time';
  import { say } from '../../lib/voice';
  import { begin, keepFocus, keepTyping, steer } from './keyboard';
  import './rings.css';
  import { scan, type Ring } from './scanning';
  import { listenToSpeech } from './speech';
  import { explore, ignoreRepeats, steady } from './touch';

  /** What one child started in the lobby and walked away from must not be in the next one's way. */
  const ABANDONED_MS = 40_000;

  let ring = $state.raw<Ring>();
  let holdAt = $state.raw<Point>();
  let uses = $state(0);

  const { needs, scanning, exploring, asked } = $derived(access);
  const switches = $derived(needs?.switches ?? (asked.scan && (asked.scan === 'both' ? 2 : 1)));
  const steering = $derived(!scanning && (asked.keys || exploring));

  /** Runs an aid, and starts it again only when the child or `on` changes. */
  function run(on: () => unknown, aid: () => () => void): void {
    $effect(() => {
      void needs;
      return on() ? untrack(aid) : undefined;
    });
  }

  $effect(listenToSpeech);
  $effect(keepTyping);
  $effect(() => (asked.keys ? untrack(begin) : undefined));
  run(
    () => switches,
    () => scan(switches === 1, (next) => (ring = next)),
  );
  run(() => steering, steer);
  run(() => steering, keepFocus);
  run(() => exploring, explore);
  run(
    () => !exploring,
    () => steady((at) => (holdAt = at)),
  );
  run(
    () => needs?.restMs,
    () => ignoreRepeats(needs?.restMs ?? 0),
  );

  $effect(() => {
    if (asked.voice) untrack(() => say('explore'));
  });
  $effect(() => {
    const { classList } = document.documentElement;
    classList.toggle('steering', steering);
    classList.toggle('scanning', scanning);
    return () => classList.remove('steering', 'scanning');
  });
  $effect(() => onActivity(() => uses++));
  $effect(() => {
    void [uses, ring];
    if (!needs) return after(ABANDONED_MS, () => Object.assign(asked, { keys: false, scan: undefined, voice: false }));
  });
</script>

<svelte:window onfocusin={() => untrack(() => uses++)} />

{#if ring}
  {@const { left, top, right, bottom } = ring.box}
  <div
    class="scan-ring {ring.kind}"
    style:left="{left}px"
    style:top="{top}px"
    style:width="{right - left}px"
    style:height="{bottom - top}px"
  >
    {#if ring.kind === 'out'}<span><Glyph name="undo" /></span>{/if}
  </div>
{/if}
{#key holdAt}
  {#if holdAt}
    <svg class="hold-ring" viewBox="0 0 40 40" aria-hidden="true" style:left="{holdAt.x}px" style:top="{holdAt.y}px">
      <circle cx="20" cy="20" r="17" />
      <circle cx="20" cy="20" r="17" pathLength="1" style:animation-duration="{needs?.holdMs}ms" />
    </svg>
  {/if}
{/key}

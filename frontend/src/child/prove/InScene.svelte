<!-- An object in a scene. It leans and sits off centre by its place alone, so that rows do not look ruled. -->
<script lang="ts">
  import Picture from '../../lib/Picture.svelte';

  const { url, place, onerror }: { url: string; place: number; onerror?: (error: unknown) => void } = $props();
  const wobble = (step: number): number => 2 * ((place * place * step + place * 0.37) % 1) - 1;
</script>

<span
  style:translate="{wobble(0.618) * 13}% {(place % 2 ? 12 : -12) + wobble(0.414) * 9}%"
  style:rotate="{wobble(0.732) * 11}deg"
  style:scale={1 + wobble(0.236) * 0.17}
>
  <Picture {url} {onerror} />
</span>

<style>
  span {
    position: absolute;
    inset: 14%;
    pointer-events: none;
  }
</style>

<script lang="ts" module>
  const PATHS = {
    left: 'M19 12H5m6.5-7L4.5 12l7 7',
    next: 'M9 4.5l7.5 7.5L9 19.5',
    previous: 'M15 4.5L7.5 12l7.5 7.5',
    tick: 'M4.5 13l5 5L19.5 7',
    cross: 'M6 6l12 12M18 6L6 18',
    undo: 'M9 4L4 9l5 5M4.5 9H14a5.5 5.5 0 0 1 0 11h-4',
    again: 'M19.5 13a7.5 7.5 0 1 1-2.6-6.7L19.5 9m0-5v5h-5',
    lock: 'M6 11h12v9H6zm2.5 0V8a3.5 3.5 0 0 1 7 0v3',
    erase: 'M9 5h12v14H9l-6-7zm3.5 4.5l5 5m0-5l-5 5',
    shift: 'M12 4l8 8h-4.5v7h-7v-7H4z',
    keyboard: 'M2.5 6h19v12h-19zM6.5 10h0m3.7 0h0m3.6 0h0m3.7 0h0M7.5 14.3h9',
    down: 'M5 9l7 7 7-7',
    folder: 'M3 6h7l2 2.5h9V19H3z',
    file: 'M6 3h8l4 4v14H6z',
  };
  export type GlyphName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name, weight = 3 }: { name: GlyphName; weight?: number } = $props();
</script>

<svg viewBox="0 0 24 24" aria-hidden="true"><path d={PATHS[name]} stroke-width={weight} /></svg>

<style>
  svg {
    display: block;
    flex: none;
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>

<!-- Each quarter of the grid has its own colour and every other dot is hollow, as landmarks to remember a shape by. -->
<script lang="ts">
  const COLOURS = ['--teal', '--sun-deep', '--berry', '--leaf'];

  const { dot, side }: { dot: number; side: number } = $props();
  const [row, column] = $derived([Math.floor(dot / side), dot % side]);
  const quarter = $derived((row < side / 2 ? 0 : 2) + (column < side / 2 ? 0 : 1));
</script>

<i class:hollow={(row + column) % 2} style:color="var({COLOURS[quarter]})"></i>

<style>
  i {
    position: absolute;
    inset: 35%;
    border: calc(var(--cell) * 0.06) solid;
    border-radius: 50%;
    background: currentColor;
  }
  .hollow {
    background: none;
  }
</style>

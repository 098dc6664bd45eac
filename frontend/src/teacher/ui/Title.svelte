<!-- A screen's heading, which is also the name of the browser's tab and where the focus starts. -->
<script lang="ts">
  const { text }: { text: string } = $props();

  $effect(() => {
    document.title = [text, 'Pawpass'].filter(Boolean).join(' · ');
    return () => (document.title = 'Pawpass');
  });

  function start(heading: HTMLElement): void {
    // Later, so that a field which asks for the focus keeps it.
    queueMicrotask(() => {
      if (!document.activeElement?.matches('input, textarea')) heading.focus({ preventScroll: true });
    });
  }
</script>

<h1 tabindex="-1" {@attach start}>{text}</h1>

<!-- The browser's own file picker, for a hub's pages. The kiosk never opens one. -->
<script lang="ts">
  interface Props {
    label: string;
    accept?: string;
    many?: boolean;
    folder?: boolean;
    onchoose: (files: File[]) => unknown;
  }
  const { label, accept, many = false, folder = false, onchoose }: Props = $props();

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = Array.from(input.files ?? []);
    input.value = '';
    if (files.length > 0) onchoose(files);
  }
</script>

<label class="button">
  {label}<input type="file" {accept} multiple={many} webkitdirectory={folder} {onchange} />
</label>

<style>
  label {
    position: relative;
  }
  label:has(:focus-visible) {
    outline: 3px solid var(--teal);
    outline-offset: 2px;
  }
  input {
    position: absolute;
    inset: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>

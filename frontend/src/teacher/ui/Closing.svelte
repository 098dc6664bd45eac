<!-- Warns that an idle screen is about to close. Any touch or key keeps it open; the button is for screen readers. -->
<script lang="ts" module>
  /** WCAG asks for 20 seconds to answer, and the warning may come a moment late. */
  export const WARNING_SECONDS = 23;
</script>

<script lang="ts">
  import { t } from '../../lib/text';

  const { onstay }: { onstay: () => void } = $props();
</script>

<div class="row" role="alert">
  <b class="grow">{t('closing-soon')}</b>
  <button class="button" onclick={onstay}>{t('closing-stay')}</button>
</div>

<style>
  div {
    position: absolute;
    inset: auto 0 0;
    z-index: 7;
    padding: 0.5em 1.1em;
    border-top: 0.2em solid var(--sun-deep);
    background: var(--tint-5);
  }
</style>

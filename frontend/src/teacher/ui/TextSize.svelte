<script lang="ts">
  import { t } from '../../lib/text';
  import { nextTextSize, textSize } from './size.svelte';
</script>

<button class="button quiet" onclick={nextTextSize}>{t('text-size', { percent: textSize.percent })}</button>

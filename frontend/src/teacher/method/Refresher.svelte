<!-- Offers training again to a child who has been missing. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import type { Go } from '../screens';

  const { child, go }: { child: Schemas['ChildRow']; go: Go } = $props();
</script>

<div class="notice row">
  <p class="grow">
    <b>{t('refresher-title', { name: child.name })}</b>
    {t('refresher-hint')}
  </p>
  <button class="button" onclick={() => go({ name: 'enrol', child: child.id, mode: 'reshow' })}>
    {t('refresher')}
  </button>
</div>

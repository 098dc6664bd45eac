<!-- How a phone starts to follow an ntfy topic. Only Android's app can be opened by a link. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Choice from '../ui/Choice.svelte';

  const { web, android }: { web: Schemas['Link']; android: Schemas['Link'] } = $props();
  let isAndroid = $state(true);
  const link = $derived(isAndroid ? android : web);
</script>

<div class="row">
  <img src={link.qr} alt={t('qr-alt')} />
  <div class="stack grow">
    <Choice
      label={t('which-phone')}
      options={[
        [true, t('phone-android')],
        [false, t('phone-other')],
      ]}
      chosen={isAndroid}
      onchoose={(chosen) => (isAndroid = chosen)}
    />
    <p>
      {isAndroid ? t('steps-android') : t('steps-other')}
    </p>
    <code class="soft">{web.url}</code>
    <p>{t('code-private')}</p>
  </div>
</div>

<style>
  img {
    width: min(14em, 100%);
    margin-right: 0.6em;
  }
</style>

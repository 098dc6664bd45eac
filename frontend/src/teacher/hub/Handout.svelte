<!-- A link to give to someone: to scan, to copy, or to send from a phone. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';

  const { link, hint }: { link: Schemas['Link']; hint: string } = $props();
  const session = getSession();
  const canShare = 'share' in navigator;

  async function send(): Promise<void> {
    if (canShare) await navigator.share({ url: link.url }).catch(() => undefined);
    else
      await session.attempt(
        navigator.clipboard.writeText(link.url).then(() => (session.toast = { text: t('link-copied') })),
      );
  }
</script>

<div class="row">
  <img src={link.qr} alt={t('qr-code')} />
  <div class="stack grow">
    <p>{hint}</p>
    <code class="soft">{link.url}</code>
    <button class="button" onclick={send}>{canShare ? t('link-send') : t('link-copy')}</button>
  </div>
</div>

<style>
  .row {
    justify-content: center;
  }
  .row > .grow {
    min-width: min(14em, 100%);
  }
  img {
    width: min(11em, 100%);
  }
  code {
    font-size: 0.8em;
  }
</style>

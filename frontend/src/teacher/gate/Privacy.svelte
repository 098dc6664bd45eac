<script lang="ts">
  import { call } from '../../lib/api';
  import { t } from '../../lib/text';
  import Page from '../ui/Page.svelte';

  const { onback }: { onback: () => void } = $props();
</script>

<Page title={t('privacy')} {onback} onlyText>
  {#await call('GET /privacy') then { contact, historyDays }}
    <div class="columns">
      <section class="panel stack">
        <h2>{t('privacy-kept')}</h2>
        <p>{t('privacy-kept-text')}</p>
        <p>{t('privacy-history-text', { count: historyDays })}</p>
      </section>
      <section class="panel stack">
        <h2>{t('privacy-seen')}</h2>
        <p>{t('privacy-seen-text')}</p>
        <p>{t('privacy-sent-text')}</p>
      </section>
      <section class="panel stack">
        <h2>{t('privacy-rights')}</h2>
        <p>{t('privacy-rights-text')}</p>
        <p><b>{contact ? t('privacy-contact', { contact }) : t('privacy-no-contact')}</b></p>
      </section>
    </div>
  {/await}
</Page>

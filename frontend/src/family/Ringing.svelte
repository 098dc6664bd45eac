<script lang="ts">
  import type { Schemas } from '../lib/api';
  import Icon from '../lib/Icon.svelte';
  import { t } from '../lib/text';
  import { getSession } from '../teacher/session.svelte';
  import { canPush, startRinging } from './push';

  const { account, refresh }: { account: Schemas['Account']; refresh: () => Promise<void> } = $props();
  const session = getSession();
</script>

<section class="panel stack">
  <p class="row">
    <Icon name="bell" size="2em" /><span class="grow">{t(canPush() ? 'push-why' : 'push-install')}</span>
  </p>
  {#if canPush()}
    <button class="button" onclick={() => session.change(startRinging(account.pushKey), t('push-on')).then(refresh)}>
      {t('push-start')}
    </button>
  {/if}
</section>

<script lang="ts">
  import { call } from '../lib/api';
  import { fragment } from '../lib/place';
  import { t } from '../lib/text';
  import Field from '../teacher/ui/Field.svelte';
  import Door from './Door.svelte';
  import { Form } from './form.svelte';

  const { onpaired }: { onpaired: () => unknown } = $props();
  const form = new Form();
  // It waits for a tap, since a camera app may open the link in a browser that keeps nothing.
  let code = $state(fragment('code') ?? '');
</script>

<Door
  title={t('pair-title')}
  hint={t('pair-browser-hint')}
  error={form.error}
  onsubmit={form.run(() => call('POST /tablet/pair-browser', { body: { code } }).then(onpaired))}
>
  <Field label={t('pair-code')} bind:value={code} />
  <button class="button primary" disabled={!code}>{t('pair')}</button>
</Door>

<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { call } from '../lib/api';
  import { t } from '../lib/text';
  import Field from '../teacher/ui/Field.svelte';
  import Door from './Door.svelte';
  import { Form } from './form.svelte';
  import { prove } from './proof.svelte';

  const { passkeys, ondone, children }: { passkeys: boolean; ondone: () => unknown; children?: Snippet } = $props();
  const form = new Form();

  let way = $state<'passkey' | 'key' | 'password'>(untrack(() => (passkeys ? 'passkey' : 'password')));
  let userName = $state('');
  let password = $state('');
  let code = $state('');

  const onsubmit = form.run(async () => {
    if (way === 'password') {
      await call('POST /account/sign-in/password', { body: { userName, password, code } });
    } else {
      const challenge = await call('POST /account/sign-in/challenge', { body: way === 'key' ? { userName } : {} });
      await call('POST /account/sign-in', { body: await prove(challenge) });
    }
    await ondone();
  });
</script>

<Door title={t('sign-in-title')} hint={t('sign-in-hint')} error={form.error} {onsubmit}>
  {#if way !== 'passkey'}<Field label={t('own-user-name')} fill="username" bind:value={userName} />{/if}
  {#if way === 'password'}
    <Field label={t('own-password')} fill="current-password" bind:value={password} />
    <Field label={t('own-code')} fill="one-time-code" bind:value={code} />
  {/if}
  <button class="button primary">{way === 'passkey' ? t('sign-in-passkey') : t('sign-in')}</button>
  {#if way === 'passkey'}
    <button type="button" class="button quiet" onclick={() => (way = 'key')}>{t('sign-in-key')}</button>
    <button type="button" class="button quiet" onclick={() => (way = 'password')}>{t('sign-in-password')}</button>
  {:else if passkeys}
    <button type="button" class="button quiet" onclick={() => (way = 'passkey')}>{t('back')}</button>
  {/if}
  {@render children?.()}
</Door>

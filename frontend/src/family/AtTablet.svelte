<!-- What is behind a browser tablet's corner. It has no PIN, so a teacher signs in, and is signed out on leaving. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call } from '../lib/api';
  import { onActivity } from '../lib/input';
  import { t } from '../lib/text';
  import { after } from '../lib/time';
  import Teacher from '../teacher/Teacher.svelte';
  import Frame from './Frame.svelte';
  import SignIn from './SignIn.svelte';

  const IDLE_MS = 180_000;

  const { onclose }: { onclose: () => void } = $props();
  let passkeys = $state<boolean>();
  let open = $state(false);
  let touchedAt = $state(Date.now());

  async function leave(): Promise<void> {
    await call('DELETE /account/session').catch(() => undefined);
    onclose();
  }

  async function enter(): Promise<void> {
    await call('POST /account/desk');
    open = true;
  }

  onMount(() => call('GET /account').then((me) => void (passkeys = me.passkeys), onclose));
  $effect(() => onActivity(() => (touchedAt = Date.now())));
  $effect(() => after(touchedAt + IDLE_MS - Date.now(), () => void leave()));
</script>

<Frame>
  {#if open}
    <Teacher token="" onclose={leave} />
  {:else if passkeys !== undefined}
    <SignIn {passkeys} ondone={enter}>
      <button type="button" class="button" onclick={leave}>{t('to-children')}</button>
    </SignIn>
  {/if}
</Frame>

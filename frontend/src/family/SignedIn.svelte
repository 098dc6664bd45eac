<!-- The family app, or for staff the teacher's side. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, type Schemas } from '../lib/api';
  import type { Screen } from '../teacher/screens';
  import Pages from './Pages.svelte';
  import { asAdult } from './proof.svelte';
  import { keepRinging } from './push';

  interface Props {
    account: Schemas['Account'];
    passkeys: boolean;
    refresh: () => Promise<void>;
  }
  const { account, passkeys, refresh }: Props = $props();
  let desk = $state.raw<Screen>();

  async function openDesk(start: Screen): Promise<void> {
    await asAdult(() => call('POST /account/desk'));
    desk = start;
  }

  async function closeDesk(): Promise<void> {
    await refresh();
    desk = undefined;
  }

  onMount(() => {
    if (account.devices.some((device) => device.this && device.rings)) keepRinging(account.pushKey);
  });
</script>

{#if desk}
  {#await import('../teacher/Teacher.svelte') then { default: Teacher }}
    <Teacher token="" start={desk} onclose={closeDesk} />
  {/await}
{:else}
  <Pages {account} {passkeys} {refresh} {openDesk} />
{/if}

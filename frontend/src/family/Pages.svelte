<script lang="ts">
  import type { Schemas } from '../lib/api';
  import type { Screen } from '../teacher/screens';
  import { Session, setSession } from '../teacher/session.svelte';
  import Toast from '../teacher/ui/Toast.svelte';
  import AccountPage from './AccountPage.svelte';
  import WardPage from './child/WardPage.svelte';
  import Home from './Home.svelte';
  import { Inbox } from './inbox.svelte';

  interface Props {
    account: Schemas['Account'];
    passkeys: boolean;
    refresh: () => Promise<void>;
    openDesk: (start: Screen) => Promise<void>;
  }
  const { account, passkeys, refresh, openDesk }: Props = $props();
  setSession(new Session('', () => void refresh()));

  let page = $state.raw<'account' | { child: string }>();
  const home = (): void => (page = undefined);
  const inbox = new Inbox(() => void refresh());
  $effect(() => inbox.follow());
</script>

<!-- Tapping a notification brings the app back, and what it was about must be in view. -->
<svelte:document onvisibilitychange={() => inbox.requests.length > 0 && home()} />

{#if page === 'account'}
  <AccountPage {account} {passkeys} {refresh} onback={home} />
{:else if page}
  <WardPage id={page.child} onback={home} onleft={() => refresh().then(home)} />
{:else}
  <Home {account} {inbox} {refresh} {openDesk} onopen={(next) => (page = next)} />
{/if}
<Toast />

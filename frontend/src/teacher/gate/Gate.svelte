<!-- The PIN pad, and the way round a forgotten PIN. -->
<script lang="ts">
  import { call, hasCode, messageOf, type Schemas } from '../../lib/api';
  import { onActivity } from '../../lib/input';
  import { t } from '../../lib/text';
  import { after } from '../../lib/time';
  import Centre from '../ui/Centre.svelte';
  import Closing, { WARNING_SECONDS } from '../ui/Closing.svelte';
  import TextSize from '../ui/TextSize.svelte';
  import AskCode from './AskCode.svelte';
  import NewPin from './NewPin.svelte';
  import PinPad from './PinPad.svelte';
  import Privacy from './Privacy.svelte';

  /** A child who gets here by leaning on the corner is soon back with the animals. */
  const IDLE_MS = { pin: 35_000, code: 120_000 };

  interface Props {
    demoPin?: string;
    onopen: (token: string) => void;
    onclose: () => void;
  }
  const { demoPin, onopen, onclose }: Props = $props();

  let gate = $state<Schemas['GateState']>({ hasPin: true, waitSeconds: 0 });
  let step = $state<'pin' | 'code' | 'new-pin' | 'privacy'>('pin');
  let code = '';
  let error = $state('');
  let touchedAt = $state(Date.now());
  const closesAt = $derived(touchedAt + IDLE_MS[step === 'pin' ? 'pin' : 'code']);
  let warnedOf = $state(0);

  const fail = (failure: unknown): unknown => (error = messageOf(failure));
  const refresh = (): Promise<unknown> => call('GET /gate').then((latest) => (gate = latest), fail);

  $effect(() => void refresh());
  $effect(() => (gate.waitSeconds > 0 ? after(1000, () => void refresh()) : undefined));
  $effect(() => onActivity(stay));
  $effect(() => after(closesAt - Date.now(), onclose));
  $effect(() => after(closesAt - Date.now() - WARNING_SECONDS * 1000, () => (warnedOf = closesAt)));

  function stay(): void {
    touchedAt = Date.now();
  }

  async function enter(pin: string): Promise<void> {
    error = '';
    await call('POST /gate/enter', { body: { pin } }).then(({ token }) => onopen(token), fail);
    await refresh();
  }

  async function recover(pin: string): Promise<void> {
    try {
      onopen((await call('POST /gate/recover', { body: { code, pin } })).token);
    } catch (failure) {
      if (!hasCode(failure, 'unauthorized')) throw failure;
      [step, error] = ['code', messageOf(failure)];
    }
  }
</script>

{#snippet leave()}
  <button class="button" onclick={onclose}>{t('to-children')}</button>
  <button class="button quiet" onclick={() => (step = 'privacy')}>{t('privacy')}</button>
{/snippet}

{#if step === 'privacy'}
  <Privacy onback={() => (step = 'pin')} />
{:else if !gate.hasPin}
  <Centre title={t('no-pin-title')} hint={t('no-pin-hint')}>
    <code class="panel">pawpass pin set</code>
    {@render leave()}
  </Centre>
{:else if step === 'pin'}
  <Centre title={t('pin-title')} hint={demoPin && t('demo-pin', { pin: demoPin })}>
    <PinPad
      error={gate.waitSeconds ? t('pin-wait', { count: gate.waitSeconds }) : error}
      disabled={gate.waitSeconds > 0}
      onpin={enter}
    />
    <div class="row ways">
      {@render leave()}
      <button class="button quiet" onclick={() => ([step, error] = ['code', ''])}>{t('pin-forgot')}</button>
      <TextSize />
    </div>
  </Centre>
{:else if step === 'code'}
  <Centre title={t('code-ask')}>
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    <AskCode focus oncode={(typed) => ([code, step] = [typed, 'new-pin'])} />
    {@render leave()}
  </Centre>
{:else}
  <NewPin title={t('pin-new')} save={recover} oncancel={onclose} />
{/if}
{#if warnedOf === closesAt}<Closing onstay={stay} />{/if}

<style>
  .ways {
    justify-content: center;
  }
</style>

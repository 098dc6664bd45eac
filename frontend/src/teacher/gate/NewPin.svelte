<!-- Asks for a new PIN twice. -->
<script lang="ts">
  import { messageOf } from '../../lib/api';
  import { t } from '../../lib/text';
  import Centre from '../ui/Centre.svelte';
  import PinPad from './PinPad.svelte';

  interface Props {
    title: string;
    hint?: string;
    save: (pin: string) => Promise<void>;
    oncancel?: () => void;
  }
  const { title, hint, save, oncancel }: Props = $props();

  let first = $state('');
  let error = $state('');

  async function onpin(pin: string): Promise<void> {
    error = '';
    if (!first) {
      first = pin;
      return;
    }
    if (pin === first) await save(pin).catch((failure: unknown) => (error = messageOf(failure)));
    else error = t('pin-differs');
    first = '';
  }
</script>

<Centre title={first ? t('pin-again') : title} hint={hint ?? t('pin-hint')}>
  <PinPad {error} {onpin} />
  {#if oncancel}<button class="button" onclick={oncancel}>{t('cancel')}</button>{/if}
</Centre>

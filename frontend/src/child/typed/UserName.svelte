<!-- For a reader who would rather type who they are than tap their animal. -->
<script lang="ts">
  import { call, hasCode, messageOf } from '../../lib/api';
  import { onActivity } from '../../lib/input';
  import { t } from '../../lib/text';
  import { after } from '../../lib/time';
  import RoundButton from '../RoundButton.svelte';
  import Typing from './Typing.svelte';

  /** The next child may not read, and needs the animals back. */
  const IDLE_MS = 45_000;

  const { onfound, onback }: { onfound: (child: string) => void; onback: () => void } = $props();

  let value = $state('');
  let unknown = $state<string>();
  let trouble = $state<string>();

  $effect(() => {
    let cancel = after(IDLE_MS, onback);
    const stop = onActivity(() => {
      cancel();
      cancel = after(IDLE_MS, onback);
    });
    return () => {
      stop();
      cancel();
    };
  });

  async function find(userName: string): Promise<void> {
    try {
      onfound((await call('POST /lobby/user', { body: { userName } })).child);
    } catch (error) {
      if (hasCode(error, 'not_found')) unknown = userName;
      else trouble = messageOf(error);
    }
  }
</script>

<Typing
  line={unknown === undefined ? 'ask-user-name' : 'user-name-unknown'}
  kind="words"
  label={t('user-name')}
  hint={trouble ?? (unknown === value ? t('user-name-or-animal') : undefined)}
  bind:value
  ondone={find}
>
  {#snippet back()}<RoundButton label={t('back')} glyph="left" onclick={onback} />{/snippet}
</Typing>

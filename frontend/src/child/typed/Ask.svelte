<!-- One typed part of a challenge. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../lib/text';
  import type { Clip } from '../../lib/voice';
  import Typing from './Typing.svelte';

  interface Props {
    scheme: string;
    question?: string;
    intro?: Clip;
    back: Snippet;
    ondone: (text: string) => void;
  }
  const { scheme, question = '', ...rest }: Props = $props();
</script>

{#if scheme === 'password'}
  <Typing line="ask-password" icon="key" kind="password" label={t('typed-password')} {...rest} />
{:else if scheme === 'code'}
  <Typing
    line="ask-code"
    icon="mobile-phone-with-arrow"
    kind="code"
    label={t('typed-code')}
    hint={t('typed-code-once')}
    {...rest}
  />
{:else}
  <Typing line="ask-question" kind="words" label={question} aloud {...rest} />
{/if}

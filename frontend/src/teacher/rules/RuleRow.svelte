<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Switch from '../ui/Switch.svelte';
  import Swatch from './Swatch.svelte';

  const { line, onedit }: { line: Schemas['RuleLine']; onedit: () => void } = $props();
  const session = getSession();
  const id = $props.id();
  const { rule, text, beaten } = $derived(line);
</script>

<div>
  {#if rule.kind === 'limit'}<Icon name="hourglass-not-done" size="1.2em" />{:else}<Swatch
      verdict={rule.verdict}
    />{/if}
  <span class="grow" {id}>
    <Switch
      label={text}
      hint={beaten ? t('beaten') : undefined}
      on={!rule.off}
      onchange={(on) => session.change(call('POST /teacher/rules', { body: { ...rule, off: !on } }))}
    />
  </span>
  <button class="button quiet" aria-describedby={id} onclick={onedit}>{t('rule-change')}</button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.6em;
  }
  div .grow {
    min-width: 0;
  }
  div .button {
    flex: none;
    padding: 0 0.4em;
  }
</style>

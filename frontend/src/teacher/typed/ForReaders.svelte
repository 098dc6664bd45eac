<!-- What an older child can have besides their own way of logging in. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';

  type Second = '' | 'password' | 'code';

  interface Props {
    child: Schemas['ChildDetail'];
    onedit: (edit: Schemas['ChildEdit']) => unknown;
    onenrol: (mode: Schemas['Begin']['mode']) => void;
  }
  const { child, onedit, onenrol }: Props = $props();

  const seconds = $derived.by((): [Second, string][] => [
    ['', t('second-none')],
    ['password', t('second-password')],
    ['code', t('second-code')],
  ]);

  function choose(second: Second): void {
    if (second) onenrol(`second-${second}`);
    else if (child.second) onedit({ noSecond: true });
  }
</script>

<section class="panel stack">
  <h2>{t('for-readers')}</h2>
  <Field label={t('user-name')} value={child.userName} onsave={(userName) => onedit({ userName })} />
  <p class="soft">{t('user-name-hint')}</p>
  {#if child.scheme !== 'approval'}
    <Choice
      label={t('second-step')}
      options={seconds.filter(([id]) => id !== child.scheme)}
      chosen={child.second ?? ''}
      onchoose={choose}
    />
    <p class="soft">
      {child.second ? t('second-again') : t('second-hint')}
    </p>
  {/if}
</section>

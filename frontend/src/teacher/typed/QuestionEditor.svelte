<!-- One question with its answers, and a warning if a stranger could guess them. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t, type Key } from '../../lib/text';
  import { after } from '../../lib/time';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import Switch from '../ui/Switch.svelte';
  import { questionOf, type Draft } from './questions';

  const CHECK_AFTER_MS = 400;
  const PRESETS: Key[] = ['preset-1', 'preset-2', 'preset-3', 'preset-4', 'preset-5', 'preset-6'];

  type Weakness = NonNullable<Schemas['Warning']['weakness']>;
  const WARNINGS: Record<Weakness, Key> = {
    colour: 'weak-colour',
    weekday: 'weak-weekday',
    month: 'weak-month',
    'small-number': 'weak-number',
    'yes-no': 'weak-yes-no',
    'given-away': 'weak-given-away',
  };

  interface Props {
    draft: Draft;
    title: string;
    presets?: Key[];
    check?: 'POST /teacher/questions/check' | 'POST /family/questions/check';
    onremove?: () => void;
  }
  let {
    draft = $bindable(),
    title,
    presets = PRESETS,
    check = 'POST /teacher/questions/check',
    onremove,
  }: Props = $props();

  let weakness = $state<Weakness>();

  $effect(() => {
    const body = questionOf(draft);
    let current = true;
    const cancel = after(CHECK_AFTER_MS, async () => {
      const warning = await call(check, { body }).catch(() => undefined);
      if (current) weakness = warning?.weakness;
    });
    return () => {
      current = false;
      cancel();
    };
  });
</script>

<section class="panel stack">
  <div class="row">
    <h2 class="grow">{title}</h2>
    {#if onremove}<button class="button quiet" onclick={onremove}>{t('question-remove')}</button>{/if}
  </div>
  <Field label={t('question-text')} bind:value={draft.text} />
  {#if !draft.text}
    <Choice
      label={t('question-presets')}
      options={presets.map((key): [string, string] => [t(key), t(key)])}
      chosen={undefined}
      onchoose={(text) => (draft.text = text)}
    />
  {:else}
    <Field label={t('question-answers')} lines={2} bind:value={draft.answers} />
    <div role="status">
      {#if weakness}<p class="notice">{t(WARNINGS[weakness])} {t('weak-advice')}</p>{/if}
    </div>
    <Switch
      label={t('question-alone')}
      hint={t('question-alone-hint')}
      on={draft.alone}
      onchange={(on) => (draft.alone = on)}
    />
  {/if}
</section>

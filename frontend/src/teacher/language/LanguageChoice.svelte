<!-- The language of the tablet, a class or a child. -->
<script lang="ts">
  import { call } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import { languageLabel } from './names';

  interface Props {
    label?: string;
    /** Names the option of making no choice here. */
    none?: string;
    chosen: string | undefined;
    onchoose: (language: string) => unknown;
  }
  const { label, none, chosen = '', onchoose }: Props = $props();
  const languages = getSession().load(() => call('GET /teacher/languages'));
  const options = $derived(
    (languages.value ?? []).map(({ language }): [string, string] => [language, languageLabel(language)]),
  );
</script>

<Choice label={label ?? t('language')} options={none ? [['', none], ...options] : options} {chosen} {onchoose} />

<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { nameOf, t } from '../../lib/text';
  import LanguageChoice from '../language/LanguageChoice.svelte';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';

  const { schoolClass, onback }: { schoolClass: Schemas['Class']; onback: () => void } = $props();
  const session = getSession();
  const settings = session.load(() => call('GET /teacher/settings'));
  const id = $derived(schoolClass.id);
  const name = $derived(schoolClass.name);

  const edit = (body: Schemas['ClassEdit']): Promise<unknown> =>
    session.change(call('PATCH /teacher/classes/{id}', { path: { id }, body }), t('saved'));

  async function remove(): Promise<void> {
    if (await session.change(call('DELETE /teacher/classes/{id}', { path: { id } }), t('removed', { name }))) onback();
  }
</script>

<Page title={name} {onback}>
  <div class="columns">
    <section class="panel stack">
      <Field label={t('class-name')} words value={name} onsave={(typed) => edit({ name: typed })} />
      <b>{t('class-picture')}</b>
      <div class="row">
        {#each settings.value?.emblems ?? [] as emblem (emblem)}
          <button
            class="button"
            aria-label={nameOf(`icons/${emblem}`)}
            aria-pressed={emblem === schoolClass.emblem}
            onclick={() => edit({ emblem })}
          >
            <Icon name={emblem} size="1.8em" />
          </button>
        {/each}
      </div>
    </section>
    <section class="panel stack">
      <LanguageChoice
        none={t('language-as-tablet')}
        chosen={schoolClass.language}
        onchoose={(language) => edit({ language })}
      />
      <Switch
        label={t('ask-class')}
        on={schoolClass.ask}
        onchange={(on) => session.change(call('PUT /teacher/ask', { body: { class: id, on } }))}
      />
      <Switch
        label={t('alone')}
        hint={t('alone-hint')}
        on={schoolClass.oneChildPerWall}
        onchange={(oneChildPerWall) => edit({ oneChildPerWall })}
      />
      <button class="button danger" onclick={remove}>{t('remove-class')}</button>
    </section>
  </div>
</Page>

<!-- A child's family on a hub, and the invitation for one more. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import QuestionEditor from '../typed/QuestionEditor.svelte';
  import { FAMILY_PRESETS, newDraft, questionOf } from '../typed/questions';
  import Grave from '../ui/Grave.svelte';
  import Switch from '../ui/Switch.svelte';
  import Handout from './Handout.svelte';
  import Recover from './Recover.svelte';

  const { child }: { child: Schemas['ChildDetail'] } = $props();
  const session = getSession();
  const path = $derived({ id: child.id });
  const relatives = session.load(() => call('GET /teacher/children/{id}/family', { path }));
  let guarded = $state(false);
  let draft = $state(newDraft());
  let link = $state.raw<Schemas['Link']>();

  async function invite(): Promise<void> {
    const body = { question: guarded ? questionOf(draft) : undefined };
    link = await session.attempt(call('POST /teacher/children/{id}/family', { path, body }));
  }

  const remove = (adult: string): Promise<unknown> =>
    session.change(call('DELETE /teacher/children/{id}/family/{adult}', { path: { ...path, adult } }), t('saved'));
</script>

<section class="panel stack compact">
  <h2>{t('family')}</h2>
  {#each relatives.value ?? [] as { id, name, me } (id)}
    <div class="row">
      <b class="grow">{name}</b>
      {#if session.desk === 'admin' && !me}<Recover {id} {name} />{/if}
      <Grave
        label={t('take-off')}
        warning={t('relative-warning', { name, child: child.name })}
        ondo={() => remove(id)}
      />
    </div>
  {:else}
    <p class="soft">{t('family-none')}</p>
  {/each}
  {#if link}
    <Handout {link} hint={t('invite-parent-hint')} />
  {:else}
    <Switch label={t('invite-guard')} on={guarded} onchange={(on) => (guarded = on)} />
    {#if guarded}<QuestionEditor bind:draft title={t('invite-question')} presets={FAMILY_PRESETS} />{/if}
    <button class="button" onclick={invite}>{t('invite-parent')}</button>
  {/if}
</section>

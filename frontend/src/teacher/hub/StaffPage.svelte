<!-- One teacher's or administrator's post, or the invitation to a new one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import ClassChoice from '../class/ClassChoice.svelte';
  import { getSession } from '../session.svelte';
  import Grave from '../ui/Grave.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import Handout from './Handout.svelte';
  import Recover from './Recover.svelte';

  interface Props {
    adult?: Schemas['StaffMember'];
    classes: Schemas['Class'][];
    onback: () => void;
  }
  const { adult, classes, onback }: Props = $props();
  const session = getSession();
  const post = $state(untrack(() => ({ admin: adult?.admin ?? false, teacher: true, classes: adult?.classes ?? [] })));
  let link = $state.raw<Schemas['Link']>();

  async function appoint(id: string, body: Schemas['Post']): Promise<void> {
    if (await session.change(call('PUT /admin/adults/{id}', { path: { id }, body }), t('saved'))) onback();
  }

  async function invite(): Promise<void> {
    link = await session.attempt(call('POST /admin/staff', { body: post }));
  }
</script>

<Page title={adult?.name ?? t('invite-staff')} narrow {onback}>
  <section class="panel stack">
    {#if link}
      <Handout {link} hint={t('invite-staff-hint')} />
    {:else}
      <ClassChoice {classes} chosen={post.classes} onchange={(chosen) => (post.classes = chosen)} />
      <Switch
        label={t('administrator')}
        hint={t('administrator-hint')}
        on={post.admin}
        onchange={(on) => (post.admin = on)}
      />
      <button class="button primary" onclick={() => (adult ? appoint(adult.id, post) : invite())}>
        {adult ? t('rule-save') : t('invite-make')}
      </button>
    {/if}
  </section>
  {#if adult}
    {@const { id, name } = adult}
    <section class="panel stack">
      <p>{t('own-user-name')}: <b>{adult.userName}</b></p>
      <Recover {id} {name} />
      <Grave
        label={t('staff-remove')}
        warning={t('staff-remove-warning', { name })}
        ondo={() => appoint(id, { admin: false, teacher: false, classes: [] })}
      />
    </section>
  {/if}
</Page>

<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import ClassChoice from '../class/ClassChoice.svelte';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Grave from '../ui/Grave.svelte';
  import Page from '../ui/Page.svelte';

  interface Props {
    tablet: Schemas['TabletLine'];
    classes: Schemas['Class'][];
    onback: () => void;
  }
  const { tablet, classes, onback }: Props = $props();
  const session = getSession();
  const path = $derived({ id: tablet.id });

  const edit = (body: Schemas['TabletEdit']): Promise<unknown> =>
    session.change(call('PATCH /admin/tablets/{id}', { path, body }), t('saved'));
  const end = async (work: Promise<object>): Promise<unknown> => (await session.change(work)) && onback();
</script>

<Page title={tablet.name} narrow {onback}>
  <section class="panel stack">
    {#if tablet.standing === 'active'}
      <Field label={t('tablet-called')} words value={tablet.name} onsave={(name) => edit({ name })} />
      <ClassChoice {classes} chosen={tablet.classes} onchange={(chosen) => edit({ classes: chosen })} />
      <Grave
        label={t('retire')}
        warning={t('retire-warning')}
        ondo={() => end(call('POST /admin/tablets/{id}/retire', { path }))}
      />
    {:else}
      <p>{t(`standing-${tablet.standing}-hint`)}</p>
    {/if}
    {#if tablet.standing === 'active' || tablet.standing === 'retiring'}
      <Grave
        label={t('revoke')}
        warning={t('revoke-warning')}
        ondo={() => end(call('POST /admin/tablets/{id}/revoke', { path }))}
      />
    {/if}
  </section>
</Page>

<!-- The teacher's side, once the PIN is in. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, type Schemas } from '../lib/api';
  import { onActivity } from '../lib/input';
  import { adultsLanguage } from '../lib/language.svelte';
  import { every, throttle } from '../lib/time';
  import AddChild from './class/AddChild.svelte';
  import ChildPage from './class/ChildPage.svelte';
  import ClassPage from './class/ClassPage.svelte';
  import ClassSettings from './class/ClassSettings.svelte';
  import NewClass from './class/NewClass.svelte';
  import NewYear from './class/NewYear.svelte';
  import Endpoints from './endpoints/Endpoints.svelte';
  import Enrol from './enrol/Enrol.svelte';
  import Games from './games/Games.svelte';
  import Estate from './hub/Estate.svelte';
  import Import from './import/Import.svelte';
  import Follow from './language/Follow.svelte';
  import Documents from './records/Documents.svelte';
  import History from './records/History.svelte';
  import Rules from './rules/Rules.svelte';
  import type { Screen } from './screens';
  import { Session, setSession } from './session.svelte';
  import Settings from './settings/Settings.svelte';
  import Closing, { WARNING_SECONDS } from './ui/Closing.svelte';
  import Toast from './ui/Toast.svelte';

  const REFRESH_MS = 1500;
  const ACTIVITY_MS = 2000;

  const { token, start, onclose }: { token: string; start?: Screen; onclose: () => void } = $props();
  const session = setSession(untrack(() => new Session(token, onclose)));

  let screen = $state.raw<Screen>(untrack(() => start ?? { name: 'class' }));
  let classId = $state('');
  let overview = $state.raw<Schemas['Overview']>();
  const current = $derived(overview?.classes.find(({ id }) => id === overview?.class));

  function go(next: Screen): void {
    if (session.toast?.error) session.toast = undefined;
    screen = next;
  }
  const home = (): void => go({ name: 'class' });

  // This is also how an idle session is found to have closed.
  async function refresh(wanted: string, version: number): Promise<void> {
    const latest = await session.attempt(call('GET /teacher/overview', { query: { class: wanted } }));
    if (latest && wanted === classId && version === session.version) [overview, session.desk] = [latest, latest.desk];
  }

  $effect(() => {
    void refresh(classId, session.version);
    return every(REFRESH_MS, () => refresh(classId, session.version));
  });

  const touch = throttle(ACTIVITY_MS, () => call('POST /teacher/activity').catch(() => undefined));
  $effect(() => {
    touch();
    return onActivity(touch);
  });
</script>

<Follow classId={overview?.class} child={screen.name === 'enrol' ? screen.child : undefined} />
{#if !overview}
  <div class="grow"></div>
{:else if screen.name === 'enrol'}
  <Enrol child={screen.child} mode={screen.mode} onleave={home} />
{:else if screen.name === 'child'}
  <ChildPage id={screen.child} classes={overview.classes} {go} />
{:else if screen.name === 'import'}
  <Import source={screen.source} target={screen.target} onleave={home} />
{:else if screen.name === 'settings'}
  {#key adultsLanguage().tag}<Settings classes={overview.classes} {go} />{/key}
{:else if screen.name === 'hub'}
  <Estate classes={overview.classes} onback={home} />
{:else if screen.name === 'new-year'}
  <NewYear classes={overview.classes} onback={home} />
{:else if screen.name === 'new-class' || !current}
  <NewClass first={!current} packs={overview.packs} {go} oncreated={(id) => (classId = id)} />
{:else if screen.name === 'history'}
  <History schoolClass={current} child={screen.child} onback={home} />
{:else if screen.name === 'rules'}
  <Rules {overview} schoolClass={current} child={screen.child} {go} />
{:else if screen.name === 'endpoints'}
  <Endpoints {overview} onback={home} />
{:else if screen.name === 'documents'}
  <Documents schoolClass={current} onback={home} />
{:else if screen.name === 'games'}
  <Games schoolClass={current} onback={home} />
{:else if screen.name === 'add-child'}
  <AddChild schoolClass={current} {go} />
{:else if screen.name === 'class-settings'}
  <ClassSettings schoolClass={current} onback={home} />
{:else}
  <ClassPage {overview} {current} {go} onclass={(id) => (classId = id)} />
{/if}
<Toast />
{#if overview && overview.closesIn <= WARNING_SECONDS}<Closing onstay={touch} />{/if}

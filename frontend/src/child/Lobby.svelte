<!-- Pick a class, then an animal. -->
<script lang="ts">
  import type { Schemas } from '../lib/api';
  import Icon from '../lib/Icon.svelte';
  import { animalName, t } from '../lib/text';
  import Cards from './Cards.svelte';
  import RoundButton from './RoundButton.svelte';
  import Scene from './Scene.svelte';
  import Stage from './Stage.svelte';

  interface Props {
    lobby: Schemas['Lobby'];
    classId?: string;
    onpick: (seat: Schemas['Seat'], classId: string) => void;
  }
  let { lobby, classId = $bindable(), onpick }: Props = $props();

  const classes = $derived(lobby.classes);
  const chosen = $derived(classes.length === 1 ? classes[0] : classes.find(({ id }) => id === classId));
  let typing = $state(false);

  function pickByName(child: string): void {
    for (const { id, seats } of chosen ? [chosen, ...classes] : classes) {
      const seat = seats.find((each) => each.child === child);
      if (seat) return onpick(seat, id);
    }
    typing = false;
  }
</script>

{#snippet typeName()}
  {#if lobby.userNames}
    <RoundButton label={t('type-user-name')} glyph="keyboard" onclick={() => (typing = true)} />
  {/if}
{/snippet}

{#snippet demoNote()}
  <p>
    {t('demo-lobby', {
      pin: lobby.demoPin ?? '',
    })}
  </p>
{/snippet}

{#if typing}
  {#await import('./typed/UserName.svelte') then { default: UserName }}
    <UserName onfound={pickByName} onback={() => (typing = false)} />
  {/await}
{:else if chosen}
  <Stage line="pick-animal" icon="paw-prints" footer={lobby.demoPin ? demoNote : undefined}>
    {#snippet back()}
      {#if classes.length > 1}
        <RoundButton label={t('other-class')} glyph="left" onclick={() => (classId = undefined)} />
        {#if !lobby.userNames}<Icon name={chosen.emblem} size="4.5rem" />{/if}
      {/if}
      {@render typeName()}
    {/snippet}
    <Cards
      items={chosen.seats.map((seat) => ({ ...seat.animal, name: animalName(seat.animal), number: seat.number, seat }))}
      onpick={({ seat }) => onpick(seat, chosen.id)}
    />
  </Stage>
{:else if classes.length > 0}
  <Stage line="pick-class" icon="school" back={typeName}>
    <Cards
      items={classes.map(({ id, name, emblem }, number) => ({ id, name, number, url: `/art/icons/${emblem}.svg` }))}
      onpick={({ id }) => (classId = id)}
    />
  </Stage>
{:else}
  <Scene line="help" icon="teacher" note={t('note-empty')} />
{/if}

<style>
  p {
    padding: 0.7rem 1.4rem;
    border-radius: 1rem;
    font-size: max(1.1rem, 14px);
    color: var(--paper);
    background: var(--ink);
  }
</style>

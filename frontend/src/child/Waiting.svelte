<!-- A grown-up is being asked. The child may add one picture message meanwhile. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Schemas } from '../lib/api';
  import Glyph from '../lib/Glyph.svelte';
  import Icon from '../lib/Icon.svelte';
  import { keysOf, MESSAGES, type Message } from '../lib/messages';
  import { caption } from '../lib/text';
  import { say } from '../lib/voice';
  import ReplyCard from './ReplyCard.svelte';
  import Scene from './Scene.svelte';

  interface Props {
    login: Schemas['Login'];
    animal: Schemas['Animal'];
    note: string;
    back: Snippet;
    onsend: (message: Message) => void;
  }
  const { login, animal, note, back, onsend }: Props = $props();

  function tap(message: Message): void {
    say(`message-${message}`);
    if (!login.message) onsend(message);
  }
</script>

{#if login.reply}
  <Scene line="said-yes" also="reply-{login.reply}" {animal} icon="thumbs-up" mood="cheer" small>
    <ReplyCard reply={login.reply} />
  </Scene>
{:else}
  <Scene
    line={login.unproven ? 'vouch' : 'wait'}
    also="send-message"
    {animal}
    icon="teacher"
    mood="wait"
    small
    {note}
    {back}
  >
    <div class="messages">
      {#each login.message ? [login.message] : keysOf(MESSAGES) as message, i (message)}
        <button style:background="var(--tint-{i + 2})" onclick={() => tap(message)}>
          <Icon name={MESSAGES[message]} size="5.5rem" />
          {caption(`message-${message}`)}
          {#if login.message}<span><Glyph name="tick" /></span>{/if}
        </button>
      {/each}
    </div>
  </Scene>
{/if}

<style>
  .messages {
    display: flex;
    gap: 1rem;
  }
  button {
    position: relative;
    display: grid;
    place-items: start center;
    width: min(var(--target) * 1.76, 22vw);
    height: calc(var(--target) * 1.76);
    padding: 0.8rem 0.4rem 0.3rem;
    border: 0.3rem solid var(--paper);
    border-radius: var(--round);
    font-size: 1.15rem;
    line-height: 1.15;
    box-shadow: var(--lip) rgb(67 52 42 / 0.13);
  }
  span {
    position: absolute;
    top: -1rem;
    right: -1rem;
    padding: 0.6rem;
    border-radius: 50%;
    font-size: 2rem;
    color: var(--paper);
    background: var(--leaf);
    animation: pop var(--glide) var(--spring);
  }
</style>

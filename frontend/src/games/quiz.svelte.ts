import { stretch } from '../lib/access.svelte';
import type { Line } from '../lib/text';
import { after } from '../lib/time';
import { chime, say } from '../lib/voice';
import { freshest, praise, type Question, type Random } from './play';
import { STARS, type Progress } from './progress.svelte';

const PAUSE_MS = { praise: 3000, firstStep: 2600, nextStep: 950 };
const REMEMBERED_TOPICS = 12;

/**
 * The rounds of a game that is played by choosing. A wrong choice fades and the game helps, so every
 * round ends with a star. Make it while a component starts.
 */
export class Quiz<Round extends Question<string | number>> {
  round: Round;
  /** Rises with each round. */
  number = $state(0);
  stars = $state(0);
  right = $state(false);
  tried = $state.raw<Round['answer'][]>([]);
  /** The things that have been pointed at, in order. */
  pointed = $state.raw<number[]>([]);
  /** Whether the game is going through the steps itself. */
  guiding = $state(false);
  private asked: string[] = [];

  constructor(
    private readonly progress: Progress,
    private readonly make: (level: number, random: Random) => Round,
  ) {
    this.stars = progress.stars;
    this.round = $state.raw(this.deal());
    $effect(() => (this.right && this.stars < STARS ? after(stretch(PAUSE_MS.praise), this.next) : undefined));
    $effect(() => {
      if (!this.guiding) return;
      const step = this.pointed.length;
      return after(stretch(step ? PAUSE_MS.nextStep : PAUSE_MS.firstStep), () => {
        if (step < this.round.steps.length) this.mark(step);
        else this.guiding = false;
      });
    });
  }

  get praise(): Line {
    // The short ones, because the answer is said first.
    return praise(this.number % 2);
  }

  choose = (choice: Round['answer']): void => {
    if (this.right || this.tried.includes(choice)) return;
    if (choice === this.round.answer) {
      [this.right, this.guiding] = [true, false];
      this.stars++;
      chime('right');
      void this.progress.earn(1, this.tried.length ? 1 : 0);
      return;
    }
    chime('back');
    [this.tried, this.pointed, this.guiding] = [[...this.tried, choice], [], this.round.steps.length > 0];
  };

  point = (thing: number): void => {
    if (!this.guiding && !this.right && !this.pointed.includes(thing)) this.mark(thing);
  };

  next = (): void => {
    this.stars %= STARS;
    this.number++;
    [this.round, this.right, this.tried, this.pointed] = [this.deal(), false, [], []];
  };

  private mark(thing: number): void {
    say(...this.round.steps.slice(this.pointed.length, this.pointed.length + 1));
    this.pointed = [...this.pointed, thing];
  }

  private deal(): Round {
    const round = freshest(() => this.make(this.progress.level, Math.random), this.asked);
    this.asked = [...this.asked.slice(-REMEMBERED_TOPICS), round.topic];
    return round;
  }
}

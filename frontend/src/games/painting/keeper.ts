import { throttle } from '../../lib/time';

export const SAVE_EVERY_MS = 2000;

/**
 * Keeps one painting saved as it grows, because time can run out at any moment. Saves go one at a time,
 * so that they all land on the same place in the gallery.
 */
export class Keeper {
  /** Whether anything has been painted since it was made. */
  touched = false;
  private unsaved = false;
  private queue = Promise.resolve();
  private readonly saveSoon = throttle(SAVE_EVERY_MS, () => this.save());

  constructor(
    /** The painting's id in the gallery, or "" while it is not there. */
    public id: string,
    /** Stores the painting as it is now, and returns its id. */
    private readonly store: (replaces: string) => Promise<string>,
    /** Hears how each save went: with its error, or with nothing. */
    private readonly onsaved: (error?: unknown) => void,
  ) {}

  /** Notes a stroke that is still being made, which only a save for some other reason will catch. */
  changing(): void {
    this.unsaved = true;
  }

  changed(): void {
    this.touched = this.unsaved = true;
    this.saveSoon();
  }

  /** Saves what is not saved yet, and says whether everything now is. */
  async save(): Promise<boolean> {
    await (this.queue = this.queue.then(() => this.saveNow()));
    return !this.unsaved;
  }

  private async saveNow(): Promise<void> {
    if (!this.unsaved) return;
    this.unsaved = false;
    try {
      this.id = await this.store(this.id);
      this.onsaved();
    } catch (error) {
      this.unsaved = true;
      this.onsaved(error);
    }
  }
}

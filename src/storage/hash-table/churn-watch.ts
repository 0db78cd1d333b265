/** A key is sampled once in this many removals, and raises the alarm if it is removed this often before the next. */
const WINDOW = 4096;
const REPEATS = 8;

/**
 * Notices a string that leaves a native `Map` again and again. V8 keeps each removed entry in its bucket until the map
 * is next rebuilt, so in a large map every return of that key would cost more than the last.
 */
export class ChurnWatch {
  private sample = '';
  private removals = 0;
  private repeats = 0;

  /** Notes a removal, and returns whether it is such churn. */
  sees(key: string): boolean {
    if (this.removals++ % WINDOW === 0) {
      this.sample = key;
      this.repeats = 0;
    }
    return key === this.sample && ++this.repeats > REPEATS;
  }
}

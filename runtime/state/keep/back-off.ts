// Holds back the repair of objects that keep drifting, or whose repair keeps failing.

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;
/** An object that needs no repair for this long after its pause is no longer fought over. */
const CALM_MS = 10_000;
/** So many repairs of one object in a row make a fight. */
const FIGHT_REPAIRS = 3;

/** The pause after so many attempts in a row, from 1. */
export function pauseAfter(attempts: number): number {
  return Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), LONGEST_PAUSE_MS);
}

/** Subjects are those of `subjectOf`, and times those of `performance.now`. */
export class BackOff {
  readonly #history = new Map<string, { repairs: number; heldUntil: number }>();

  /** When a repair may begin. One subject that is not held is enough, so that a fight delays no other repair. */
  dueAt(subjects: ReadonlySet<string>): number {
    return subjects.values().reduce((at, each) => Math.min(at, this.#history.get(each)?.heldUntil ?? 0), Infinity);
  }

  /** Gives the subjects over which a fight has just begun. */
  noteRepair(subjects: ReadonlySet<string>, now: number): string[] {
    for (const [subject, { heldUntil }] of this.#history) if (now > heldUntil + CALM_MS) this.#history.delete(subject);
    return [...subjects].filter((subject) => {
      const repairs = (this.#history.get(subject)?.repairs ?? 0) + 1;
      const pauseMs = repairs < FIGHT_REPAIRS ? 0 : pauseAfter(repairs - FIGHT_REPAIRS + 1);
      this.#history.set(subject, { repairs, heldUntil: now + pauseMs });
      return repairs === FIGHT_REPAIRS;
    });
  }

  /** The undo of a failed repair raises events, which must not start the same repair again at once. */
  noteFailure(subjects: ReadonlySet<string>, heldUntil: number): void {
    for (const subject of subjects) {
      this.#history.set(subject, { repairs: this.#history.get(subject)?.repairs ?? 0, heldUntil });
    }
  }

  clear(): void {
    this.#history.clear();
  }
}

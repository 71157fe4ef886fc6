/** Keeps events in order of time, so that a model can take each back when it has grown too old. */
export class SlidingWindow<Event extends { readonly time: number }> {
  readonly #lengthSeconds: number
  readonly #events: Event[] = []

  constructor(lengthSeconds: number) {
    this.#lengthSeconds = lengthSeconds
  }

  add(event: Event): void {
    this.#events.push(event)
  }

  /** Removes the events that have left the window, and returns them oldest first. */
  expire(now: number): Event[] {
    const kept = this.#events.findIndex(({ time }) => now - time <= this.#lengthSeconds)
    return this.#events.splice(0, kept < 0 ? this.#events.length : kept)
  }
}

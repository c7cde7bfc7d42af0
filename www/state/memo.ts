export function sameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

/** Remembers the last result of some work for as long as its inputs are the same objects. */
export class Memo<T> {
  #last: { inputs: unknown[]; result: Promise<T> } | undefined;

  get(inputs: unknown[], work: () => Promise<T>): Promise<T> {
    if (!this.#last || !sameItems(this.#last.inputs, inputs)) {
      const last = { inputs, result: work() };
      // A failure may be the worker's and not the input's, so it is not remembered.
      last.result.catch(() => {
        if (this.#last === last) this.#last = undefined;
      });
      this.#last = last;
    }
    return this.#last.result;
  }
}

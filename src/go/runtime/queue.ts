/** First in, first out, in amortised constant time. */
export class Queue<T> {
  private items: (T | undefined)[] = [undefined, undefined];
  private head = 0;
  length = 0;

  at(index: number): T {
    return this.items[(this.head + index) & (this.items.length - 1)] as T;
  }

  push(item: T): void {
    if (this.length === this.items.length) {
      const { items, head } = this;
      this.items = items.slice(head).concat(items.slice(0, head), new Array(items.length).fill(undefined));
      this.head = 0;
    }
    this.items[(this.head + this.length++) & (this.items.length - 1)] = item;
  }

  /** The queue must not be empty. */
  shift(): T {
    const item = this.items[this.head] as T;
    this.items[this.head] = undefined;
    this.head = (this.head + 1) & (this.items.length - 1);
    this.length--;
    return item;
  }

  /** Takes out the item at `index`, and leaves the first in its place. */
  take(index: number): T {
    const item = this.at(index);
    this.items[(this.head + index) & (this.items.length - 1)] = this.at(0);
    this.shift();
    return item;
  }
}

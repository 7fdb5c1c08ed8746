interface Link<Item> {
  item: Item;
  next: Link<Item> | undefined;
}

/**
 * A queue for a stage's backlog. Unlike an array, it gives up its first item in constant time at any length.
 * @example const waiting = new Fifo<string>(); waiting.push('a'); waiting.shift(); // 'a'
 */
export class Fifo<Item> {
  length = 0;
  #head: Link<Item> | undefined;
  #tail: Link<Item> | undefined;

  push(item: Item): void {
    const link = { item, next: undefined };
    if (this.#tail) this.#tail.next = link;
    else this.#head = link;
    this.#tail = link;
    this.length++;
  }

  shift(): Item | undefined {
    const link = this.#head;
    if (!link) return undefined;
    this.#head = link.next;
    if (!link.next) this.#tail = undefined;
    // A dead link that has grown old would keep every later one until the next full collection.
    link.next = undefined;
    this.length--;
    return link.item;
  }
}

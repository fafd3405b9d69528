/** A binary heap that hands out monomials from the largest down. */
import type { Monomial, MonomialTable } from "./monomial-table.ts";

export class MonomialHeap {
  /** In no useful order. */
  readonly entries: Monomial[] = [];
  private readonly table: MonomialTable;

  constructor(table: MonomialTable) {
    this.table = table;
  }

  push(monomial: Monomial): void {
    const { entries, table } = this;
    let place = entries.length;
    while (place > 0 && table.compare(monomial, entries[(place - 1) >> 1]) > 0) {
      entries[place] = entries[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    entries[place] = monomial;
  }

  /** The heap must not be empty. */
  pop(): Monomial {
    const { entries, table } = this;
    const top = entries[0];
    const last = entries.pop() as Monomial;
    let place = 0;
    for (let child = 1; child < entries.length; child = 2 * place + 1) {
      if (child + 1 < entries.length && table.compare(entries[child + 1], entries[child]) > 0) child++;
      if (table.compare(last, entries[child]) > 0) break;
      entries[place] = entries[child];
      place = child;
    }
    if (entries.length > 0) entries[place] = last;
    return top;
  }
}

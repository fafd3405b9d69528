/** The memory in which a kernel works. It starts plain, and moves to WebAssembly once enough work has been done. */
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { COLUMNS, ENTRIES, FIRST_FREE, type Kernel, LANES, LENGTH, PlainKernel } from "./kernel.ts";
import { PAGE_BYTES, simdKernel } from "./simd-kernel.ts";

/** The plain kernel goes through this many entries in the time that it takes to set up the other. */
const ENTRIES_BEFORE_SIMD = 20_000;
const ENTRIES_PER_UNIT = 25;
/** A gigabyte. */
const MOST_WORDS = 2 ** 28;

export class Workspace {
  /** Replaced by `allocate` and `charge`, so never hold it across them. */
  words: Int32Array<ArrayBuffer> = new Int32Array(2048);
  kernel: Kernel = new PlainKernel(this.words.buffer);
  /** The first free address. Lowering it frees what was allocated since. */
  top = FIRST_FREE;
  private memory: WebAssembly.Memory | undefined;
  private entriesLeft = ENTRIES_BEFORE_SIMD;

  /** The address of `count` words, aligned for entries. They need not be zero. */
  allocate(count: number): number {
    const address = this.top;
    this.top += LANES * Math.ceil(count / LANES);
    if (this.top > this.words.length) this.grow();
    return address;
  }

  /** A row whose columns are yet to be filled in. */
  allocateRow(length: number, entries: number = this.allocate(LANES * length)): number {
    const row = this.allocate(COLUMNS + length);
    this.words[row + LENGTH] = length;
    this.words[row + ENTRIES] = entries;
    return row;
  }

  /** Accounts for the kernel going through that many entries. */
  charge(entries: number, budget: Budget): void {
    budget.spend(entries / ENTRIES_PER_UNIT);
    this.entriesLeft -= entries;
    if (this.entriesLeft > 0) return;
    this.entriesLeft = Infinity;
    const simd = simdKernel(this.words.byteLength);
    if (!simd) return;
    this.memory = simd.memory;
    this.kernel = simd.kernel;
    this.moveTo(simd.memory.buffer);
  }

  private grow(): void {
    if (this.top > MOST_WORDS)
      throw new LimitError("out-of-memory", "A Gröbner basis needs matrices of more than a gigabyte.");
    const bytes = 4 * Math.min(2 * this.top, MOST_WORDS);
    if (this.memory) {
      this.memory.grow(Math.ceil((bytes - this.words.byteLength) / PAGE_BYTES));
      this.words = new Int32Array(this.memory.buffer);
    } else {
      this.moveTo(new ArrayBuffer(bytes));
      this.kernel = new PlainKernel(this.words.buffer);
    }
  }

  private moveTo(buffer: ArrayBuffer): void {
    const words = new Int32Array(buffer);
    words.set(this.words);
    this.words = words;
  }
}

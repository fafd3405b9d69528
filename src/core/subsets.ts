/** The subsets of {0, …, count − 1} that have `size` elements, each ascending. */
export function* subsets(count: number, size: number): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let last = size - 1; last < count; last++) for (const rest of subsets(last, size - 1)) yield [...rest, last];
}

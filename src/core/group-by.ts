/** The classes of an equivalence, in the order in which they first occur. Each item meets one member of each class. */
export function groupBy<T>(items: readonly T[], same: (a: T, b: T) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.find((members) => same(members[0], item));
    if (group) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** Sums in which rotations of one number are added as roots of unity, so that they cancel in a small field. */
import { Algebraic } from "./algebraic.ts";

const total = (numbers: readonly Algebraic[]): Algebraic => numbers.reduce((a, b) => a.add(b));

/** For at least one number. */
export function sumOfRotations(numbers: readonly Algebraic[]): Algebraic {
  const groups = new Map<Algebraic, Algebraic[]>();
  for (const number of numbers) {
    const { of } = number.unrotated();
    const group = groups.get(of);
    if (group) group.push(number);
    else groups.set(of, [number]);
  }
  const rootOf = (number: Algebraic): Algebraic => Algebraic.rootOfUnity(number.unrotated().turns);
  return total([...groups].map(([of, group]) => (group.length > 1 ? of.mul(total(group.map(rootOf))) : group[0])));
}

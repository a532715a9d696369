// Which elements each section passes through. A section steps from row to row, so that it cuts each on its axis.
import { groupBy, leastBy, range } from '../../core/groups.js';
import type { Model } from './model.js';
import type { Piece } from './solids.js';

export interface Cut {
  /** `S1`, `S2`… */
  readonly name: string;
  /** From left to right. */
  readonly pieces: readonly Piece[];
  /** One piece of each item that this section dimensions. */
  readonly called: readonly Piece[];
}

/** More callouts than this crowd a section. */
const MOST_ITEMS = 4;

export function extentOf({ solids }: Piece): [number, number] {
  return range(solids.flatMap(({ points }) => points.map(([x]) => x)));
}

export function rowOf({ axis }: Piece): number {
  return (axis[0][1] + axis[1][1]) / 2;
}

function sameRow(a: Piece, b: Piece): boolean {
  return Math.abs(rowOf(a) - rowOf(b)) < 1e-6;
}

function fits(piece: Piece, chosen: readonly Piece[]): boolean {
  const [left, right] = extentOf(piece);
  return chosen.every((other) => sameRow(piece, other) || extentOf(other)[0] >= right || extentOf(other)[1] <= left);
}

function nearest(candidates: readonly Piece[], chosen: readonly Piece[], side: 1 | -1): Piece | undefined {
  const isInRow = (piece: Piece): boolean => chosen.some((other) => sameRow(piece, other));
  const free = candidates.filter((piece) => !chosen.includes(piece) && fits(piece, chosen));
  return leastBy(free.some(isInRow) ? free.filter(isInRow) : free, ({ at }) => -side * (at[0] + at[1] * 1e-3));
}

/** The stretch of each piece's row that the section follows, as the x of its steps. */
export function stepsOf({ pieces }: Pick<Cut, 'pieces'>): number[] {
  let reached = -Infinity;
  return pieces.slice(1).map((piece, index) => {
    reached = Math.max(reached, extentOf(pieces[index]!)[1]);
    return (reached + extentOf(piece)[0]) / 2;
  });
}

function completed(called: readonly Piece[], all: readonly Piece[]): Piece[] {
  const chosen = [...called];
  for (const { item } of called) {
    const opposite = nearest(
      all.filter((piece) => piece.item === item),
      chosen,
      -1,
    );
    if (opposite) chosen.push(opposite);
  }
  const pieces = chosen.toSorted((a, b) => extentOf(a)[0] - extentOf(b)[0]);
  const steps = [-Infinity, ...stepsOf({ pieces }), Infinity];
  const isOnTheWay = (piece: Piece): boolean =>
    pieces.some(
      (other, index) => sameRow(piece, other) && piece.at[0] > steps[index]! && piece.at[0] < steps[index + 1]!,
    ) && fits(piece, pieces);
  const passed = all.filter((piece) => !chosen.includes(piece) && isOnTheWay(piece));
  return [...pieces, ...passed].toSorted((a, b) => extentOf(a)[0] - extentOf(b)[0]);
}

export function cutsOf({ pieces }: Model): Cut[] {
  const sized = pieces.filter(({ item }) => item.size > 0);
  const groups: Piece[][] = [];
  for (const candidates of groupBy(sized, ({ item }) => item).values()) {
    const group =
      groups.find((chosen) => chosen.length < MOST_ITEMS && nearest(candidates, chosen, 1)) ??
      groups[groups.push([]) - 1]!;
    group.push(nearest(candidates, group, 1)!);
  }
  return groups.map((called, index) => ({ name: `S${index + 1}`, called, pieces: completed(called, sized) }));
}

// scs-solver, a cone solver that we did not write: the baseline for speed, and the tests' second opinion.
// @ts-expect-error The package has no types.
import createScs from 'scs-solver';
import { WIDTH } from '../src/inspect/solver/active-set.js';
import { Cones } from '../src/inspect/solver/cones.js';

/** ‖residual + jacobian·x‖ + weight·m ≤ radius. */
export interface Cone {
  readonly residual: readonly number[];
  readonly jacobian: readonly (readonly number[])[];
  readonly radius: number;
  readonly weight: number;
}

/** The same problem, as our own solver takes it. */
export function asCones(list: readonly Cone[]): Cones {
  const cones = new Cones();
  cones.resize(list.length, list[0]!.jacobian[0]!.length);
  list.forEach(({ residual, jacobian, radius, weight }, index) => {
    const first = cones.starts[index]!;
    jacobian.forEach((rates, row) => cones.jacobian.set(rates, (first + row) * WIDTH));
    cones.residuals.set(residual, first);
    cones.starts[index + 1] = first + residual.length;
    [cones.radii[index], cones.weights[index]] = [radius, weight];
  });
  return cones;
}

interface Scs {
  ScsSettings: new () => Record<string, number>;
  setDefaultSettings(settings: Record<string, number>): void;
  solve(data: object, cone: object, settings: object): { x: number[]; info: { statusVal: number } };
}

/** Maximises m. Gives x and then m, or undefined where the problem is not solved. */
export type ScsSolve = (cones: readonly Cone[]) => number[] | undefined;

export async function scsSolver(tolerance: number): Promise<ScsSolve> {
  const scs = (await createScs()) as Scs;
  const settings = new scs.ScsSettings();
  scs.setDefaultSettings(settings);
  Object.assign(settings, { verbose: 0, epsAbs: tolerance, epsRel: tolerance, maxIters: 200_000 });
  return (cones) => {
    const unknowns = cones[0]!.jacobian[0]!.length;
    const rows = cones.flatMap(({ jacobian, weight }) => [
      [...Array<number>(unknowns).fill(0), weight],
      ...jacobian.map((row) => [...row.map((value) => -value), 0]),
    ]);
    const [values, indices, starts]: [number[], number[], number[]] = [[], [], [0]];
    for (let column = 0; column <= unknowns; column++) {
      for (const [index, row] of rows.entries()) {
        if (row[column] === 0) continue;
        values.push(row[column]!);
        indices.push(index);
      }
      starts.push(values.length);
    }
    const b = cones.flatMap(({ radius, residual }) => [radius, ...residual]);
    const c = [...Array<number>(unknowns).fill(0), -1];
    const q = cones.map(({ residual }) => residual.length + 1);
    const data = { m: rows.length, n: unknowns + 1, A_x: values, A_i: indices, A_p: starts, b, c };
    const { x, info } = scs.solve(data, { z: 0, l: 0, bsize: 0, q, qsize: q.length, ep: 0, ed: 0, psize: 0 }, settings);
    return info.statusVal === 1 ? x : undefined;
  };
}

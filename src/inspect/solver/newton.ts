// Newton's method on the optimality conditions, for a guess of which cones are tight. Where the guess is right, it gains
// in three steps the digits that cuts gain in thirty.
import { WIDTH } from './active-set.js';
import type { Cones } from './cones.js';

const MOST_STEPS = 7;
/** The conditions have a row for each unknown and each tight cone, and one more column for their right side. */
const STRIDE = 2 * WIDTH + 1;
/** A cone is not smooth at its apex. */
const APEX = 1e-7;

export class Newton {
  /** x, then m. */
  readonly point: Float64Array = new Float64Array(WIDTH);
  private count = 0;
  private readonly tight = new Int32Array(WIDTH);
  private readonly multipliers = new Float64Array(WIDTH);
  private readonly system = new Float64Array(STRIDE * STRIDE);
  private readonly step = new Float64Array(STRIDE);
  private readonly errors = new Float64Array(3);
  private readonly gradient = new Float64Array(WIDTH);

  clear(): void {
    this.count = 0;
  }

  /** Takes a cone as tight, or adds to its multiplier. */
  tighten(cone: number, multiplier: number): void {
    let index = 0;
    while (index < this.count && this.tight[index] !== cone) index++;
    if (index === this.count) {
      this.tight[this.count++] = cone;
      this.multipliers[index] = 0;
    }
    this.multipliers[index]! += multiplier;
  }

  /** True where `point` ends as the optimum of m − x²/(2·pull) under the tight cones alone. */
  converge(cones: Cones, pull: number): boolean {
    const { point, multipliers, step, count } = this;
    const size = cones.unknowns + 1;
    for (let round = 0; round < MOST_STEPS; round++) {
      const shortest = this.assemble(cones, pull);
      if (!(shortest > APEX) || !this.eliminate(size + count)) return false;
      let square = 0;
      for (let j = 0; j < size; j++) point[j]! += step[j]!;
      for (let j = 0; j < size - 1; j++) square += step[j]! ** 2;
      let change = 0;
      for (let i = 0; i < count; i++) {
        // A cone that would have to pull is not tight.
        if (!(step[size + i]! >= 0)) return false;
        change = Math.max(change, Math.abs(step[size + i]! - multipliers[i]!));
        multipliers[i] = step[size + i]!;
      }
      // What a step leaves undone is of the order of its square over the radius of the cone.
      if (square < 1e-13 * shortest && change * Math.sqrt(square) < 1e-10) return true;
    }
    return false;
  }

  /** The linearised conditions, whose unknowns are the step and the new multipliers. Gives the shortest error. */
  private assemble(cones: Cones, pull: number): number {
    const { unknowns, starts, jacobian, radii, weights } = cones;
    const { system, point, errors, gradient, count } = this;
    const size = unknowns + 1;
    const last = size + count;
    for (let i = 0; i < last; i++) for (let j = 0; j < last; j++) system[i * STRIDE + j] = 0;
    for (let j = 0; j < unknowns; j++) {
      system[j * STRIDE + j] = 1 / pull;
      system[j * STRIDE + last] = -point[j]! / pull;
    }
    system[unknowns * STRIDE + last] = 1;
    let shortest = Infinity;
    for (let index = 0; index < count; index++) {
      const cone = this.tight[index]!;
      const first = starts[cone]!;
      const rows = starts[cone + 1]! - first;
      const length = cones.errorOf(cone, point, errors, 0);
      const curvature = rows > 1 ? this.multipliers[index]! / length : 0;
      const row = size + index;
      if (length < shortest) shortest = length;
      for (let j = 0; j < unknowns; j++) {
        let slope = 0;
        for (let i = 0; i < rows; i++) slope += errors[i]! * jacobian[(first + i) * WIDTH + j]!;
        gradient[j] = system[row * STRIDE + j] = system[j * STRIDE + row] = slope / length;
        for (let k = 0; k <= j; k++) {
          let sum = -gradient[j]! * gradient[k]!;
          for (let i = first; i < first + rows; i++) sum += jacobian[i * WIDTH + j]! * jacobian[i * WIDTH + k]!;
          system[k * STRIDE + j] = system[j * STRIDE + k]! += curvature * sum;
        }
      }
      system[row * STRIDE + unknowns] = system[unknowns * STRIDE + row] = weights[cone]!;
      system[row * STRIDE + last] = radii[cone]! - length - weights[cone]! * point[unknowns]!;
    }
    return shortest;
  }

  /** Gaussian elimination with partial pivoting, into `step`. */
  private eliminate(size: number): boolean {
    const { system, step } = this;
    for (let column = 0; column < size; column++) {
      const top = column * STRIDE;
      let pivot = top;
      for (let row = top + STRIDE; row < size * STRIDE; row += STRIDE) {
        if (Math.abs(system[row + column]!) > Math.abs(system[pivot + column]!)) pivot = row;
      }
      if (!(Math.abs(system[pivot + column]!) > 1e-12)) return false;
      for (let j = column; j <= size && pivot !== top; j++) {
        const value = system[top + j]!;
        system[top + j] = system[pivot + j]!;
        system[pivot + j] = value;
      }
      for (let row = top + STRIDE; row < size * STRIDE; row += STRIDE) {
        if (system[row + column] === 0) continue;
        const share = system[row + column]! / system[top + column]!;
        for (let j = column + 1; j <= size; j++) system[row + j]! -= share * system[top + j]!;
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = system[i * STRIDE + size]!;
      for (let j = i + 1; j < size; j++) sum -= system[i * STRIDE + j]! * step[j]!;
      step[i] = sum / system[i * STRIDE + i]!;
    }
    return true;
  }
}

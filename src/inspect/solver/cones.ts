// Maximise m over x, subject to ‖rᵢ + Jᵢ·x‖ + wᵢ·m ≤ cᵢ for every cone i.
import { WIDTH } from './active-set.js';

/** The data of a problem, on flat arrays that are reused from one problem to the next. */
export class Cones {
  unknowns = 0;
  count = 0;
  /** Cone i has the rows from `starts[i]` up to `starts[i + 1]`: at most three. */
  starts: Int32Array = new Int32Array(1);
  /** J, with `WIDTH` numbers to a row. */
  jacobian: Float64Array = new Float64Array(0);
  residuals: Float64Array = new Float64Array(0);
  radii: Float64Array = new Float64Array(0);
  weights: Float64Array = new Float64Array(0);

  resize(count: number, unknowns: number): void {
    this.count = count;
    this.unknowns = unknowns;
    if (count <= this.radii.length) return;
    this.starts = new Int32Array(count + 1);
    this.jacobian = new Float64Array(3 * count * WIDTH);
    this.residuals = new Float64Array(3 * count);
    this.radii = new Float64Array(count);
    this.weights = new Float64Array(count);
  }

  /** Writes r + J·x of one cone to `errors`, from `at` on, and gives its length. */
  errorOf(cone: number, x: Float64Array, errors: Float64Array, at: number): number {
    const { unknowns, jacobian, residuals } = this;
    let square = 0;
    for (let row = this.starts[cone]!, end = this.starts[cone + 1]!; row < end; row++) {
      let value = residuals[row]!;
      for (let j = 0; j < unknowns; j++) value += jacobian[row * WIDTH + j]! * x[j]!;
      errors[at++] = value;
      square += value * value;
    }
    return Math.sqrt(square);
  }
}

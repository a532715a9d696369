// The nearest point to a start that keeps a·y ≤ b for every constraint met so far, by the dual method of Goldfarb and
// Idnani with the identity as its Hessian. Constraints arrive one at a time, and the inactive ones are forgotten.

/** The most unknowns: six of a rigid motion, three of a slide, and the margin. */
export const WIDTH = 10;

/** A normal that has less than this outside the span of the active ones lies in that span. */
const DEPENDENT = 1e-12;

export class ActiveSet {
  readonly point: Float64Array = new Float64Array(WIDTH);
  /** The caller's name for each active constraint. */
  readonly tags: Int32Array = new Int32Array(WIDTH);
  count = 0;
  private size = 0;
  /** The active normals are Q·R. Each row of `q` is a column of Q, and each row of `r` a column of R. */
  private readonly q = new Float64Array(WIDTH * WIDTH);
  private readonly r = new Float64Array(WIDTH * WIDTH);
  readonly multipliers: Float64Array = new Float64Array(WIDTH);
  /** The new normal in the columns of Q, and then as a sum of the active normals. */
  private readonly turned = new Float64Array(WIDTH);
  private readonly shares = new Float64Array(WIDTH);

  /** Starts again at the origin, with `size` unknowns. */
  reset(size: number): void {
    this.size = size;
    this.count = 0;
    for (let i = 0; i < size; i++) {
      this.point[i] = 0;
      for (let j = 0; j < size; j++) this.q[i * WIDTH + j] = i === j ? 1 : 0;
    }
  }

  /** Takes in a constraint that the point breaks by `violation`. False where no point can keep them all. */
  add(normal: Float64Array, violation: number, tag: number): boolean {
    const { size, q, r, point, multipliers, turned, shares } = this;
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j < size; j++) sum += q[i * WIDTH + j]! * normal[j]!;
      turned[i] = sum;
    }
    let multiplier = 0;
    for (;;) {
      const { count } = this;
      for (let i = size - 1; i > count; i--) {
        if (turned[i] !== 0) this.rotate(i - 1, turned[i - 1]!, turned[i]!, count);
      }
      let leaving = -1;
      let dualStep = Infinity;
      for (let i = count - 1; i >= 0; i--) {
        let sum = turned[i]!;
        for (let j = i + 1; j < count; j++) sum -= r[j * WIDTH + i]! * shares[j]!;
        const share = sum / r[i * WIDTH + i]!;
        shares[i] = share;
        if (share > DEPENDENT && multipliers[i]! < dualStep * share) {
          dualStep = multipliers[i]! / share;
          leaving = i;
        }
      }
      const outside = count < size && Math.abs(turned[count]!) > DEPENDENT ? turned[count]! : 0;
      const fullStep = outside === 0 ? Infinity : violation / (outside * outside);
      const step = Math.min(fullStep, dualStep);
      if (!(step < Infinity)) return false;
      if (outside !== 0) for (let j = 0; j < size; j++) point[j]! -= step * outside * q[count * WIDTH + j]!;
      for (let i = 0; i < count; i++) multipliers[i] = Math.max(0, multipliers[i]! - step * shares[i]!);
      multiplier += step;
      if (fullStep <= dualStep) {
        for (let i = 0; i <= count; i++) r[count * WIDTH + i] = turned[i]!;
        multipliers[count] = multiplier;
        this.tags[this.count++] = tag;
        return true;
      }
      violation -= step * outside * outside;
      this.drop(leaving);
    }
  }

  /** Puts the point back on the active constraints, which rounding has left broken by `violations`. */
  correct(violations: Float64Array): void {
    const { size, count, q, r, point, shares } = this;
    for (let i = 0; i < count; i++) {
      let sum = violations[i]!;
      for (let j = 0; j < i; j++) sum -= r[i * WIDTH + j]! * shares[j]!;
      shares[i] = sum / r[i * WIDTH + i]!;
      for (let j = 0; j < size; j++) point[j]! -= shares[i]! * q[i * WIDTH + j]!;
    }
  }

  private drop(leaving: number): void {
    const { r, multipliers, tags } = this;
    const count = --this.count;
    for (let column = leaving; column < count; column++) {
      for (let i = 0; i <= column + 1; i++) r[column * WIDTH + i] = r[(column + 1) * WIDTH + i]!;
      multipliers[column] = multipliers[column + 1]!;
      tags[column] = tags[column + 1]!;
    }
    for (let column = leaving; column < count; column++) {
      this.rotate(column, r[column * WIDTH + column]!, r[column * WIDTH + column + 1]!, column);
    }
  }

  /** The Givens rotation of directions `i` and `i + 1` that takes (a, b) to (h, 0), applied to R from `firstColumn` on. */
  private rotate(i: number, a: number, b: number, firstColumn: number): void {
    const { q, r, turned, size, count } = this;
    const length = Math.sqrt(a * a + b * b);
    if (length === 0) return;
    const cosine = a / length;
    const sine = b / length;
    for (let j = i * WIDTH, end = j + size; j < end; j++) turn(q, j, j + WIDTH, cosine, sine);
    for (let column = firstColumn; column < count; column++) {
      turn(r, column * WIDTH + i, column * WIDTH + i + 1, cosine, sine);
    }
    turn(turned, i, i + 1, cosine, sine);
  }
}

function turn(values: Float64Array, first: number, second: number, cosine: number, sine: number): void {
  const a = values[first]!;
  const b = values[second]!;
  values[first] = cosine * a + sine * b;
  values[second] = cosine * b - sine * a;
}

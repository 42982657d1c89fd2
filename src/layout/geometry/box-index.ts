/**
 * A uniform grid over axis-aligned boxes. A box that changes after `rebuild` must be reported with `moved`; such
 * boxes are checked one by one until there are enough of them to pay for the next rebuild.
 */
export class BoxIndex {
  /** Left, bottom, right and top of each box. A box whose left is beyond its right is absent. */
  readonly boxes: Float64Array;
  /** The last query's boxes are the first entries of this. */
  readonly found: Int32Array;
  private readonly seenBy: Int32Array;
  private readonly strays: Int32Array;
  private readonly isStray: Uint8Array;
  private strayCount = 0;
  private queries = 0;
  private cellStart = new Int32Array(0);
  private cellBoxes = new Int32Array(0);
  private left = 0;
  private bottom = 0;
  private perUnit = 1;
  private columns = 1;
  private rows = 1;

  constructor(readonly count: number) {
    this.boxes = new Float64Array(4 * count);
    this.found = new Int32Array(count);
    this.seenBy = new Int32Array(count);
    this.strays = new Int32Array(8 + 2 * Math.ceil(Math.sqrt(count)));
    this.isStray = new Uint8Array(count);
  }

  set(id: number, left: number, bottom: number, right: number, top: number): void {
    this.boxes[4 * id] = left;
    this.boxes[4 * id + 1] = bottom;
    this.boxes[4 * id + 2] = right;
    this.boxes[4 * id + 3] = top;
  }

  /** Sets a box to enclose some points, with a margin. */
  enclose(id: number, xy: Float64Array, points: ArrayLike<number>, from: number, to: number, margin: number): void {
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (let k = from; k < to; k++) {
      const x = xy[2 * points[k]];
      const y = xy[2 * points[k] + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
    this.set(id, left - margin, bottom - margin, right + margin, top + margin);
  }

  moved(id: number): void {
    if (this.isStray[id]) return;
    if (this.strayCount === this.strays.length) return this.rebuild();
    this.isStray[id] = 1;
    this.strays[this.strayCount++] = id;
  }

  rebuild(): void {
    this.isStray.fill(0);
    this.strayCount = 0;
    this.fitGrid();
    const cells = this.columns * this.rows;
    if (this.cellStart.length <= cells) this.cellStart = new Int32Array(2 * cells + 1);
    const start = this.cellStart.fill(0, 0, cells + 1);
    this.distribute(false);
    for (let cell = 1; cell <= cells; cell++) start[cell] += start[cell - 1];
    if (this.cellBoxes.length < start[cells]) this.cellBoxes = new Int32Array(2 * start[cells]);
    this.distribute(true);
  }

  /** Fills `found` with the boxes that meet a rectangle, and returns their number. */
  query(left: number, bottom: number, right: number, top: number): number {
    const { cellStart, cellBoxes, columns } = this;
    this.queries++;
    let size = this.collect(this.strays, 0, this.strayCount, 0, left, bottom, right, top);
    const firstColumn = this.column(left);
    const lastColumn = this.column(right);
    for (let row = this.row(bottom), lastRow = this.row(top); row <= lastRow; row++) {
      const from = cellStart[row * columns + firstColumn];
      size = this.collect(cellBoxes, from, cellStart[row * columns + lastColumn + 1], size, left, bottom, right, top);
    }
    return size;
  }

  /** As `query`, for the boxes within `margin` of a box. The box itself is among them. */
  near(id: number, margin: number): number {
    const { boxes } = this;
    const at = 4 * id;
    return this.query(boxes[at] - margin, boxes[at + 1] - margin, boxes[at + 2] + margin, boxes[at + 3] + margin);
  }

  meet(a: number, b: number): boolean {
    const { boxes } = this;
    return (
      boxes[4 * a] < boxes[4 * b + 2] &&
      boxes[4 * b] < boxes[4 * a + 2] &&
      boxes[4 * a + 1] < boxes[4 * b + 3] &&
      boxes[4 * b + 1] < boxes[4 * a + 3]
    );
  }

  // prettier-ignore
  private collect(
    ids: Int32Array, from: number, to: number, size: number,
    left: number, bottom: number, right: number, top: number,
  ): number {
    const { boxes, seenBy, found, queries } = this;
    for (let k = from; k < to; k++) {
      const id = ids[k];
      if (seenBy[id] === queries) continue;
      seenBy[id] = queries;
      if (boxes[4 * id] <= right && boxes[4 * id + 2] >= left && boxes[4 * id + 1] <= top && boxes[4 * id + 3] >= bottom)
        found[size++] = id;
    }
    return size;
  }

  /** Cells are about the size of a box, but never many more than the boxes. */
  private fitGrid(): void {
    const { boxes, count } = this;
    let [left, bottom, right, top, extent, present] = [Infinity, Infinity, -Infinity, -Infinity, 0, 0];
    for (let at = 0; at < 4 * count; at += 4) {
      if (!(boxes[at] <= boxes[at + 2])) continue;
      left = Math.min(left, boxes[at]);
      bottom = Math.min(bottom, boxes[at + 1]);
      right = Math.max(right, boxes[at + 2]);
      top = Math.max(top, boxes[at + 3]);
      extent += (boxes[at + 2] - boxes[at] + boxes[at + 3] - boxes[at + 1]) / 2;
      present++;
    }
    if (present === 0) [left, bottom, right, top, present] = [0, 0, 0, 0, 1];
    const widest = Math.max(right - left, top - bottom);
    this.perUnit = 1 / Math.max(extent / present, widest / (2 * Math.sqrt(present)), 1e-9);
    this.left = left;
    this.bottom = bottom;
    this.columns = Math.floor((right - left) * this.perUnit) + 1;
    this.rows = Math.floor((top - bottom) * this.perUnit) + 1;
  }

  /** The two passes of a counting sort. */
  private distribute(place: boolean): void {
    const { boxes, cellStart, cellBoxes, columns } = this;
    for (let id = 0; id < this.count; id++) {
      if (!(boxes[4 * id] <= boxes[4 * id + 2])) continue;
      const firstColumn = this.column(boxes[4 * id]);
      const lastColumn = this.column(boxes[4 * id + 2]);
      for (let row = this.row(boxes[4 * id + 1]), lastRow = this.row(boxes[4 * id + 3]); row <= lastRow; row++)
        for (let cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++)
          if (place) cellBoxes[--cellStart[cell]] = id;
          else cellStart[cell]++;
    }
  }

  private column(x: number): number {
    return Math.max(0, Math.min(this.columns - 1, (x - this.left) * this.perUnit)) | 0;
  }

  private row(y: number): number {
    return Math.max(0, Math.min(this.rows - 1, (y - this.bottom) * this.perUnit)) | 0;
  }
}

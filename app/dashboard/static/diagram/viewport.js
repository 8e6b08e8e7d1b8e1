// The part of the day and of the line that is in view, and its place on the canvas.

const SHORTEST_SECONDS = 240;
const GREATEST_DISTANCE_ZOOM = 400;

/** A window on one axis that can be moved and resized within its limits. */
class Range {
  setLimits(low, high, shortest) {
    Object.assign(this, { low, high, shortest });
  }

  get size() {
    return this.to - this.from;
  }

  get isZoomed() {
    return this.size < 0.99 * (this.high - this.low);
  }

  show(from, to) {
    const size = Math.min(Math.max(to - from, this.shortest), this.high - this.low);
    this.from = Math.min(Math.max((from + to - size) / 2, this.low), this.high - size);
    this.to = this.from + size;
  }

  pan(share) {
    this.show(this.from + share * this.size, this.to + share * this.size);
  }

  /** Magnifies by `factor`, keeping still the point at `share` of the window. */
  zoom(factor, share = 0.5) {
    const size = Math.max(this.size / factor, this.shortest);
    const from = this.from + share * (this.size - size);
    this.show(from, from + size);
  }
}

export class Viewport {
  time = new Range();
  distance = new Range();
  left = 150;
  top = 30;

  resize(width, height) {
    Object.assign(this, { width, height, right: width - 12, bottom: height - 4 });
  }

  setLimits({ start, end, line }) {
    const margin = Math.max(300, (end - start) * 0.015);
    const length = line.length || 1;
    this.time.setLimits(start - margin, end + margin, SHORTEST_SECONDS);
    this.distance.setLimits(-0.025 * length, 1.025 * length, length / GREATEST_DISTANCE_ZOOM);
  }

  fit() {
    for (const range of [this.time, this.distance]) range.show(range.low, range.high);
  }

  follow(other) {
    for (const axis of ["time", "distance"])
      if (other[axis].isZoomed) this[axis].show(other[axis].from, other[axis].to);
  }

  x = (seconds) => this.left + ((seconds - this.time.from) / this.time.size) * (this.right - this.left);
  y = (km) => this.top + ((km - this.distance.from) / this.distance.size) * (this.bottom - this.top);
  shareAcross = (x) => (x - this.left) / (this.right - this.left);
  shareDown = (y) => (y - this.top) / (this.bottom - this.top);
  timeAt = (x) => this.time.from + this.shareAcross(x) * this.time.size;
  holds = (x, y) => x >= this.left && x <= this.right && y >= this.top && y <= this.bottom;
  shows = (path) => this.overlaps(path) && path.high >= this.distance.from && path.low <= this.distance.to;
  overlaps = ({ start, end }) => end >= this.time.from && start <= this.time.to;
}

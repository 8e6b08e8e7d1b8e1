/** Work that is not yet sent. It outlives a visit to another page, and the browser asks before a reload drops it. */
export class Drafts extends Map {
  constructor(isUnsent = () => true) {
    super();
    addEventListener("beforeunload", (event) => [...this.values()].some(isUnsent) && event.preventDefault());
    addEventListener("signed-out", () => this.clear());
  }
}

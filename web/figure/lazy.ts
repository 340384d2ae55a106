/** A part of a figure that loads when it is first wanted. The figure is whole without it, so a failure is let be. */
export class Lazy<Part> {
  part: Part | undefined;
  isLoading = false;
  private wasWanted = false;

  constructor(
    private readonly load: () => Promise<Part>,
    private readonly done: () => unknown,
  ) {}

  get(isWanted: boolean): Part | undefined {
    if (!isWanted || this.wasWanted) return this.part;
    this.wasWanted = this.isLoading = true;
    this.load()
      .catch(() => undefined)
      .then((part) => {
        [this.part, this.isLoading] = [part, false];
        this.done();
      });
  }
}

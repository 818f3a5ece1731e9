/** What the views ask of the page around them. `app/src/host.rs` is the other side. */
export interface Host {
  linkChanged(fragment: string, isNewEntry: boolean): void;
  beforeChange(direction: number): void;
  afterChange(beat: number): void;
}

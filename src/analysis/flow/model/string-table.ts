/** Numbers for strings. The empty string is 0. */
export class StringTable {
  readonly texts: string[] = [""];
  private readonly ids = new Map<string, number>([["", 0]]);

  find(text: string): number | undefined {
    return this.ids.get(text);
  }

  idOf(text: string): number {
    let id = this.ids.get(text);
    if (id === undefined) this.ids.set(text, (id = this.texts.push(text) - 1));
    return id;
  }
}
